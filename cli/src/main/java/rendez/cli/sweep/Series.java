package rendez.cli.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.CallSite;
import rendez.solver.model.Figures;

/**
 * The points along the first parameter, for one value of the second.
 *
 * @param label that value with its name; empty where there is one parameter
 * @param steady the points at which the followed call has a delay
 */
record Series(String label, List<Point> points, List<Point> steady, @Nullable Point knee) {
  static Series of(String label, List<Point> points, @Nullable CallSite call) {
    List<Point> steady = new ArrayList<>();
    List<Knee.Sample> curve = new ArrayList<>();
    for (Point point : points) {
      Figures.Blocking blocking = point.blocking(call);
      if (blocking != null) {
        steady.add(point);
        curve.add(new Knee.Sample(point.value().size(), blocking.delay(), blocking.error()));
      }
    }
    OptionalInt knee = Knee.of(curve);
    return new Series(label, points, steady, knee.isEmpty() ? null : steady.get(knee.getAsInt()));
  }

  boolean isKnee(Point point) {
    return knee != null && knee.values().equals(point.values());
  }
}
