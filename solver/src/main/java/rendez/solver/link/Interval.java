package rendez.solver.link;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import rendez.solver.model.Batching;
import rendez.solver.model.SizingException;
import rendez.solver.numeric.Allowance;

/**
 * What happens from one transfer to the next (Manfield 1987, section 4.2). The interval is either
 * timed, the paper's case 1, or ends with a full batch, its cases 2 and 3. The arrays are indexed
 * by D, and their last cell stands for that many or more.
 */
final class Interval {
  private static final double NEGLIGIBLE = 1e-20;

  /** D is followed this far at least, so that a small tail is a sum and not a difference. */
  private static final int LEAST_REACH = 32;

  /** What one term of eq. 13b costs, in multiplications. */
  private static final int TERM = 40;

  final int batch;

  /** The chances of A in a timed interval, below {@link #batch}: eqs. 2 and 14, times gamma 1. */
  final Poisson arrivals;

  final int fewestArrivals;
  final int mostArrivals;

  /** Gamma 1 of eq. 11. */
  final double timed;

  /** The chance of each D, given a timed interval: eqs. 3 and 13a. */
  final double[] servedIfTimed;

  /** The chance of a full batch with each D, and tau summed over those cases: eqs. 13b and 13c. */
  final double[] servedAndFull;

  final double[] lengthAndFull;

  final int fewestServed;
  final int mostServed;

  private final double rate;
  private final Batching link;

  /** More than {@code reach} services cannot be used. */
  Interval(double rate, Batching link, int reach, Allowance allowance) throws SizingException {
    this.rate = rate;
    this.link = link;
    batch = link.trigger();
    arrivals = new Poisson(rate * link.longestGap(), batch + 1);
    int mostTimed = Math.min(arrivals.last, batch - 1);
    fewestArrivals = Math.min(arrivals.first, batch);
    mostArrivals = arrivals.atLeast(batch) > 0 ? batch : mostTimed;
    timed = IntStream.rangeClosed(arrivals.first, mostTimed).mapToDouble(arrivals::at).sum();
    servedIfTimed = new double[reach + 1];
    if (timed > 0) {
      Poisson served = new Poisson(link.serviceRate() * activeTime(), reach);
      Arrays.setAll(servedIfTimed, d -> d < reach ? served.at(d) : served.atLeast(d));
    }
    servedAndFull = new double[reach + 1];
    lengthAndFull = new double[reach + 1];
    if (mostArrivals == batch) {
      fill(reach, allowance);
    }
    int[] possible = IntStream.rangeClosed(0, reach).filter(d -> served(d) > 0).toArray();
    fewestServed = possible[0];
    mostServed = possible[possible.length - 1];
  }

  double served(int count) {
    return timed * servedIfTimed[count] + servedAndFull[count];
  }

  private double activeTime() {
    return link.longestGap() - link.overhead();
  }

  /**
   * Eq. 13b as a sum of positive terms. After the overhead, r messages are missing from the batch.
   * Arrivals and services then race, so m services come before the last arrival with a negative
   * binomial chance, and the batch is in time if m + r events of either kind are.
   */
  private void fill(int reach, Allowance allowance) throws SizingException {
    Poisson early = new Poisson(rate * link.overhead(), batch + 1);
    add(0, early.atLeast(batch), early.atLeast(batch + 1) * batch / rate);
    int followed = Math.max(reach, LEAST_REACH);
    double pace = rate + link.serviceRate();
    Poisson events = new Poisson(pace * activeTime(), batch + followed + 1);
    double logArrival = -FastMath.log1p(link.serviceRate() / rate);
    double logService = -FastMath.log1p(rate / link.serviceRate());
    boolean cutShort = false;
    for (int r = batch - early.first; r >= Math.max(1, batch - early.last); r--) {
      double log = FastMath.log(early.at(batch - r)) + r * logArrival;
      double peak = 0;
      int m = 0;
      for (; m < followed && m + r <= events.last; m++) {
        double race = FastMath.exp(log);
        double chance = race * events.atLeast(m + r);
        if (chance < NEGLIGIBLE * peak && m > 1) {
          break;
        }
        peak = Math.max(peak, chance);
        if (chance > NEGLIGIBLE * NEGLIGIBLE) {
          double active = race * events.atLeast(m + r + 1) * (m + r) / pace;
          add(Math.min(m, reach), chance, chance * link.overhead() + active);
        }
        log += logService + FastMath.log((m + r) / (m + 1.0));
      }
      cutShort |= m == followed;
      allowance.spend((double) TERM * m);
    }
    if (cutShort) {
      double length = arrivals.atLeast(batch + 1) * batch / rate;
      add(
          reach,
          Math.max(0, arrivals.atLeast(batch) - Arrays.stream(servedAndFull).sum()),
          Math.max(0, length - Arrays.stream(lengthAndFull).sum()));
    }
  }

  private void add(int served, double chance, double length) {
    servedAndFull[served] += chance;
    lengthAndFull[served] += length;
  }
}
