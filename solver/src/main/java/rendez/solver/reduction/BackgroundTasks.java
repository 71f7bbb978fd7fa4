package rendez.solver.reduction;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import rendez.solver.model.Actor;
import rendez.solver.model.Background;
import rendez.solver.model.BackgroundLoad;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Distribution;
import rendez.solver.model.Network;
import rendez.solver.model.NetworkSolution;
import rendez.solver.model.NetworkSolution.EntryLoad;
import rendez.solver.model.NetworkSolution.ProcessorLoad;
import rendez.solver.model.PlacedBackground;
import rendez.solver.model.Processor;
import rendez.solver.model.Program;
import rendez.solver.model.Scheduling;

/**
 * The background loads as tasks of a network. A closed load is a row of clients. An open one is a
 * server with unlimited copies, so that its jobs queue for the processor and nowhere else.
 */
final class BackgroundTasks {
  private final Program program;
  private final List<PlacedBackground> loads;

  BackgroundTasks(Program program) {
    this.program = program;
    this.loads = PlacedBackground.in(program);
  }

  Network addedTo(Network network) {
    Set<Processor> processors = new LinkedHashSet<>(network.processors());
    List<Network.Task> tasks = new ArrayList<>(network.tasks());
    for (PlacedBackground load : loads) {
      processors.add(NetworkBuilder.plain(load.processor()));
      tasks.add(task(load));
    }
    return new Network(List.copyOf(processors), List.copyOf(tasks));
  }

  /** A warning for each load that shares its processor only with tasks that the network lacks. */
  List<Diagnostic> unfelt(Network network) {
    return loads.stream()
        .filter(load -> !network.processors().contains(NetworkBuilder.plain(load.processor())))
        .filter(
            load ->
                program.actors().stream()
                    .anyMatch(one -> one instanceof Actor.Task task && load.processor().runs(task)))
        .map(
            load ->
                ReductionDiagnostic.SRN_BACKGROUND.at(
                    load.background().span(),
                    "The network has no steady work of the program on %s, so the delays leave out the wait for %s."
                        .formatted(load.processor().name(), load.name())))
        .toList();
  }

  /** The processors of a solution, each with the rows of its loads. */
  List<ProcessorLoad> read(NetworkSolution solution) {
    Map<String, EntryLoad> entries = new HashMap<>();
    solution.entries().forEach(entry -> entries.put(entry.entry(), entry));
    return solution.processors().stream()
        .map(
            processor ->
                new ProcessorLoad(
                    processor.processor(),
                    processor.utilization(),
                    loads.stream()
                        .filter(load -> load.processor().name().equals(processor.processor()))
                        .map(load -> row(load, requireNonNull(entries.get(name(load)))))
                        .toList()))
        .toList();
  }

  private static BackgroundLoad row(PlacedBackground load, EntryLoad entry) {
    double response = entry.phaseTimes().get(0) - sleep(load).mean();
    return load.load(entry.throughput(), entry.throughput() * load.demand(), response);
  }

  private static Network.Task task(PlacedBackground load) {
    Background.Source source = load.background().source();
    Distribution sleep = sleep(load);
    Network.Phase job =
        new Network.Phase(
            load.demand(),
            load.background().demand().scv(),
            sleep.mean(),
            sleep.scv(),
            Network.Structure.FIXED,
            List.of());
    double rate = source instanceof Background.Open open ? open.rate() : 0;
    return new Network.Task(
        name(load),
        source instanceof Background.Closed
            ? new Network.Role.Client(0)
            : new Network.Role.Server(Scheduling.FIFO),
        source instanceof Background.Closed closed ? closed.clients() : Network.UNLIMITED,
        load.processor().name(),
        load.priority(),
        List.of(new Network.Entry(name(load), 0, rate, List.of(job))));
  }

  private static Distribution sleep(PlacedBackground load) {
    return load.background().source() instanceof Background.Closed closed
        ? closed.think()
        : new Distribution.Constant(0);
  }

  /** No name in a program has brackets around it. */
  private static String name(PlacedBackground load) {
    return "(" + load.name() + ")";
  }
}
