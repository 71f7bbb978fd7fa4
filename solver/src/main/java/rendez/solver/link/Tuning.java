package rendez.solver.link;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.Batching;
import rendez.solver.model.SizingException;
import rendez.solver.numeric.Allowance;

/**
 * Looks for the period, or batch and time-out, with the least delay (Manfield 1987, figs. 5, 6).
 */
public final class Tuning {
  /** A batch, or a time-out at all, must gain this share of the delay to be preferred. */
  private static final double GAIN = 1e-5;

  private static final int EVERY_BATCH_UP_TO = 8;
  private static final int MOST_STEPS = 100;

  /** Once the delay has risen by this share, it will not fall again. */
  private static final double RISE = 0.02;

  private static final double LEAST_IDLE = 0.001;

  /** The delay of a setting that has none. It is finite for the sake of the optimizer. */
  private static final double ENDLESS = 1e100;

  private final double rate;
  private final Allowance allowance = LinkQueues.allowance();

  /** A setting, with null for its figures if it has none. */
  public record Point(Batching link, @Nullable LinkDelays delays) {
    public double delay() {
      return delays == null ? ENDLESS : delays.delay();
    }
  }

  public Tuning(double rate) {
    this.rate = rate;
  }

  /** Whether some setting was too large to work out. No search gives an answer after that. */
  public boolean gaveUp() {
    return allowance.isSpent();
  }

  public Point at(Batching link) {
    try {
      return new Point(link, gaveUp() ? null : LinkQueues.solve(rate, link, allowance));
    } catch (SizingException noFigures) {
      return new Point(link, null);
    }
  }

  /** The periods that have a delay. A vast receiver is of interest only while it keeps up. */
  Stability.@Nullable Range range(Batching link) {
    boolean vast = link.room() > LinkQueues.MOST_PER_TRANSFER;
    Stability.Range stable =
        link.blocking() && !vast ? null : new Stability(rate, link).exactRange();
    return !link.blocking()
        ? stable
        : new Stability.Range(
            stable == null || link.longestGap() <= stable.from() ? link.overhead() : stable.from(),
            Double.POSITIVE_INFINITY);
  }

  /**
   * The best period, or the best time-out for this batch. Null if none is stable, or if there is no
   * overhead, so that shorter is always better.
   */
  public @Nullable Point bestPeriod(Batching link) {
    Stability.Range range = link.overhead() > 0 ? range(link) : null;
    if (range == null) {
      return null;
    }
    double end = Math.min(range.to(), new Stability(rate, link).neverReached());
    Point best = end > range.from() ? search(link, range.from(), end) : new Point(link, null);
    if (link.batch() != null && Double.isInfinite(range.to()) && isNearlyFilled(best)) {
      Point untimed = at(link.withPeriod(Double.POSITIVE_INFINITY));
      best = untimed.delay() <= best.delay() * (1 + GAIN) ? untimed : best;
    }
    return best.delays() == null || gaveUp() ? null : best;
  }

  /** Each batch size that was tried, in order, at its best time-out. */
  public List<Point> batches(Batching link) {
    TreeMap<Integer, Point> tried = new TreeMap<>();
    int best = 0;
    int largest = Math.min(LinkQueues.MOST_PER_TRANSFER, EVERY_BATCH_UP_TO + link.room());
    for (int n = 1;
        !gaveUp() && n <= (best == 0 ? largest : Math.max(EVERY_BATCH_UP_TO, 2 * best + 2));
        n += n < EVERY_BATCH_UP_TO ? 1 : n / 3) {
      best = better(link, tried, n, best);
    }
    for (int step = best / 4; step > 0 && best >= EVERY_BATCH_UP_TO; ) {
      int around = best;
      best = better(link, tried, around + step, better(link, tried, around - step, best));
      step = best == around ? step / 2 : step;
    }
    better(link, tried, link.trigger(), best);
    return gaveUp() ? List.of() : List.copyOf(tried.values());
  }

  /** The smallest batch that no other does noticeably better than; null if none has a delay. */
  public static @Nullable Point best(List<Point> batches) {
    double least = batches.stream().mapToDouble(Point::delay).min().orElse(ENDLESS);
    return batches.stream()
        .filter(point -> point.delays() != null && point.delay() <= least * (1 + GAIN))
        .findFirst()
        .orElse(null);
  }

  private int better(Batching link, Map<Integer, Point> tried, int batch, int best) {
    Point point =
        tried.computeIfAbsent(
            batch,
            unused ->
                Objects.requireNonNullElse(
                    bestPeriod(link.withBatch(batch)), new Point(link.withBatch(batch), null)));
    double rival = best == 0 ? ENDLESS : requireNonNull(tried.get(best)).delay();
    return point.delay() < rival * (1 - GAIN) ? batch : best;
  }

  /** Without a time-out, messages wait (n - 1) / 2 lambda for their batch alone. */
  private boolean isNearlyFilled(Point best) {
    return (best.link().trigger() - 1) / (2 * rate) <= best.delay();
  }

  /**
   * Walks downhill in steps that double the distance from the lower limit, or halve that to the
   * upper, and then closes in. It starts where half a period equals the heavy-traffic wait.
   */
  private Point search(Batching link, double from, double to) {
    double idle = Math.max(LEAST_IDLE, 1 - rate * link.service());
    double start = Math.min(Math.sqrt(2 * from / link.serviceRate() / idle), (to - from) / 2);
    Map<Double, Point> seen = new HashMap<>();
    DoubleFunction<Point> point =
        steps ->
            seen.computeIfAbsent(
                steps,
                unused -> {
                  double offset = start * FastMath.pow(2, steps);
                  return at(link.withPeriod(from + offset / (1 + offset / (to - from))));
                });
    int best = 0;
    for (int step : new int[] {1, -1}) {
      for (int i = step; Math.abs(i) < MOST_STEPS && (i - best) * step <= 2; i += step) {
        double least = point.apply(best).delay();
        if (point.apply(i).delay() < least * (1 - GAIN / 100) || (least == ENDLESS && step > 0)) {
          best = i;
        } else if (point.apply(i).delay() > least * (1 + RISE)) {
          break;
        }
      }
    }
    return point.apply(
        new BrentOptimizer(1e-10, 1e-4)
            .optimize(
                new MaxEval(MOST_STEPS),
                new UnivariateObjectiveFunction(steps -> point.apply(steps).delay()),
                GoalType.MINIMIZE,
                new SearchInterval(best - 1, best + 1, best))
            .getPoint());
  }
}
