package rendez.cli.findings;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.Actor;
import rendez.solver.model.CallSite;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Figures;
import rendez.solver.model.Operation;
import rendez.solver.model.Pause;
import rendez.solver.model.Prediction;
import rendez.solver.model.Program;
import rendez.solver.model.Routine;
import rendez.solver.model.Span;
import rendez.solver.model.Step;
import rendez.solver.model.Steps;
import rendez.solver.model.Time;
import rendez.solver.simulate.Observation.Share;

/** A program, as placed on processors, and its prediction, indexed for the questions asked here. */
final class Model {
  /** Delays shorter than this, in seconds, are the run-time system's own and give no finding. */
  static final double LEAST_DELAY = 5e-6;

  /** A smaller share of a task's time is not worth a word. */
  static final double NOTICEABLE = 0.05;

  private final Program program;
  private final Prediction prediction;
  private final Map<String, Actor> actors = new HashMap<>();
  private final Map<String, Routine> routines;
  private final Map<String, List<Prediction.Call>> callsTo = new HashMap<>();
  private final Set<Span> requeues = new HashSet<>();
  private final List<Prediction.Call> steady;

  Model(Program program, Prediction prediction) {
    this.program = program;
    this.prediction = prediction;
    program.actors().forEach(actor -> actors.put(actor.name(), actor));
    routines = program.routinesByName();
    Steps.forEach(
        program,
        step -> {
          if (step instanceof Step.Requeue) {
            requeues.add(step.span());
          }
        });
    steady = prediction.calls().stream().filter(Prediction.Call::isSteady).toList();
    steady.forEach(
        call ->
            callsTo.computeIfAbsent(call.site().server(), unused -> new ArrayList<>()).add(call));
  }

  Program program() {
    return program;
  }

  Prediction prediction() {
    return prediction;
  }

  boolean hasProcesses() {
    return program().actors().stream().anyMatch(actor -> isProcess(actor.name()));
  }

  /** Whether the actor is an occam process, whose entries are channels. */
  boolean isProcess(String name) {
    return actor(name) instanceof Actor.Task task && task.kind() == Actor.Kind.PROCESS;
  }

  Actor actor(String name) {
    return requireNonNull(actors.get(name), name);
  }

  /** The calls that are made in the steady state. */
  List<Prediction.Call> steady() {
    return steady;
  }

  /** Those of them that go to one server. */
  List<Prediction.Call> callsTo(String server) {
    return callsTo.getOrDefault(server, List.of());
  }

  /** The figures of a steady call. */
  static Figures.Blocking figures(Prediction.Call call) {
    return requireNonNull(call.blocking());
  }

  /** What the solver said of one kind, at some place in the sources. */
  List<Diagnostic> diagnostics(String id) {
    return prediction.diagnostics().stream()
        .filter(told -> told.id().equals(id) && told.span() != null)
        .toList();
  }

  /** The share of its time that a caller loses, if each of these calls takes {@code seconds}. */
  double timeShare(Prediction.Call call, double seconds) {
    Actor.Instances callers = actor(call.site().caller()).instances();
    return figures(call).throughput() * seconds / (callers.onDemand() ? 1 : callers.count());
  }

  /** The protected operation that is called; null for the entry of a task. */
  @Nullable Operation operation(CallSite site) {
    return actor(site.server()) instanceof Actor.Protected object
        ? object.operations().stream()
            .filter(operation -> operation.entry().name().equals(site.entry()))
            .findFirst()
            .orElse(null)
        : null;
  }

  /** Whether a call is made by a requeue statement. */
  boolean isRequeue(CallSite site) {
    return site.span() != null && requeues.contains(site.span());
  }

  List<Step> steps(Actor actor) {
    return steps(Steps.bodies(actor).stream().flatMap(List::stream).toList());
  }

  /** The steps of a body at any depth, with those of the routines that it invokes. */
  List<Step> steps(List<Step> body) {
    return Steps.reachable(body, routines);
  }

  /** The length of a computation, or of a sleep that has a fixed one. */
  static @Nullable Time time(Step step) {
    if (step instanceof Step.Sleep sleep) {
      return sleep.pause() instanceof Pause.For fixed ? fixed.time() : null;
    }
    return step instanceof Step.Compute compute ? compute.time() : null;
  }

  /** The seconds for each key other than null, the largest first. */
  static <K> Map<K, Double> sums(List<Share> shares, Function<Share, @Nullable K> key) {
    Map<K, Double> sums = new LinkedHashMap<>();
    for (Share share : shares) {
      K found = key.apply(share);
      if (found != null) {
        sums.merge(found, share.seconds(), Double::sum);
      }
    }
    Map<K, Double> sorted = new LinkedHashMap<>();
    sums.entrySet().stream()
        .sorted(Comparator.comparingDouble(sum -> -sum.getValue()))
        .forEach(sum -> sorted.put(sum.getKey(), sum.getValue()));
    return sorted;
  }

  /** The key that has most of the time. */
  static <K> Optional<K> largest(List<Share> shares, Function<Share, @Nullable K> key) {
    return Model.<K>sums(shares, key).keySet().stream().findFirst();
  }
}
