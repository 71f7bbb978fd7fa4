package rendez.solver.link;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.Batching;
import rendez.solver.numeric.Roots;

/**
 * When a link that loses nothing keeps up (Manfield 1987, sections 3.4 and 4.4). The paper asks
 * that the mean of A be below that of D and below N. Both are needed, but the exact condition is
 * that it be below the mean of the lesser of the two.
 */
public record Stability(double rate, Batching link) {
  /** Nearer to the limit than this, delays are millions of periods long and cannot be trusted. */
  private static final double EDGE = 1e-8;

  private static final int PANELS = 6;
  private static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendre(10);

  /** The periods or time-outs between two limits. The upper may be infinite. */
  public record Range(double from, double to) {}

  public boolean holds() {
    return carried() > brought() * (1 + EDGE);
  }

  /**
   * The paper's T_min and T_max; null if no period lies between. Eq. 23 is read as {@code E[A] < mu
   * E[tau - T0]} and eq. 24 as {@code E[A] < N}, where a time-out brings fewer than n messages, and
   * not lambda T.
   */
  public @Nullable Range bounds() {
    double idle = 1 - rate * link.service();
    double from = periodBringing(Poisson.capped(link.trigger(), rate * link.overhead()) / idle);
    double to = periodBringing(link.room());
    return idle > 0 && from < to ? new Range(from, to) : null;
  }

  /** The periods that are stable, which lie within the {@link #bounds}; null if none is. */
  public @Nullable Range exactRange() {
    Range bounds = bounds();
    if (bounds == null || link.capacity() == null) {
      return bounds;
    }
    // A longer period helps for as long as the receiver is likelier to have work than its load is.
    double load = rate / link.serviceRate();
    double served =
        Roots.between(
            mean -> Poisson.below(link.room(), mean) - load, 0, Poisson.surelyAbove(link.room()));
    double safest = link.overhead() + served / link.serviceRate();
    if (!at(safest).holds()) {
      return null;
    }
    double end = Double.isFinite(bounds.to()) ? bounds.to() : Math.max(safest, neverReached());
    return new Range(
        spare(bounds.from()) >= -EDGE * at(bounds.from()).brought()
            ? bounds.from()
            : Roots.between(this::spare, bounds.from(), safest),
        at(end).holds() ? bounds.to() : Roots.between(this::edge, safest, end));
  }

  /** The most messages a second that a link carries without loss; 0 if no rate is stable. */
  public static double maxRate(Batching link) {
    if (link.batch() == null) {
      return new Stability(1, link).carried() / link.longestGap();
    }
    DoubleUnaryOperator spare =
        log -> {
          Stability at = new Stability(FastMath.exp(log), link);
          return FastMath.log(at.carried() / at.brought() + 1e-9) - EDGE;
        };
    double fastest = FastMath.log(link.serviceRate());
    double slowest = fastest - 60;
    return spare.applyAsDouble(slowest) <= 0
        ? 0
        : FastMath.exp(Roots.between(spare, slowest, fastest));
  }

  /** A time-out so long that a batch always fills first; infinite for a clocked link. */
  double neverReached() {
    return link.batch() == null
        ? Double.POSITIVE_INFINITY
        : Poisson.surelyAbove(link.batch()) / rate;
  }

  /** The mean of A. */
  double brought() {
    return Poisson.capped(link.trigger(), rate * link.longestGap());
  }

  /**
   * The mean of min(D, N): mu times the time for which the interval goes on and a full receiver
   * would still have work. Each of the two chances falls from 1 to 0 over a range of its own.
   */
  double carried() {
    double mu = link.serviceRate();
    double fills = Poisson.surelyBelow(link.trigger()) / rate - link.overhead();
    double drains = Poisson.surelyBelow(link.room()) / mu;
    double drained =
        link.capacity() == null ? Double.POSITIVE_INFINITY : Poisson.surelyAbove(link.room()) / mu;
    double end =
        Math.max(
            0, Math.min(Math.min(link.longestGap(), neverReached()) - link.overhead(), drained));
    double first = Math.min(end, Math.max(0, Math.min(fills, drains)));
    double second = Math.min(end, Math.max(0, Math.max(fills, drains)));
    return mu * (first + working(first, second) + working(second, end));
  }

  private double working(double from, double to) {
    double half = (to - from) / (2 * PANELS);
    double sum = 0;
    for (int panel = 0; half > 0 && panel < PANELS; panel++) {
      double middle = from + (2 * panel + 1) * half;
      sum +=
          GAUSS.integrate(
              offset -> {
                double time = middle + offset * half;
                return Poisson.below(link.trigger(), rate * (link.overhead() + time))
                    * Poisson.below(link.room(), link.serviceRate() * time);
              });
    }
    return sum * half;
  }

  /** Infinite if a full batch brings no more than that. */
  private double periodBringing(double messages) {
    if (messages >= link.trigger()) {
      return Double.POSITIVE_INFINITY;
    }
    return link.batch() == null
        ? messages / rate
        : Roots.between(period -> at(period).brought() - messages, 0, neverReached());
  }

  private double spare(double period) {
    return at(period).carried() - at(period).brought();
  }

  private double edge(double period) {
    return spare(period) - EDGE * at(period).brought();
  }

  private Stability at(double period) {
    return new Stability(rate, link.withPeriod(period));
  }
}
