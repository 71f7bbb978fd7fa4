package rendez.cli.lqn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rendez.solver.model.Network;
import rendez.solver.model.Processor;
import rendez.solver.model.Scheduling;

class LqnTextTest {
  private static final String SMALL =
      """
      P 1
      p cpu f
      -1
      T 2
      t user r run -1 cpu
      t store n get -1 cpu
      -1
      E 2
      s run 1 -1
      s get 2 -1
      -1
      """;

  @Test
  void readsEveryModelledConstruct() throws LqnException {
    Network network =
        LqnText.read(
            "all.lqn",
            """
            #pragma variance=mol
            G "a \\"title\\" # on
            two lines" 1e-5 50 -1
            P 0
              p fast s 0.1 m 4 R 2.0  # a comment
              p 7 f m @infinity
            -1
            T 0
              t user r run -1 fast 3 z 1.5D1 m 5
              t store h get -1 7 i
            -1
            E 0
              s run 4 -1  y run get 0 2 0-1  f run 0 1 -1
              s get .5 0 0 -1  c get 0 -1  Z get 0 3e-1 -1  a get 0.25  p get 2
            -1
            """);
    Network.Structure markov = Network.Structure.MARKOV;
    List<Network.Call> calls = List.of(new Network.Call("get", 2, 0));
    List<Network.Phase> run =
        List.of(
            new Network.Phase(2, 1, 0, 1, markov, List.of()),
            new Network.Phase(0, 1, 0, 1, Network.Structure.FIXED, calls));
    List<Network.Phase> get =
        List.of(
            new Network.Phase(0.5, 0, 0, 1, markov, List.of()),
            new Network.Phase(0, 1, 0.3, 1, markov, List.of()));
    assertThat(network.processors())
        .containsExactly(
            new Processor("fast", 4, Scheduling.SHARING),
            new Processor("7", 1, Scheduling.UNLIMITED));
    assertThat(network.tasks())
        .containsExactly(
            new Network.Task(
                "user",
                new Network.Role.Client(15),
                5,
                "fast",
                3,
                List.of(new Network.Entry("run", 0, 0, run))),
            new Network.Task(
                "store",
                new Network.Role.Server(Scheduling.NON_PREEMPTIVE),
                Network.UNLIMITED,
                "7",
                0,
                List.of(new Network.Entry("get", 2, 0.25, get))));
  }

  @Test
  void ignoresLineEndsAndByteOrderMark() throws LqnException {
    assertThat(LqnText.read("m.lqn", "\uFEFF" + SMALL.replace("\n", "\r\n")))
        .isEqualTo(LqnText.read("m.lqn", SMALL));
  }

  @Test
  void refusesAnEmptyFile() {
    assertThatThrownBy(() -> LqnText.read("m.lqn", ""))
        .hasMessage(
            "m.lqn:1: expected 'P' to start the processor section, but found the end of the file");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          s get 2 -1 | A get start | 10: rendez does not model activities ('A')
          s get 2 -1 | F get run 1 -1 | 10: rendez does not model forwarding ('F')
          s get 2 -1 | z run get 1 -1 | 10: rendez does not model asynchronous calls ('z')
          s get 2 -1 | s get $x -1 | 10: rendez does not model SPEX variables
          P 1 | $n = 2 P 1 | 1: rendez does not model SPEX variables
          P 1 | `#pragma force-infinite=all` | 1: rendez does not model pragmas that override
          store n | store S | 6: rendez does not model semaphores ('S')
          get -1 cpu | get -1 cpu r 2 | 6: rendez does not model replication
          get -1 cpu | get -1 cpu q 2 | 6: rendez does not model queue length limits
          cpu f | cpu c 1 | 2: rendez does not model fair-share scheduling
          P 1 | G "open | 1: the quoted text has no closing quote
          cpu f | cpu f p cpu f | 2: processor cpu is declared twice
          cpu f | cpu f m 99999999999 | 2: the number 99999999999 is too large
          get -1 cpu | get -1 gpu | 6: task store runs on the unknown processor gpu
          get -1 cpu | get -1 cpu z 1 | 6: task store has a think time, but is not a reference task
          n get | n run | 6: entry run is declared twice
          s get 2 -1 | s put 2 -1 | 10: no task declares the entry put
          s get 2 -1 | s run 2 -1 | 10: the service times of entry run are given twice
          s get 2 -1 | s get -2 -1 | 10: expected a value for the first phase, but found '-2'
          s get 2 -1 | s get 1 2 3 4 -1 | 10: expected -1 after the third and last phase
          s get 2 -1 | y get run 1 -1 | 10: entry run belongs to a reference task and cannot be called
          s get 2 -1 | p get 1 | 6: entry get has no service time, think time or calls
          """)
  void namesTheLineAndTheCause(String original, String replacement, String message) {
    assertThatThrownBy(() -> LqnText.read("m.lqn", SMALL.replace(original, replacement)))
        .isInstanceOf(LqnException.class)
        .hasMessageStartingWith("m.lqn:" + message);
  }
}
