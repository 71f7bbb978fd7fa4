package rendez.cli.lqn;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import rendez.extractor.source.InputLimits;
import rendez.solver.model.Network;
import rendez.solver.model.Processor;
import rendez.solver.model.Scheduling;

class LqnExportTest {
  private static final Path CORPUS = Path.of(System.getProperty("rendez.root"), "corpus");
  private static final Network.Role SERVER = new Network.Role.Server(Scheduling.FIFO);

  private static Network throughText(Network network) throws LqnException {
    return LqnText.read("text", LqnText.write(new LqnExport(network, List.of())));
  }

  private static Network throughXml(Network network) throws LqnException {
    return LqnXml.read("xml", LqnXml.write(new LqnExport(network, List.of())), InputLimits.DEFAULT)
        .network();
  }

  /** XML lists tasks by processor, and text lists calls by target. */
  private static void assertSame(Network actual, Network expected) {
    assertThat(actual.processors()).isEqualTo(expected.processors());
    assertThat(sorted(actual)).isEqualTo(sorted(expected));
  }

  private static List<Network.Task> sorted(Network network) {
    return network.tasks().stream().sorted(Comparator.comparing(Network.Task::name)).toList();
  }

  /** What both formats give back. */
  private static Network written(Network network) throws LqnException {
    Network text = throughText(network);
    assertSame(throughXml(network), text);
    return text;
  }

  private static Network.Task task(String name, Network.Role role, Network.Phase... phases) {
    Network.Entry entry = new Network.Entry(name, 0, 0, List.of(phases));
    return new Network.Task(name, role, 1, null, 0, List.of(entry));
  }

  private static Network.Phase phase(double demand, double sleep, Network.Call... calls) {
    return new Network.Phase(demand, 0, sleep, 0, Network.Structure.FIXED, List.of(calls));
  }

  @Test
  void theCorpusSurvivesBothFormats() throws IOException, LqnException {
    List<Path> files;
    try (Stream<Path> all = Files.walk(CORPUS)) {
      files = all.filter(file -> file.toString().endsWith(".lqn")).toList();
    }
    assertThat(files).hasSizeGreaterThanOrEqualTo(40);
    for (Path file : files) {
      Network network = LqnText.read(file.toString(), Files.readString(file));
      assertThat(new LqnExport(network, List.of()).warnings()).isEmpty();
      assertSame(written(network), network);
    }
  }

  @Test
  void everyFeatureSurvivesBothFormats() throws LqnException {
    Network network =
        LqnText.read(
            "m",
            """
            P 4 p p1 s 0.1 m 2 p p2 p p p3 h p p4 i -1
            T 4 t t1 r e1 -1 p1 z 1.5e12 m 30 t t2 p e2 e3 -1 p2 4
            t t3 h e4 -1 p3 9 m 2 t t4 i e5 -1 p4 -1
            E 5 s e1 0 0 2e-9 -1 y e1 e2 1 0 2 -1 y e1 e3 0 -1 f e1 0 0 1 -1
            s e2 100 1 -1 c e2 0 4 -1 p e2 3 Z e3 0.25 -1 a e5 0.001
            s e4 0 -1 y e2 e4 0.123456789012345 -1 s e5 1 -1 -1
            """);
    assertSame(written(network), network);
  }

  @Test
  void arrivalsAtACalledEntryGoToATwin() throws LqnException {
    String model =
        "P 1 p p1 f -1 T 2 t t1 r e1 -1 p1 t t2 n %s -1 p1 -1 E 0 y e1 e2 1 -1 s e2 1 2 -1 %s -1";
    Network mixed = LqnText.read("m", model.formatted("e2", "a e2 0.1"));
    String split = model.formatted("e2 e2_arrivals", "s e2_arrivals 1 2 -1 a e2_arrivals 0.1");
    assertSame(written(mixed), LqnText.read("m", split));
  }

  @Test
  void namesBecomeLegalAndStayApart() throws LqnException {
    List<Network.Task> tasks =
        Stream.of("A.B", "A_B", "A B", "Zähler[1]", "p", "1st", "日本", "x--\n-->")
            .map(name -> task(name, SERVER, phase(1, 0)))
            .toList();
    Network network = new Network(List.of(), tasks);
    assertThat(written(network).tasks())
        .extracting(Network.Task::name)
        .containsExactly(
            "A_B_task", "A_B", "A_B_task_2", "Zahler_1", "task_p", "task_1st", "task", "task_x");
    LqnExport export = new LqnExport(network, List.of());
    assertThat(LqnText.write(export)).contains("# Zähler[1]\nt Zahler_1 ");
    assertThat(LqnXml.write(export)).contains("<!-- Zähler[1] -->");
  }

  @Test
  void eachCopyKeepsAProcessorOfItsOwn() throws LqnException {
    Network.Task one = task("One", SERVER, phase(1, 0));
    Network.Task pool =
        new Network.Task("Pool", SERVER, 4, null, 0, task("Do", SERVER, phase(1, 0)).entries());
    assertThat(written(new Network(List.of(), List.of(one, pool))).processors())
        .containsExactly(
            new Processor("One_cpu", 1, Scheduling.FIFO),
            new Processor("Pool_cpu", 1, Scheduling.UNLIMITED));
  }

  @Test
  void whatLqnCannotSayKeepsItsMeanAndIsReported() throws LqnException {
    Network.Task timer =
        task("Timer", new Network.Role.Periodic(20), phase(1, 2, new Network.Call("Disk", 0.5, 4)));
    Network.Task disk = task("Disk", SERVER, phase(6, 0), phase(1, 0), phase(2, 0), phase(3, 0));
    Network network = new Network(List.of(), List.of(timer, disk));

    List<Network.Task> tasks = written(network).tasks();
    // A round takes 1 + 2 + 0.5 * (4 + 6) of the period.
    assertThat(tasks.get(0).role()).isEqualTo(new Network.Role.Client(12));
    assertThat(tasks.get(0).entries().get(0).phases())
        .containsExactly(
            new Network.Phase(
                1, 0, 4, 1, Network.Structure.MARKOV, List.of(new Network.Call("Disk", 0.5, 0))));
    assertThat(tasks.get(1).entries().get(0).phases())
        .extracting(Network.Phase::demand)
        .containsExactly(6.0, 1.0, 5.0);

    LqnExport export = new LqnExport(network, List.of());
    assertThat(export.warnings())
        .map(line -> line.replaceAll("warning |:.*:", ""))
        .containsExactly(
            "lqn-period Timer.",
            "lqn-sleep Timer.",
            "lqn-transit Timer.",
            "lqn-fractional-calls Timer.",
            "lqn-phases Disk.");
    assertThat(LqnText.write(export)).contains(export.warnings()).contains("a period of 20");
    assertThat(LqnXml.write(export)).contains(export.warnings()).contains("a period of 20");
  }

  @Test
  void negativePrioritiesKeepTheirOrder() throws LqnException {
    List<Network.Task> tasks = new ArrayList<>();
    for (int priority : List.of(2, -3)) {
      Network.Task plain = task("T" + tasks.size(), SERVER, phase(1, 0));
      tasks.add(new Network.Task(plain.name(), SERVER, 1, "cpu", priority, plain.entries()));
    }
    Processor cpu = new Processor("cpu", 1, Scheduling.PREEMPTIVE_SHARING);
    Network network = new Network(List.of(cpu), tasks);
    assertThat(written(network).tasks()).extracting(Network.Task::priority).containsExactly(5, 0);
    assertThat(new LqnExport(network, List.of()).warnings())
        .singleElement()
        .asString()
        .contains("lqn-sharing");
  }
}
