package rendez.cli.diff;

import org.jspecify.annotations.Nullable;
import rendez.cli.report.Change;

/**
 * What counts as a change, and what as a regression.
 *
 * @param threshold the least change, as a share of the delay before
 * @param floor the least change, in seconds
 * @param gate the rise that fails, as a share; null if none does
 */
public record Tolerance(double threshold, double floor, @Nullable Double gate) {
  /** Saved reports have seven digits. */
  private static final double ROUNDING = 2e-6;

  Change.Kind kind(Delay before, Delay after) {
    if (before.mean() == null || after.mean() == null) {
      // A call that had figures and has none is stuck, or its queue grows without bound.
      return before.mean() != null && before.made()
          ? Change.Kind.SLOWER
          : after.mean() != null && after.made() ? Change.Kind.FASTER : Change.Kind.SAME;
    }
    double change = after.mean() - before.mean();
    // The figures of a call that was made and of one that was not come from different methods.
    if (before.made() != after.made()
        || Math.abs(change) <= Math.max(least(before.mean()), noise(before, after))) {
      return Change.Kind.SAME;
    }
    return change > 0 ? Change.Kind.SLOWER : Change.Kind.FASTER;
  }

  boolean fails(Delay before, Delay after) {
    return gate != null
        && before.mean() != null
        && kind(before, after) == Change.Kind.SLOWER
        && (after.mean() == null || after.mean() > before.mean() * (1 + gate + ROUNDING));
  }

  /** Whether a change that would count may be hidden in the noise. */
  boolean mayHideChange(Delay before, Delay after) {
    if (before.mean() == null || after.mean() == null || !isSteady(before, after)) {
      return false;
    }
    double change = Math.abs(after.mean() - before.mean());
    return change > least(before.mean()) && change <= noise(before, after);
  }

  /** Whether noise could put the call on the other side of the gate. */
  boolean isNearGate(Delay before, Delay after) {
    if (gate == null || before.mean() == null || after.mean() == null || !isSteady(before, after)) {
      return false;
    }
    double allowed = Math.max(floor, gate * before.mean());
    double rise = after.mean() - before.mean();
    return rise > allowed / 2 && Math.abs(rise - allowed) < noise(before, after);
  }

  private static boolean isSteady(Delay before, Delay after) {
    return before.made() && after.made();
  }

  /** As for independent runs. Common random numbers only make the true error smaller. */
  static double noise(Delay one, Delay other) {
    return StrictMath.hypot(one.error(), other.error());
  }

  private double least(double before) {
    double share = gate == null ? threshold : Math.min(threshold, gate);
    return Math.max(floor, Math.max(share, ROUNDING) * before);
  }
}
