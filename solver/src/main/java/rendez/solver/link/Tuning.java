package rendez.solver.link;

import java.util.ArrayList;
import rendez.solver.model.Batching;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import java.util.Objects;
import rendez.solver.model.SizingException;
import java.util.TreeMap;
import static java.util.Objects.requireNonNull;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.util.FastMath;

/** Looks for the period, or batch and time-out, with the least delay (Manfield 1987, figs. 5, 6). */
public final class Tuning {
  /** A batch, or a time-out at all, must gain this share of the delay to be preferred. */
  private static final double GAIN = 1e-5;

  private static final int EVERY_BATCH_UP_TO = 8;
  private static final int MOST_STEPS = 200;

  /** The delay of a setting that has none. It is finite for the sake of the optimizer. */
  private static final double ENDLESS = 1e100;

  private final double rate;
  private final Allowance allowance = new Allowance();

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

  /** The periods that have a delay. */
  Stability.@Nullable Range range(Batching link) {
    return link.blocking()
        ? new Stability.Range(link.overhead(), Double.POSITIVE_INFINITY)
        : new Stability(rate, link).exactRange();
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

  /** Doubles the distance from the lower limit until the delay has risen twice, then closes in. */
  private Point search(Batching link, double from, double to) {
    double width = to - from;
    List<Double> offsets = new ArrayList<>(List.of(Math.min(from, width) / 64));
    Point best = new Point(link, null);
    int place = 0;
    for (int i = 1; i < MOST_STEPS && (place == 0 || i <= place + 2) && !gaveUp(); i++) {
      double before = offsets.get(i - 1);
      offsets.add(Math.min((i == 1 ? 8 : 2) * before, (before + width) / 2));
      Point point = at(link.withPeriod(from + offsets.get(i)));
      if (point.delay() < best.delay() * (1 - GAIN / 100)) {
        best = point;
        place = i;
      }
    }
    if (place == 0 || place + 1 == offsets.size() || offsets.get(place) >= offsets.get(place + 1)) {
      return best;
    }
    double log =
        new BrentOptimizer(1e-10, 1e-4)
            .optimize(
                new MaxEval(MOST_STEPS),
                new UnivariateObjectiveFunction(
                    x -> at(link.withPeriod(from + FastMath.exp(x))).delay()),
                GoalType.MINIMIZE,
                new SearchInterval(
                    FastMath.log(offsets.get(place - 1)),
                    FastMath.log(offsets.get(place + 1)),
                    FastMath.log(offsets.get(place))))
            .getPoint();
    return at(link.withPeriod(from + FastMath.exp(log)));
  }
}
