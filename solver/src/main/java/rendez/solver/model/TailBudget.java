package rendez.solver.model;

import java.util.Locale;

/** The delay, in seconds, that a share of the calls of one statement must keep within. */
public record TailBudget(Percentile percentile, double seconds) {
  /** The percentiles that a simulation gives. */
  public enum Percentile {
    P50,
    P95,
    P99;

    /** As users write it, such as {@code p99}. */
    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }

    public double of(Figures.Sample sample) {
      return switch (this) {
        case P50 -> sample.p50();
        case P95 -> sample.p95();
        case P99 -> sample.p99();
      };
    }
  }

  public boolean isExceededBy(Figures.Sample sample) {
    return percentile.of(sample) > seconds;
  }
}
