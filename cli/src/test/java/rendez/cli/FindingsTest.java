package rendez.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One small program for each kind of finding, and its repair. */
class FindingsTest {
  @TempDir Path directory;

  private static final String BUFFER =
      """
      with Outside;
      procedure Main is
         Size : constant := %d;
         protected Queue is
            entry Put (Item : Integer);
            entry Get (Item : out Integer);
         private
            Count : Natural := 0;
         end Queue;
         protected body Queue is
            entry Put (Item : Integer) when Count < Size is begin Count := Count + 1; end Put;
            entry Get (Item : out Integer) when Count > 0 is begin Count := Count - 1; Item := 0; end Get;
         end Queue;
         task type Worker;
         task body Worker is
            Item : Integer;
         begin loop
            Queue.Get (Item);
            Outside.Use_Up (Item);  -- rendez: time exp(%dms)
         end loop; end Worker;
         Workers : array (1 .. %d) of Worker;
      begin loop
         delay Outside.Gap;  -- rendez: time exp(10ms)
         Queue.Put (1);
      end loop; end Main;
      """;

  /** The producer is held once K = size + 2 items are about, as in the M/M/1/K queue. */
  private static double heldFor(int size) {
    double load = 0.7;
    int k = size + 2;
    double full = (1 - load) * Math.pow(load, k) / (1 - Math.pow(load, k + 1));
    return 0.010 * full / (1 - full);
  }

  @Test
  void aLargerBufferGainsWhatQueueingTheorySays() throws IOException {
    Found found = Found.in(directory, BUFFER.formatted(2, 7, 1));
    assertThat(found.all()).containsExactly("3 buffer-too-small");
    assertThat(found.change("buffer-too-small")).isEqualTo("Raise Main.Size to 4.");
    assertThat(found.promised("buffer-too-small", "Main"))
        .isCloseTo(heldFor(4), withinPercentage(15));
  }

  @Test
  void aBufferThatIsEmptiedTooSlowlyNeedsMoreWorkersNotMoreRoom() throws IOException {
    Found found = Found.in(directory, BUFFER.formatted(4, 30, 2));
    assertThat(found.all()).containsExactly("21 pool-too-small");
    assertThat(found.promised("pool-too-small", "Main"))
        .isCloseTo(
            Found.in(directory, BUFFER.formatted(4, 30, 4)).delay("Queue.Put"),
            withinPercentage(15));
  }

  @Test
  void anIdleConsumerIsNoFinding() throws IOException {
    assertThat(Found.in(directory, BUFFER.formatted(8, 2, 2)).all()).isEmpty();
  }

  private static String twoCallers(String pragmas, String server, String urgent, String other) {
    return """
        %s with Outside;
        procedure Main is
           %s
           task Urgent with Priority => 30;
           task body Urgent is begin loop
              delay Outside.Gap;  -- rendez: time exp(40ms)
              %s
           end loop; end Urgent;
           task type Other with Priority => 5;
           task body Other is begin loop
              delay Outside.Gap;  -- rendez: time exp(40ms)
              %s
           end loop; end Other;
           Others_All : array (1 .. 4) of Other;
        begin null; end Main;
        """
        .formatted(pragmas, server, urgent, other);
  }

  private static final String SERVER =
      "task S is entry E (R : out Integer); end S; V : Integer; task body S is begin loop"
          + " accept E (R : out Integer) do\nR := 1;  -- rendez: time exp(8ms)\nend E; end loop; end S;";

  @Test
  void aFifoQueueInvertsPrioritiesUntilItIsOrderedByThem() throws IOException {
    String id = "priority-inversion";
    Found fifo = Found.in(directory, twoCallers("", SERVER, "S.E (V);", "S.E (V);"));
    assertThat(fifo.change(id)).contains("Priority_Queuing");
    Found ordered =
        Found.in(
            directory,
            twoCallers(
                "pragma Queuing_Policy (Priority_Queuing);", SERVER, "S.E (V);", "S.E (V);"));
    assertThat(ordered.ids()).doesNotContain(id);
    assertThat(fifo.promised(id, "Main.Urgent"))
        .isCloseTo(ordered.delay("Urgent -> Main.S.E"), withinPercentage(5));
  }

  @Test
  void aLockHolderThatIsPreemptedInvertsPrioritiesUntilThereIsACeiling() throws IOException {
    String id = "priority-inversion";
    String lock =
        """
        protected P is procedure Set; end P;
        protected body P is procedure Set is begin
           Outside.Write;  -- rendez: time 2ms
        end Set; end P;
        task Middle with Priority => 15;
        task body Middle is begin loop
           delay Outside.Gap;  -- rendez: time exp(30ms)
           Outside.Think;  -- rendez: time 30ms
        end loop; end Middle;
        """;
    Found plain = Found.in(directory, twoCallers("", lock, "P.Set;", "P.Set;"), "--cores", 1);
    assertThat(plain.report().get("findings").findValuesAsText("change"))
        .anyMatch(change -> change.contains("Ceiling_Locking"));
    String ceiling = "pragma Locking_Policy (Ceiling_Locking);";
    assertThat(
            Found.in(directory, twoCallers(ceiling, lock, "P.Set;", "P.Set;"), "--cores", 1).ids())
        .doesNotContain(id);
  }

  @Test
  void theBottleneckIsToldApartFromWhatItIsBlockedOn() throws IOException {
    String front =
        SERVER
            + " task F is entry E (R : out Integer); end F; task body F is begin loop"
            + " accept E (R : out Integer) do S.E (R);\nR := R + 1;  -- rendez: time 4ms\nend E; end loop; end F;";
    Found found = Found.in(directory, twoCallers("", front, "null;", "F.E (V);"));
    assertThat(found.only("bottleneck").get("message").asText())
        .startsWith("Main.F is busy")
        .containsPattern("6[5-8] % blocked on Main.S, 3[2-5] % computing");
    Found halved =
        Found.in(
            directory, twoCallers("", front.replace("exp(8ms)", "exp(4ms)"), "null;", "F.E (V);"));
    assertThat(found.promised("bottleneck", "Main.Others_All"))
        .isCloseTo(halved.delay("F.E"), withinPercentage(5));
  }

  @Test
  void aTimedCallThatMostlyGivesUp() throws IOException {
    String timed = "select S.E (V); or delay 0.001; end select;";
    assertThat(
            Found.in(directory, twoCallers("", SERVER.replace("8ms", "30ms"), timed, "S.E (V);"))
                .ids())
        .contains("call-gives-up");
    assertThat(
            Found.in(directory, twoCallers("", SERVER.replace("8ms", "1ms"), timed, "S.E (V);"))
                .all())
        .isEmpty();
  }

  @Test
  void aTimedCallThatOnlyStandsForASleepIsLeftAlone() throws IOException {
    String stop =
        "protected Stop is entry Wait; private Now : Boolean := False; end Stop;"
            + " protected body Stop is entry Wait when Now is begin null; end Wait; end Stop;";
    assertThat(
            Found.in(
                    directory,
                    twoCallers("", stop, "select Stop.Wait; or delay 0.1; end select;", "null;"))
                .all())
        .isEmpty();
  }

  private static String polling(String otherwise) {
    return twoCallers(
        "",
        "task S is entry E; end S; task body S is begin loop select accept E; else %s\nend select; end loop; end S;"
            .formatted(otherwise),
        "S.E;",
        "null;");
  }

  @Test
  void aSelectThatSpinsOrNapsPollsButOneThatWorksDoesNot() throws IOException {
    assertThat(Found.in(directory, polling("null;")).all()).containsExactly("3 polling-select");
    Found napping = Found.in(directory, polling("delay 0.01;"));
    assertThat(napping.all()).containsExactly("3 polling-select");
    assertThat(napping.promised("polling-select", "Main.Urgent")).isLessThan(1e-5);
    assertThat(Found.in(directory, polling("\nOutside.Work;  -- rendez: time 1ms")).ids())
        .doesNotContain("polling-select");
  }

  @Test
  void aDelayInAProtectedActionIsFoundThroughASubprogram() throws IOException {
    String object =
        "procedure Nap is begin\ndelay 0.001;\nend Nap; protected P is procedure Set; end P;"
            + " protected body P is procedure Set is begin Nap; end Set; end P;";
    assertThat(Found.in(directory, twoCallers("", object, "P.Set;", "null;")).all())
        .containsExactly("4 blocking-in-protected");
  }

  @Test
  void measuredProgramsWithNothingToMendAreQuiet() throws IOException {
    for (String name :
        List.of("semaphore", "philosophers", "phase_barrier", "emergency_brake", "timer_credits")) {
      Project program = new Project(Run.ROOT.resolve("corpus/measured/" + name));
      assertThat(new Found(program.report()).all()).as(name).isEmpty();
    }
  }

  @Test
  void aPoolIsNamedByItsDiscriminantOrConstant() throws IOException {
    Found found =
        new Found(new Project(Run.ROOT.resolve("corpus/measured/connection_pool")).report());
    assertThat(found.change("pool-too-small")).isEqualTo("Raise Database.Primary.Size to 4.");
    Found pages =
        new Found(new Project(Run.ROOT.resolve("corpus/measured/page_allocator")).report());
    assertThat(pages.change("pool-too-small")).isEqualTo("Raise Pages.Total to 12.");
  }
}
