package rendez.solver.link;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.Batching;
import rendez.solver.model.SizingException;
import rendez.solver.numeric.Allowance;
import rendez.solver.numeric.Roots;

/**
 * The distribution of K, the messages in both queues just after a transfer. The next K is {@code
 * max(K - min(D, N), 0) + A}, and a blocking link cuts that to N. This is eqs. 4, 5 and 15 of
 * Manfield 1987, of which 15b has lost the cases in which the receiver is full.
 *
 * <p>The paper truncates the chain. Near a stability limit that takes very many states, so here the
 * chances past a point fall by the constant ratio that they tend to.
 */
final class Backlog {
  private static final double NEGLIGIBLE = 1e-14;

  /** Of each K from 0. */
  final double[] chances;

  /** Whether the truncation cannot have mattered. */
  final boolean complete;

  /** Of each later chance to the one before. */
  private final double ratio;

  private Backlog(double[] chances, double ratio, boolean complete) {
    this.chances = chances;
    this.ratio = ratio;
    this.complete = complete;
  }

  /**
   * Solves the chain on the states up to {@code top}, and believes it up to {@code trusted}. Null
   * if those are too few to tell anything.
   */
  static @Nullable Backlog of(
      Interval next, Batching link, int trusted, int top, Allowance allowance)
      throws SizingException {
    int bottom = Math.min(next.fewestArrivals, top);
    int fall = next.mostServed - next.fewestArrivals;
    BandedChain chain =
        new BandedChain(
            top - bottom + 1,
            fall,
            next.mostArrivals - Math.min(bottom, next.fewestServed),
            allowance);
    double[] steps = connect(chain, next, bottom, top);
    double[] chances = new double[top + 1];
    System.arraycopy(chain.solve(), 0, chances, bottom, top - bottom + 1);
    if ((link.blocking() && top == link.room())
        || Arrays.stream(chances, trusted, top + 1).sum() < NEGLIGIBLE) {
      return new Backlog(chances, 0, true);
    }
    double ratio = link.blocking() ? 1 : ratio(steps, fall);
    if (ratio >= 1) {
      return null;
    }
    double sum = Arrays.stream(chances, 0, trusted).sum() + chances[trusted] / (1 - ratio);
    return new Backlog(
        Arrays.stream(chances, 0, trusted + 1).map(chance -> chance / sum).toArray(), ratio, false);
  }

  int last() {
    return chances.length - 1;
  }

  /** The chance that K is past the {@link #last} that has a chance of its own. */
  double pastLast() {
    return chances[last()] * ratio / (1 - ratio);
  }

  /** The mean of {@code max(K - count, 0)}. */
  double excess(int count) {
    double excess = pastLast() * FastMath.pow(ratio, Math.max(0, count - last())) / (1 - ratio);
    for (int k = count + 1; k <= last(); k++) {
      excess += (k - count) * chances[k];
    }
    return excess + Math.max(0, last() - count) * pastLast();
  }

  /** Gives the chances of {@code A - min(D, N)}, from its least value up. */
  private static double[] connect(BandedChain chain, Interval next, int bottom, int top) {
    int fall = next.mostServed - next.fewestArrivals;
    double[] timedTails = Poisson.tails(next.servedIfTimed);
    double[] fullTails = Poisson.tails(next.servedAndFull);
    // At state k, this holds the steps in which the receiver does not run dry.
    double[] steps = new double[fall + next.mostArrivals - next.fewestServed + 1];
    for (int k = 0; k <= top; k++) {
      boolean possible = k <= next.mostServed;
      if (k >= bottom) {
        for (int i = 0; i < steps.length; i++) {
          chain.add(k - bottom, Math.min(top, k + i - fall) - bottom, steps[i]);
        }
        for (int a = next.fewestArrivals; possible && a <= next.mostArrivals; a++) {
          double dry = a == next.batch ? fullTails[k] : timedTails[k] * next.arrivals.at(a);
          chain.add(k - bottom, Math.min(top, a) - bottom, dry);
        }
      }
      if (possible && k >= next.fewestServed) {
        for (int a = next.fewestArrivals; a <= next.mostArrivals; a++) {
          steps[fall + a - k] +=
              a == next.batch ? next.servedAndFull[k] : next.servedIfTimed[k] * next.arrivals.at(a);
        }
      }
    }
    return steps;
  }

  /** 1 / z for the root z above 1 of {@code E[z^step] = 1}; 1 if the steps lead upward. */
  private static double ratio(double[] steps, int fall) {
    DoubleUnaryOperator growth =
        log -> {
          double theta = FastMath.exp(log);
          double sum = 0;
          for (int i = 0; i < steps.length; i++) {
            sum += steps[i] * FastMath.expm1(Math.min(200, theta * (i - fall)));
          }
          return FastMath.asinh(sum / theta);
        };
    double least = FastMath.log(1e-14);
    return growth.applyAsDouble(least) >= 0
        ? 1
        : FastMath.exp(-FastMath.exp(Roots.between(growth, least, 4)));
  }
}
