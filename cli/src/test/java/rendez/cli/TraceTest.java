package rendez.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rendez.extractor.frontend.Inputs;
import rendez.extractor.problem.ExtractionException;
import rendez.extractor.source.SourceTree;
import rendez.solver.model.Timeline;

/** Where delays come from. */
class TraceTest {
  @TempDir Path directory;

  private static double sum(JsonNode parts, String what) {
    return parts
        .valueStream()
        .filter(part -> part.get("what").asText().contains(what))
        .mapToDouble(part -> part.get("seconds").asDouble())
        .sum();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "layered",
        "request_router",
        "page_allocator",
        "emergency_brake",
        "timetable_batch"
      })
  void thePartsAddUpAndNameACause(String name) throws IOException {
    for (JsonNode call :
        new Project(Run.ROOT.resolve("corpus/measured/" + name)).report().get("calls")) {
      for (String side : List.of("wait", "service")) {
        double whole = call.get(side).asDouble();
        assertThat(sum(call.at("/trace/" + side), ""))
            .isCloseTo(whole, within(1e-4 * whole + 1e-15));
        if (whole > 1e-4 && call.get("throughput").asDouble() > 0) {
          assertThat(sum(call.at("/trace/" + side), "too rare")).isZero();
        }
      }
    }
  }

  /**
   * A caller that comes at a random time finds a call of length s, made r times a second, in
   * service with chance r s, and then waits s / 2 for it.
   */
  @Test
  void aWaitIsSharedAmongRivalsByTheSquaresOfTheirServiceTimes() throws IOException {
    JsonNode report =
        new Project(directory)
            .source(
                """
                with Outside;
                procedure Main is
                   task Disk is entry Read; end Disk;
                   task body Disk is begin loop accept Read do
                      Outside.Seek;  -- rendez: time 30us
                   end Read; end loop; end Disk;
                   task S is entry Probe; entry Short; entry Long; end S;
                   task body S is begin loop select accept Probe do
                      Outside.Look;  -- rendez: time 10us
                      Disk.Read;
                   end Probe; or accept Short do
                      Outside.A;  -- rendez: time 5ms
                   end Short; or accept Long do
                      Outside.B;  -- rendez: time 10ms
                   end Long; end select; end loop; end S;
                   task Two;
                   task body Two is begin loop
                      delay 0.02; S.Short;
                      delay 0.02; S.Long;
                   end loop; end Two;
                begin loop
                   delay Outside.Gap;  -- rendez: time exp(300ms)
                   S.Probe;
                end loop; end Main;
                """)
            .report();
    JsonNode trace =
        report
            .get("calls")
            .valueStream()
            .filter(call -> call.get("line").asInt() == 23)
            .findFirst()
            .orElseThrow()
            .get("trace");
    double cycle = 0.055;
    assertThat(sum(trace.get("wait"), "behind Main.Two -> Main.S.Long"))
        .isCloseTo(0.010 * 0.010 / 2 / cycle, withinPercentage(12));
    assertThat(sum(trace.get("wait"), "behind Main.Two -> Main.S.Short"))
        .isCloseTo(0.005 * 0.005 / 2 / cycle, withinPercentage(25));
    assertThat(sum(trace.get("service"), "calling Main.Disk.Read"))
        .isCloseTo(31e-6, withinPercentage(5));
    assertThat(
            trace
                .get("inputs")
                .valueStream()
                .map(
                    one ->
                        one.get("line")
                            + " "
                            + one.get("value").asText()
                            + " "
                            + one.get("origin").asText()))
        .contains(
            "14 10.0 ms annotation",
            "5 30.0 us annotation",
            "22 exp(300 ms) annotation",
            "18 20.0 ms source");
  }

  @Test
  void theTimelineShowsACallerServedWhileItsServerServes() throws ExtractionException {
    SourceTree tree = SourceTree.read(List.of(Run.ROOT.resolve("corpus/measured/guarded_buffer")));
    Timeline timeline =
        new Reviewer(new SolveOptions())
            .review(tree, Inputs.of(null), Reviewer.Depth.EVERYTHING)
            .timeline();
    List<Timeline.Interval> served =
        stretches(timeline, "Main.Producer", "Main.Buffer.Put", Timeline.State.SERVED);
    assertThat(served)
        .hasSizeBetween(15, 25)
        .isEqualTo(stretches(timeline, "Main.Buffer", "Put", Timeline.State.SERVING));
    assertThat(served.get(1).to() - served.get(1).from()).isCloseTo(0.002, withinPercentage(1));
    assertThat(served.get(0).from()).isBetween(timeline.start(), timeline.end());
  }

  private static List<Timeline.Interval> stretches(
      Timeline timeline, String actor, String entry, Timeline.State state) {
    return timeline.lanes().stream()
        .filter(lane -> lane.actor().equals(actor))
        .flatMap(lane -> lane.intervals().stream())
        .filter(one -> one.state() == state && one.entry().equals(entry))
        .map(one -> new Timeline.Interval(one.from(), one.to(), Timeline.State.SERVING, ""))
        .toList();
  }

  @Test
  void theTextTracesTheWorstCallOrWithVerboseAll() {
    Project layered = new Project(Run.ROOT.resolve("corpus/measured/layered"));
    assertThat(layered.run("analyze", "--max-calls", 5000).out())
        .containsOnlyOnce("What makes up")
        .contains("behind Main.Clients")
        .doesNotContain("It rests on");
    assertThat(layered.run("analyze", "--max-calls", 5000, "-v").out().split("It rests on", -1))
        .hasSize(5);
  }
}
