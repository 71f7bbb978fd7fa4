package rendez.cli.init;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.CallSite;
import rendez.solver.model.Figures;

/**
 * What another value does to the delays.
 *
 * @param change by how many seconds a call's delay differs, on average over all calls made
 * @param call the call that has the largest part in that; null if nothing differs
 */
record Effect(double change, @Nullable CallSite call, double before, double after) {
  static final Effect NONE = new Effect(0, null, 0, 0);

  /** A difference below this share of a delay is rounding. */
  private static final double LEAST = 1e-3;

  static Effect between(Figures base, Figures other) {
    boolean steady = base.calls().values().stream().anyMatch(call -> call.throughput() > 0);
    double sum = 0;
    double weights = 0;
    Effect largest = NONE;
    for (CallSite site :
        base.calls().keySet().stream().sorted(Comparator.comparing(CallSite::toString)).toList()) {
      Figures.Blocking before = requireNonNull(base.calls().get(site));
      Figures.Blocking after = other.calls().getOrDefault(site, before);
      double weight = steady ? before.throughput() : 1;
      double part = weight * difference(before, after);
      sum += part;
      weights += weight;
      largest =
          part > largest.change() ? new Effect(part, site, before.delay(), after.delay()) : largest;
    }
    return sum == 0
        ? NONE
        : new Effect(sum / weights, largest.call(), largest.before(), largest.after());
  }

  /** The service can show a difference that the noise of a long wait hides. */
  private static double difference(Figures.Blocking before, Figures.Blocking after) {
    double noise = before.noise(after);
    double delay = Math.abs(after.delay() - before.delay());
    double service = Math.abs(after.service() - before.service());
    if (delay > Math.max(noise, LEAST * before.delay())) {
      return delay;
    }
    return service > Math.min(before.service(), after.service()) ? Math.min(delay, service) : 0;
  }
}
