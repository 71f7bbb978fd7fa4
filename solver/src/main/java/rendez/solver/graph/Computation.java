package rendez.solver.graph;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import rendez.solver.model.SizingException;
import rendez.solver.simulate.Effort;

/**
 * A program on its machine, to be solved by any method. Sequences, choices and loops that have the
 * machine to themselves add up exactly, so a method meets only the parallel parts, each once.
 */
public final class Computation {
  public static final int DEFAULT_STATE_LIMIT = 200_000;
  private static final int MOST_TASKS_AT_ONCE = 1_000_000;

  static final String ENDLESS =
      "the computation may never end: a loop of its graph has no way out. Give an arc of that loop a probability below 1.";

  private final Segment program;
  private final Map<Segment, Double> parts;
  private final Map<Integer, Markov> processes = new HashMap<>();

  public Computation(Segment program) throws SizingException {
    if (width(program) > MOST_TASKS_AT_ONCE) {
      throw new SizingException(
          String.format(
              Locale.ROOT,
              "more than %,d tasks would run at once, which is the limit.",
              MOST_TASKS_AT_ONCE));
    }
    this.program = program;
    this.parts = Parts.alone(program);
    if (Parts.all(program).values().stream().anyMatch(runs -> runs > 1e30)) {
      throw new SizingException("the loops multiply to more than 1e30 rounds.");
    }
  }

  /** By the Markov process of section IV, which takes every time as exponential. */
  public Estimate markov(int stateLimit) throws SizingException {
    Markov markov = process(stateLimit);
    return Estimate.sum(parts, part -> markov.solve(part).estimate());
  }

  /** By the heuristics of section V, with a Markov process for each graph. */
  public Estimate segments(int stateLimit) throws SizingException {
    return Estimate.sum(parts, new Heuristics(process(stateLimit))::solve);
  }

  /** By simulation. The parts share the budget. */
  public Estimate simulate(Effort effort) throws SizingException {
    long count = parts.keySet().stream().filter(part -> !(part instanceof Segment.Task)).count();
    Effort each =
        new Effort(
            effort.seed(), effort.precision(), Math.max(1, effort.maxCalls() / Math.max(1, count)));
    Markov alone = process(1);
    return Estimate.sum(
        parts,
        part ->
            part instanceof Segment.Task
                ? alone.solve(part).estimate()
                : Simulation.of(part, each));
  }

  /** Section II: whether tasks differ in the stations that they may use. */
  public boolean hasStaticAllocation() {
    return routes().map(route -> route.demands().keySet()).distinct().count() > 1;
  }

  /** Section II: whether operands are matched in more than one memory module. */
  public boolean hasDistributedSynchronization() {
    return nodes().flatMap(node -> Stream.ofNullable(node.module())).distinct().count() > 1;
  }

  /** The routes of its tasks. */
  public Stream<Route> routes() {
    return program
        .all()
        .flatMap(
            part -> part instanceof Segment.Task task ? Stream.of(task.route()) : Stream.empty());
  }

  /** The methods share what has been solved. */
  private Markov process(int stateLimit) {
    return processes.computeIfAbsent(stateLimit, limit -> new Markov(new Speeds(), limit));
  }

  private Stream<Segment.Node> nodes() {
    return program
        .all()
        .flatMap(
            part -> part instanceof Segment.Graph graph ? graph.nodes().stream() : Stream.empty());
  }

  private static double width(Segment segment) {
    if (segment instanceof Segment.Parallel parallel) {
      return parallel.branches().stream()
          .mapToDouble(branch -> branch.copies() * width(branch.body()))
          .sum();
    }
    DoubleStream widths = segment.children().stream().mapToDouble(Computation::width);
    return segment instanceof Segment.Graph ? widths.sum() : widths.max().orElse(1);
  }
}
