package rendez.solver.section;

import static java.util.Objects.requireNonNull;

import java.util.function.UnaryOperator;
import rendez.solver.graph.Computation;
import rendez.solver.graph.Estimate;
import rendez.solver.graph.Route;
import rendez.solver.graph.Segment;
import rendez.solver.model.Distribution;
import rendez.solver.model.Section;
import rendez.solver.model.SizingException;

/**
 * Solves the segments of a section where a graph method is right for them: the heuristics if the
 * times hardly vary, and the Markov process if they are exponential.
 */
final class GraphFigures {
  /**
   * Taking times as constant shortens a section by no more than the standard deviation of its work.
   * That may be this share of its time.
   */
  private static final double MOST_SPREAD = 0.02;

  /**
   * Times that are not exponential are left out if they are no more than this share of the time.
   */
  private static final double MOST_LEFT_OUT = 0.005;

  /** The mean and variance of the work of one execution. */
  private record Moments(double mean, double variance) {
    Moments plus(Moments other, double times) {
      return new Moments(mean + times * other.mean, variance + times * other.variance);
    }
  }

  private GraphFigures() {}

  static Section.Timing of(Segment section, double tasks, int stateLimit) throws Unfit {
    try {
      Estimate fluid = new Computation(constant(section, 1)).segments(stateLimit);
      Moments work = moments(section);
      if (Math.sqrt(work.variance()) <= MOST_SPREAD * fluid.time() && fluid.isExact()) {
        return fluid.timing(Section.Way.SEGMENTS, tasks);
      }
      Segment exponential = exponential(section);
      boolean slight = work.mean() - moments(exponential).mean() <= MOST_LEFT_OUT * fluid.time();
      Computation rest = new Computation(slight ? exponential : section);
      if (rest.routes().anyMatch(route -> route.isOneVisitWith(1))) {
        Estimate markov = rest.markov(stateLimit);
        if (markov.isExact()) {
          return markov.timing(Section.Way.MARKOV, tasks);
        }
      }
      throw new Unfit(
          !fluid.isExact()
              ? "its tasks take turns at a processor, or share it unevenly"
              : "its times are neither all constant nor all exponential");
    } catch (SizingException e) {
      throw new Unfit(requireNonNull(e.getMessage()).replaceFirst("\\.$", ""));
    }
  }

  /** Each time as its mean, times {@code factor}, and each choice as a share of every option. */
  private static Segment constant(Segment segment, double factor) {
    if (segment instanceof Segment.Task task && task.route() instanceof Route.Visit visit) {
      return Segment.task(
          new Route.Visit(visit.station(), new Distribution.Constant(factor * visit.work())));
    } else if (segment instanceof Segment.Choice choice) {
      return Segment.sequence(
          choice.options().stream()
              .map(option -> constant(option.body(), factor * option.probability()))
              .toList());
    }
    return rebuilt(segment, part -> constant(part, factor));
  }

  private static Segment exponential(Segment segment) {
    return segment instanceof Segment.Task task && !task.route().isOneVisitWith(1)
        ? Segment.nothing()
        : rebuilt(segment, GraphFigures::exponential);
  }

  private static Segment rebuilt(Segment segment, UnaryOperator<Segment> change) {
    if (segment instanceof Segment.Sequence sequence) {
      return Segment.sequence(sequence.parts().stream().map(change).toList());
    } else if (segment instanceof Segment.Choice choice) {
      return Segment.choice(
          choice.options().stream()
              .map(option -> new Segment.Option(option.probability(), change.apply(option.body())))
              .toList());
    } else if (segment instanceof Segment.Parallel parallel) {
      return Segment.parallel(
          parallel.branches().stream()
              .map(branch -> new Segment.Branch(branch.copies(), change.apply(branch.body())))
              .toList());
    }
    return segment instanceof Segment.Loop loop
        ? Segment.loop(loop.rounds(), change.apply(loop.body()))
        : segment;
  }

  private static Moments moments(Segment segment) {
    Moments sum = new Moments(0, 0);
    if (segment instanceof Segment.Task task && task.route() instanceof Route.Visit visit) {
      return new Moments(visit.work(), visit.time().scv() * visit.work() * visit.work());
    } else if (segment instanceof Segment.Choice choice) {
      double squares = 0;
      for (Segment.Option option : choice.options()) {
        Moments own = moments(option.body());
        sum = sum.plus(own, option.probability());
        squares += option.probability() * own.mean() * own.mean();
      }
      return new Moments(
          sum.mean(), sum.variance() + Math.max(0, squares - sum.mean() * sum.mean()));
    } else if (segment instanceof Segment.Parallel parallel) {
      for (Segment.Branch branch : parallel.branches()) {
        sum = sum.plus(moments(branch.body()), branch.copies());
      }
      return sum;
    }
    for (Segment part : segment.children()) {
      sum = sum.plus(moments(part), segment instanceof Segment.Loop loop ? loop.rounds() : 1);
    }
    return sum;
  }
}
