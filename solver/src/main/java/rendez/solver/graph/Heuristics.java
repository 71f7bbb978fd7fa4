package rendez.solver.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import rendez.solver.model.SizingException;
import rendez.solver.numeric.Allowance;

/**
 * Combines segments without a Markov process for the whole (Kapelnikov 1987, section V). The paper
 * counts the progress of a parallel branch in tasks, which must then be of one class. Here it is
 * counted in seconds of work, which is the same for one class and serves for several.
 */
final class Heuristics {
  /** A loop of more stages than this is taken as one. */
  private static final int MOST_STAGES = 2000;

  /** Stages that end this close together end at once, and populations this rare are dropped. */
  private static final double TINY = 1e-12;

  private final Speeds speeds;
  private final Markov markov;
  private final Allowance allowance =
      new Allowance(
          1e7, "the distribution of parallelism has too many values for the segment heuristics.");

  /** The time for which the part in hand has rested on the fluid assumption. */
  private double doubt;

  Heuristics(Markov markov) {
    this.speeds = markov.speeds;
    this.markov = markov;
  }

  Estimate solve(Segment segment) throws SizingException {
    if (!(segment instanceof Segment.Parallel)) {
      return markov.solve(segment).estimate();
    }
    doubt = 0;
    NavigableMap<Integer, Double> levels = Stage.levels(stages(segment));
    Estimate parts = Estimate.sum(Parts.all(segment), part -> markov.solve(part).estimate());
    Estimate.Trust trust = parts.trust().withDoubt(doubt + parts.trust().doubt());
    return new Estimate(levels, parts.tasks(), parts.work(), trust);
  }

  private List<Stage> stages(Segment segment) throws SizingException {
    List<Stage> stages = new ArrayList<>();
    if (segment instanceof Segment.Task task) {
      Counts alone = Counts.NONE.plus(speeds.classOf(task.route()), 1);
      stages.add(
          new Stage(task.route().work(), Map.of(alone, 1.0), task.route().isOneVisitWith(0)));
    } else if (segment instanceof Segment.Graph) {
      stages.add(markov.solve(segment).stage());
    } else if (segment instanceof Segment.Choice choice) {
      for (Segment.Option option : choice.options()) {
        stages(option.body()).forEach(stage -> stages.add(stage.times(option.probability())));
      }
      return asOne(stages, 1);
    } else if (segment instanceof Segment.Repeat repeat) {
      double rounds = 1 / (1 - repeat.again());
      return asOne(round(repeat.body(), rounds), rounds);
    } else if (segment instanceof Segment.Loop loop) {
      return loop(loop);
    } else if (segment instanceof Segment.Parallel parallel) {
      return parallel(parallel.branches());
    } else {
      for (Segment part : segment.children()) {
        stages.addAll(stages(part));
      }
    }
    stages.removeIf(stage -> stage.time() == 0);
    return stages;
  }

  /** The stages of one round of a loop, whose doubt counts for every round. */
  private List<Stage> round(Segment body, double rounds) throws SizingException {
    double before = doubt;
    List<Stage> round = stages(body);
    doubt += (doubt - before) * (rounds - 1);
    return round;
  }

  private List<Stage> loop(Segment.Loop loop) throws SizingException {
    List<Stage> round = round(loop.body(), loop.rounds());
    if (round.size() == 1) {
      return List.of(round.get(0).times(loop.rounds()));
    }
    return round.isEmpty() || (long) round.size() * loop.rounds() > MOST_STAGES
        ? asOne(round, loop.rounds())
        : Collections.nCopies(loop.rounds(), round).stream().flatMap(List::stream).toList();
  }

  private static List<Stage> asOne(List<Stage> stages, double rounds) {
    return stages.isEmpty() ? stages : List.of(Stage.joined(stages).times(rounds));
  }

  /** Section 5.4.3: two at a time. Halving keeps the number of stages that are combined small. */
  private List<Stage> parallel(List<Segment.Branch> branches) throws SizingException {
    if (branches.size() == 1) {
      return copies(stages(branches.get(0).body()), branches.get(0).copies());
    }
    int half = branches.size() / 2;
    return together(
        parallel(branches.subList(0, half)), parallel(branches.subList(half, branches.size())));
  }

  private List<Stage> copies(List<Stage> one, int count) throws SizingException {
    if (count == 1) {
      return one;
    }
    List<Stage> half = copies(one, count / 2);
    List<Stage> even = together(half, half);
    return count % 2 == 0 ? even : together(even, one);
  }

  /** Section 5.5: the two first stages run together until one ends, by lemma 5.1, and so on. */
  private List<Stage> together(List<Stage> one, List<Stage> other) throws SizingException {
    Deque<Stage> restOfA = new ArrayDeque<>(one);
    Deque<Stage> restOfB = new ArrayDeque<>(other);
    List<Stage> stages = new ArrayList<>();
    while (!restOfA.isEmpty() && !restOfB.isEmpty()) {
      Stage a = restOfA.pop();
      Stage b = restOfB.pop();
      allowance.spend(10 + (double) a.parallelism().size() * b.parallelism().size());
      double timeOfA = a.time() / pace(a, b);
      double timeOfB = b.time() / pace(b, a);
      double time = Math.min(timeOfA, timeOfB);
      Map<Counts, Double> joint = Counts.convolve(a.parallelism(), b.parallelism());
      joint.values().removeIf(share -> share < TINY);
      boolean steady = a.steady() && b.steady() && slowsEvenly(a, joint) && slowsEvenly(b, joint);
      doubt += steady ? 0 : time;
      stages.add(new Stage(time, joint, steady));
      // Eqs. 5.15 and 5.16.
      if (timeOfA > time * (1 + TINY)) {
        restOfA.push(a.times(1 - time / timeOfA));
      } else if (timeOfB > time * (1 + TINY)) {
        restOfB.push(b.times(1 - time / timeOfB));
      }
    }
    stages.addAll(restOfA);
    stages.addAll(restOfB);
    return stages;
  }

  /** The throughput of a stage beside another, eq. 5.13, over that which it has alone, eq. 5.9. */
  private double pace(Stage stage, Stage beside) throws SizingException {
    double alone = 0;
    double shared = 0;
    for (Map.Entry<Counts, Double> own : stage.parallelism().entrySet()) {
      alone += own.getValue() * progress(own.getKey(), own.getKey());
      for (Map.Entry<Counts, Double> other : beside.parallelism().entrySet()) {
        shared +=
            own.getValue()
                * other.getValue()
                * progress(own.getKey(), own.getKey().plus(other.getKey()));
      }
    }
    return shared / alone;
  }

  private double progress(Counts some, Counts all) throws SizingException {
    double[] speed = speeds.of(all);
    double sum = 0;
    for (int i = 0; i < some.size(); i++) {
      sum += some.count(i) * speed[all.indexOf(some.key(i))];
    }
    return sum;
  }

  /** Whether all the customers of a steady stage lose the same share of their speed. */
  private boolean slowsEvenly(Stage stage, Map<Counts, Double> joint) throws SizingException {
    Counts own = stage.parallelism().keySet().iterator().next();
    Counts all = joint.keySet().iterator().next();
    double pace = progress(own, all) / progress(own, own);
    for (int i = 0; i < own.size(); i++) {
      if (Math.abs(speeds.of(all)[all.indexOf(own.key(i))] / speeds.of(own)[i] / pace - 1) > TINY) {
        return false;
      }
    }
    return !speeds.isApproximate(all);
  }
}
