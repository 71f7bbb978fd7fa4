package rendez.solver.link;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.Batching;

/** The delay over the period or time-out, from one stability limit to the other. */
public final class Curve {
  private static final int STEPS = 13;

  /** Shares of the way to the upper limit, which show the delay rising there. */
  private static final double[] NEAR_THE_END = {0.5, 0.75, 0.9, 0.97};

  /** An upper limit at which a transfer brings more messages than this is too far to show. */
  private static final int MOST_SHOWN = 300;

  private Curve() {}

  /**
   * The points in order of period, with those given. A stability limit is a point with no figures.
   */
  public static List<Tuning.Point> of(
      double rate, Tuning.Point given, Tuning.@Nullable Point best) {
    Tuning tuning = new Tuning(rate);
    Batching link = given.link();
    Stability.Range range = requireNonNull(tuning.range(link));
    TreeMap<Double, Tuning.Point> points = new TreeMap<>();
    Stream.of(best, given)
        .filter(Objects::nonNull)
        .forEach(point -> points.put(point.link().longestGap(), point));
    double filled = (link.trigger() + 3 * Math.sqrt(link.trigger())) / rate;
    double from = range.from();
    double shortest = Math.min(points.firstKey(), from + filled);
    double longest = Objects.requireNonNullElse(points.lowerKey(Double.MAX_VALUE), shortest);
    boolean bounded = range.to() * rate <= MOST_SHOWN;
    double far = Math.min(filled, link.blocking() ? 2.0 * link.room() / rate : filled);
    double end =
        bounded
            ? range.to()
            : Math.min(
                range.to(), Math.max(1.5 * longest, far * rate <= MOST_SHOWN ? far : 8 * shortest));
    double nearest = (shortest - from) / 32;
    double farthest = (end - from) * (end == range.to() ? 0.35 : 1);
    List<Double> offsets = new ArrayList<>();
    for (int i = 0; i < STEPS; i++) {
      offsets.add(nearest * FastMath.pow(farthest / nearest, i / (STEPS - 1.0)));
    }
    if (end == range.to()) {
      Arrays.stream(NEAR_THE_END).forEach(share -> offsets.add(share * (end - from)));
      points.put(end, new Tuning.Point(link.withPeriod(end), null));
    }
    for (double offset : offsets) {
      Tuning.Point point = tuning.at(link.withPeriod(from + offset));
      if (point.delays() != null) {
        points.putIfAbsent(from + offset, point);
      }
    }
    if (!link.blocking() && from > 0) {
      points.putIfAbsent(from, new Tuning.Point(link.withPeriod(from), null));
    }
    return List.copyOf(points.values());
  }
}
