package rendez.cli.sweep;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.CallSite;
import rendez.solver.model.Figures;
import rendez.solver.model.Prediction;

/** Picks the call that a sweep is about. */
final class FollowedCall {
  private static final int MOST_NAMED = 8;

  private FollowedCall() {}

  /** Of the calls that {@code name} fits, the one whose total blocked time changes most. */
  static @Nullable CallSite among(List<Point> points, @Nullable String name) {
    Map<CallSite, List<Figures.Blocking>> figures = new LinkedHashMap<>();
    for (Point point : points) {
      for (Prediction.Call call :
          point.state() == Point.State.OK
              ? point.prediction().calls()
              : List.<Prediction.Call>of()) {
        if (call.blocking() != null
            && call.blocking().throughput() > 0
            && fits(call.site(), name)) {
          figures.computeIfAbsent(call.site(), site -> new ArrayList<>()).add(call.blocking());
        }
      }
    }
    return figures.entrySet().stream()
        .max(Comparator.comparingDouble(call -> weight(call.getValue())))
        .map(Map.Entry::getKey)
        .orElse(null);
  }

  /** Refuses a name that fits no call, before any long work. */
  static void check(Collection<CallSite> sites, @Nullable String name) throws SweepException {
    if (sites.isEmpty()) {
      throw new SweepException("no task calls an entry or a protected operation.");
    } else if (sites.stream().noneMatch(site -> fits(site, name))) {
      List<String> entries = sites.stream().map(CallSite::qualifiedEntry).distinct().toList();
      throw new SweepException(
          "--call "
              + name
              + " matches no call. Give a caller, a FILE:LINE, or an entry such as "
              + entries.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
              + ".");
    }
  }

  /** Among calls that do not change, the longest goes first. */
  private static double weight(List<Figures.Blocking> figures) {
    double rate = figures.stream().mapToDouble(Figures.Blocking::throughput).sum();
    double high = figures.stream().mapToDouble(Figures.Blocking::delay).max().orElse(0);
    double low = figures.stream().mapToDouble(Figures.Blocking::delay).min().orElse(0);
    return rate * (high - 0.999 * low);
  }

  private static boolean fits(CallSite site, @Nullable String name) {
    return name == null
        || endsWith("." + site.qualifiedEntry(), "." + name)
        || endsWith("." + site.server(), "." + name)
        || endsWith("." + site.caller(), "." + name)
        || (site.span() != null && endsWith("/" + site.span().location(), "/" + name));
  }

  private static boolean endsWith(String text, String end) {
    return text.toLowerCase(Locale.ROOT).endsWith(end.toLowerCase(Locale.ROOT));
  }
}
