package rendez.solver.simulate;

import java.util.HashMap;
import java.util.Map;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.random.AbstractRandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * One task's stream of random numbers (SplitMix64). With a stream for each task, an edit to one
 * task leaves the draws of the others as they were.
 */
final class Draws extends AbstractRandomGenerator {
  private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

  private final Run run;
  private long state;
  private @Nullable Map<Double, GammaDistribution> gammas;

  Draws(Run run, long seed) {
    this.run = run;
    this.state = seed;
  }

  /** A seed that depends on both numbers, and looks unrelated to that of any other pair. */
  static long combine(long seed, long key) {
    return mix(mix(seed + GOLDEN_GAMMA) + key);
  }

  private static long mix(long value) {
    long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }

  @Override
  public void setSeed(long seed) {
    state = seed;
  }

  @Override
  public long nextLong() {
    run.random = true;
    state += GOLDEN_GAMMA;
    return mix(state);
  }

  @Override
  public double nextDouble() {
    return (double) (nextLong() >>> 11) * 0x1p-53;
  }

  /** A whole number from 0 up to, but not including, {@code bound}. */
  double below(double bound) {
    return Math.floor(nextDouble() * bound);
  }

  double exponential(double mean) {
    return mean * Ziggurat.exponential(this);
  }

  double gamma(double mean, double scv) {
    if (gammas == null) {
      gammas = new HashMap<>();
    }
    return mean
        * gammas.computeIfAbsent(scv, unused -> new GammaDistribution(this, 1 / scv, scv)).sample();
  }
}
