package rendez.cli.findings;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rendez.cli.findings.Finding.Gain;
import rendez.solver.model.CallSite;
import rendez.solver.model.Figures;
import rendez.solver.model.Prediction;

/** What one change does. */
final class Trial {
  /** A smaller change of a delay than this share is not worth a reader's time. */
  private static final double LEAST_CHANGE = 0.1;

  private static final int MOST_GAINS = 4;
  private static final int MOST_LOSSES = 2;

  private final Map<CallSite, Figures.Blocking> after;
  private final Map<Prediction.Call, Gain> changes = new LinkedHashMap<>();

  /** A short solution gives the ratio, and the full one the delay that it is applied to. */
  Trial(
      Model model, Map<CallSite, Figures.Blocking> before, Map<CallSite, Figures.Blocking> after) {
    this.after = after;
    for (Prediction.Call call : model.steady()) {
      Figures.Blocking old = before.get(call.site());
      Figures.Blocking now = after.get(call.site());
      if (old != null && now != null && old.delay() > 0 && differ(old, now)) {
        double delay = Model.figures(call).delay();
        changes.put(call, new Gain(call.site(), delay, delay * now.delay() / old.delay()));
      }
    }
  }

  Figures.@Nullable Blocking after(CallSite site) {
    return after.get(site);
  }

  /** Whether one of these calls loses at least {@code share} of its delay, and that matters. */
  boolean helps(Predicate<CallSite> which, double share) {
    return changes.values().stream()
        .anyMatch(gain -> which.test(gain.call()) && saved(gain) >= share * gain.before());
  }

  /** Whether these calls gain more time than they lose, and so the delay has not only moved. */
  boolean helpsOnBalance(Predicate<CallSite> which) {
    double balance = 0;
    double gained = 0;
    for (Map.Entry<Prediction.Call, Gain> change : changes.entrySet()) {
      if (which.test(change.getKey().site())) {
        double time = Model.figures(change.getKey()).throughput() * saved(change.getValue());
        balance += time;
        gained += Math.max(0, time);
      }
    }
    return balance > gained / 4;
  }

  /** The largest gains, and then the largest losses, which a proposal must not hide. */
  Finding.Remedy remedy(String change) {
    List<Gain> sorted =
        changes.values().stream().sorted(Comparator.comparingDouble(gain -> -saved(gain))).toList();
    List<Gain> losses = sorted.stream().filter(gain -> saved(gain) < 0).toList();
    return new Finding.Remedy(
        change,
        Stream.concat(
                sorted.stream().filter(gain -> saved(gain) > 0).limit(MOST_GAINS),
                losses.stream().skip(Math.max(0, losses.size() - MOST_LOSSES)))
            .toList());
  }

  private static double saved(Gain gain) {
    return gain.before() - gain.after();
  }

  private static boolean differ(Figures.Blocking old, Figures.Blocking now) {
    double noise = old.noise(now);
    return now.throughput() > 0
        && Math.abs(old.delay() - now.delay())
            > Math.max(Math.max(noise, Model.LEAST_DELAY), LEAST_CHANGE * old.delay());
  }
}
