package rendez.cli.lqn;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.CallSite;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Network;
import rendez.solver.model.Processor;
import rendez.solver.model.Rows;
import rendez.solver.model.Scheduling;

/** Turns a network into the nearest one that LQN can express, and notes each change. */
final class Fitting {
  /** A figure this close to a whole number differs from it by rounding error alone. */
  private static final double ROUNDING = 1e-9;

  private final Identifiers names;
  private final UnloadedTimes unloaded;
  private final int leastTaskPriority;
  private final int leastEntryPriority;
  private final Set<String> called;
  private final List<Processor> processors = new ArrayList<>();
  private final List<Network.Task> tasks = new ArrayList<>();
  private final Map<Part, Set<String>> comments = new HashMap<>();
  private final Map<LqnDiagnostic, Set<String>> changed = new EnumMap<>(LqnDiagnostic.class);

  Fitting(Network network) {
    names = new Identifiers(network);
    unloaded = new UnloadedTimes(network);
    called = Rows.calls(network).stream().map(CallSite::entry).collect(Collectors.toSet());
    // LQN has no negative priorities, and only their order matters.
    leastTaskPriority = least(network.tasks().stream().mapToInt(Network.Task::priority));
    leastEntryPriority =
        least(
            network.tasks().stream()
                .flatMap(task -> task.entries().stream())
                .mapToInt(Network.Entry::priority));

    // The XML schema allows no task without entries, and no processor without tasks.
    List<Network.Task> live = network.tasks().stream().filter(t -> !t.entries().isEmpty()).toList();
    Set<@Nullable String> used = new HashSet<>();
    live.forEach(task -> used.add(task.processor()));
    network.processors().stream().filter(p -> used.contains(p.name())).forEach(this::add);
    live.forEach(this::add);
  }

  Network network() {
    return new Network(List.copyOf(processors), List.copyOf(tasks));
  }

  /** The original name of a part of {@link #network} and the changes to it; empty if neither. */
  String comment(Part part) {
    return String.join("; ", comments.getOrDefault(part, Set.of()));
  }

  List<Diagnostic> diagnostics() {
    return changed.entrySet().stream()
        .map(change -> change.getKey().about(List.copyOf(change.getValue())))
        .toList();
  }

  private static int least(IntStream priorities) {
    return priorities.reduce(0, Math::min);
  }

  private void add(Processor processor) {
    Part part = Part.processor(processor.name());
    String name = rename(part);
    if (processor.cores() == Network.UNLIMITED || processor.scheduling() == Scheduling.UNLIMITED) {
      processors.add(new Processor(name, 1, Scheduling.UNLIMITED));
    } else {
      Scheduling scheduling = processor.scheduling();
      processors.add(
          new Processor(
              name,
              processor.cores(),
              scheduling == Scheduling.SHARING ? scheduling : withoutSharing(part, scheduling)));
    }
  }

  private Scheduling withoutSharing(Part part, Scheduling scheduling) {
    if (scheduling != Scheduling.SHARING && scheduling != Scheduling.PREEMPTIVE_SHARING) {
      return scheduling;
    }
    note(LqnDiagnostic.LQN_SHARING, part, "order of arrival stands for equal shares");
    return scheduling == Scheduling.SHARING ? Scheduling.FIFO : Scheduling.PREEMPTIVE;
  }

  private void add(Network.Task task) {
    String name = rename(Part.task(task.name()));
    boolean unlimited =
        task.copies() == Network.UNLIMITED
            || task.role().equals(new Network.Role.Server(Scheduling.UNLIMITED));
    int copies = unlimited ? Network.UNLIMITED : task.copies();
    String shared = task.processor();
    tasks.add(
        new Network.Task(
            name,
            unlimited ? new Network.Role.Server(Scheduling.UNLIMITED) : role(task),
            unlimited ? 1 : copies,
            shared == null ? ownProcessor(name, copies) : names.of(Part.processor(shared)),
            shared == null ? 0 : task.priority() - leastTaskPriority,
            task.entries().stream().flatMap(this::entries).toList()));
  }

  private String ownProcessor(String task, int copies) {
    String name = names.fresh(Part.processor(task + "_cpu"));
    processors.add(new Processor(name, 1, copies == 1 ? Scheduling.FIFO : Scheduling.UNLIMITED));
    return name;
  }

  private Network.Role role(Network.Task task) {
    Part part = Part.task(task.name());
    if (task.role() instanceof Network.Role.Server server) {
      return new Network.Role.Server(withoutSharing(part, server.queueing()));
    }
    if (task.role() instanceof Network.Role.Periodic periodic) {
      String period = LqnExport.number(periodic.period());
      note(LqnDiagnostic.LQN_PERIOD, part, "the think time stands for a period of " + period);
      double round = unloaded.of(task.entries().get(0));
      return new Network.Role.Client(round < periodic.period() ? periodic.period() - round : 0);
    }
    return task.role();
  }

  /** LQNS lets no entry take both calls and arrivals, so the arrivals go to a twin. */
  private Stream<Network.Entry> entries(Network.Entry original) {
    Network.Entry entry = entry(original);
    if (entry.arrivalRate() == 0 || !called.contains(original.name())) {
      return Stream.of(entry);
    }
    String twin = names.fresh(Part.entry(entry.name() + "_arrivals"));
    comments.put(Part.entry(twin), Set.of("the open arrivals of " + original.name()));
    return Stream.of(
        new Network.Entry(entry.name(), entry.priority(), 0, entry.phases()),
        new Network.Entry(twin, entry.priority(), entry.arrivalRate(), entry.phases()));
  }

  private Network.Entry entry(Network.Entry entry) {
    Part part = Part.entry(entry.name());
    String name = rename(part);
    List<Network.Phase> phases = new ArrayList<>(LqnPhases.trim(entry.phases()));
    if (phases.size() > LqnPhases.MAX) {
      note(LqnDiagnostic.LQN_PHASES, part, "phase 3 stands for phases 3 to " + phases.size());
      List<Network.Phase> last = phases.subList(LqnPhases.MAX - 1, phases.size());
      Network.Phase joined = LqnPhases.join(last);
      last.clear();
      phases.add(joined);
    }
    return new Network.Entry(
        name,
        entry.priority() - leastEntryPriority,
        entry.arrivalRate(),
        phases.stream().map(phase -> phase(part, phase)).toList());
  }

  private Network.Phase phase(Part entry, Network.Phase phase) {
    if (phase.sleep() > 0 && Math.abs(phase.sleepScv() - 1) > ROUNDING) {
      String shape = phase.sleepScv() == 0 ? "constant" : "non-exponential";
      note(LqnDiagnostic.LQN_SLEEP, entry, "a think time stands for a " + shape + " sleep");
    }
    double sleep = phase.sleep();
    Network.Structure structure = phase.structure();
    List<Network.Call> calls = new ArrayList<>();
    for (Network.Call call : LqnPhases.onePerEntry(phase.calls())) {
      if (call.count() * call.transit() > 0) {
        note(LqnDiagnostic.LQN_TRANSIT, entry, "a think time includes communication delays");
        sleep += call.count() * call.transit();
      }
      double whole = Math.rint(call.count());
      boolean isWhole = Math.abs(call.count() - whole) <= ROUNDING * whole;
      if (structure == Network.Structure.FIXED && !isWhole) {
        note(
            LqnDiagnostic.LQN_FRACTIONAL_CALLS, entry, "a stochastic phase stands for a fixed one");
        structure = Network.Structure.MARKOV;
      }
      String to = names.of(Part.entry(call.entry()));
      calls.add(new Network.Call(to, isWhole ? whole : call.count(), 0));
    }
    return new Network.Phase(
        phase.demand(),
        phase.demandScv() < ROUNDING ? 0 : phase.demandScv(),
        sleep,
        1,
        structure,
        List.copyOf(calls));
  }

  private String rename(Part original) {
    String name = names.of(original);
    if (!name.equals(original.name())) {
      comment(original, original.name());
    }
    return name;
  }

  private void note(LqnDiagnostic kind, Part original, String comment) {
    changed.computeIfAbsent(kind, key -> new LinkedHashSet<>()).add(original.name());
    comment(original, comment);
  }

  private void comment(Part original, String comment) {
    Part renamed = new Part(original.kind(), names.of(original));
    comments.computeIfAbsent(renamed, key -> new LinkedHashSet<>()).add(comment);
  }
}
