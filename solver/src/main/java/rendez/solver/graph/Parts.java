package rendez.solver.graph;

import java.util.LinkedHashMap;
import java.util.Map;

/** Takes a segment apart, and says how often each part runs (Kapelnikov 1987, eqs. 5.4 and 5.6). */
final class Parts {
  private final boolean throughParallel;
  private final Map<Segment, Double> runs = new LinkedHashMap<>();

  private Parts(boolean throughParallel) {
    this.throughParallel = throughParallel;
  }

  /** The tasks, parallel segments and graphs that have the machine to themselves. */
  static Map<Segment, Double> alone(Segment segment) {
    return new Parts(false).add(segment, 1);
  }

  /** The tasks and graphs, those in parallel segments too. */
  static Map<Segment, Double> all(Segment segment) {
    return new Parts(true).add(segment, 1);
  }

  private Map<Segment, Double> add(Segment segment, double times) {
    if (segment instanceof Segment.Sequence sequence) {
      sequence.parts().forEach(part -> add(part, times));
    } else if (segment instanceof Segment.Choice choice) {
      choice.options().forEach(option -> add(option.body(), times * option.probability()));
    } else if (segment instanceof Segment.Loop loop) {
      add(loop.body(), times * loop.rounds());
    } else if (segment instanceof Segment.Repeat repeat) {
      add(repeat.body(), times / (1 - repeat.again()));
    } else if (segment instanceof Segment.Parallel parallel && throughParallel) {
      parallel.branches().forEach(branch -> add(branch.body(), times * branch.copies()));
    } else {
      runs.merge(segment, times, Double::sum);
    }
    return runs;
  }
}
