package rendez.cli.lqn;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import rendez.solver.model.Network;
import rendez.solver.model.Processor;
import rendez.solver.model.Scheduling;

/** Writes the sections G, P, T and E of an LQN text file. */
final class TextWriter {
  private static final String END = "-1";

  private final LqnExport export;
  private final StringBuilder text = new StringBuilder();

  TextWriter(LqnExport export) {
    this.export = export;
  }

  String write() {
    Network network = export.network();
    export.warnings().forEach(warning -> line("# " + warning));
    line(
        "G",
        '"' + LqnExport.TITLE + '"',
        LqnExport.CONVERGENCE,
        LqnExport.ITERATIONS,
        LqnExport.PRINT_INTERVAL,
        LqnExport.RELAXATION,
        END);
    section("P", network.processors(), this::processor);
    section("T", network.tasks(), this::task);
    section("E", network.tasks().stream().flatMap(t -> t.entries().stream()).toList(), this::entry);
    return text.toString();
  }

  private <T> void section(String letter, List<T> parts, Consumer<T> write) {
    line();
    line(letter + " " + parts.size());
    parts.forEach(write);
    line(END);
  }

  private void processor(Processor processor) {
    comment(Part.processor(processor.name()));
    String scheduling =
        processor.scheduling() == Scheduling.SHARING
            ? "s " + LqnExport.number(export.quantum(processor))
            : letter(processor.scheduling());
    line("p", processor.name(), scheduling, copies(processor.cores()));
  }

  private void task(Network.Task task) {
    comment(Part.task(task.name()));
    double thinkTime = task.role() instanceof Network.Role.Client client ? client.thinkTime() : 0;
    line(
        "t",
        task.name(),
        task.role() instanceof Network.Role.Server server ? letter(server.queueing()) : "r",
        task.entries().stream().map(Network.Entry::name).collect(Collectors.joining(" ")),
        END,
        Objects.requireNonNull(task.processor()),
        task.priority() == 0 ? "" : Integer.toString(task.priority()),
        thinkTime == 0 ? "" : "z " + LqnExport.number(thinkTime),
        copies(task.copies()));
  }

  private static String letter(Scheduling scheduling) {
    return switch (scheduling) {
      case FIFO -> "f";
      case SHARING -> "s";
      case PREEMPTIVE, PREEMPTIVE_SHARING, TRANSPUTER -> "p";
      case NON_PREEMPTIVE -> "h";
      case UNLIMITED -> "i";
    };
  }

  private static String copies(int count) {
    return count == 1 ? "" : "m " + count;
  }

  private void entry(Network.Entry entry) {
    String name = entry.name();
    List<Network.Phase> phases = entry.phases();
    comment(Part.entry(name));
    line("s", name, values(phases, Network.Phase::demand));
    unlessUsual("c", entry, Network.Phase::demandScv);
    unlessUsual("f", entry, phase -> phase.structure() == Network.Structure.FIXED ? 1 : 0);
    unlessUsual("Z", entry, Network.Phase::sleep);
    if (entry.arrivalRate() > 0) {
      line("a", name, LqnExport.number(entry.arrivalRate()));
    }
    if (entry.priority() != 0) {
      line("p", name, Integer.toString(entry.priority()));
    }
    Map<String, double[]> counts = new LinkedHashMap<>();
    for (int p = 0; p < phases.size(); p++) {
      for (Network.Call call : phases.get(p).calls()) {
        counts.computeIfAbsent(call.entry(), to -> new double[phases.size()])[p] = call.count();
      }
    }
    counts.forEach((to, perPhase) -> line("y", name, to, list(perPhase)));
  }

  private void unlessUsual(
      String letter, Network.Entry entry, ToDoubleFunction<Network.Phase> value) {
    double usual = value.applyAsDouble(LqnPhases.ABSENT);
    if (entry.phases().stream().anyMatch(phase -> value.applyAsDouble(phase) != usual)) {
      line(letter, entry.name(), values(entry.phases(), value));
    }
  }

  private static String values(List<Network.Phase> phases, ToDoubleFunction<Network.Phase> value) {
    return list(phases.stream().mapToDouble(value).toArray());
  }

  private static String list(double[] values) {
    return Arrays.stream(values)
        .mapToObj(LqnExport::number)
        .collect(Collectors.joining(" ", "", " " + END));
  }

  private void comment(Part part) {
    String comment = export.comment(part);
    if (!comment.isEmpty()) {
      line("#", comment);
    }
  }

  private void line(String... words) {
    text.append(
        Arrays.stream(words).filter(w -> !w.isEmpty()).collect(Collectors.joining(" ", "", "\n")));
  }
}
