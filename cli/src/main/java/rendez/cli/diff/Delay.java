package rendez.cli.diff;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.CallSite;
import rendez.solver.model.Figures;
import rendez.solver.model.Prediction;

/**
 * The mean delay of a call on one side.
 *
 * @param mean null if it has no figures
 * @param error the half-width of its 95 % interval
 * @param made false for a call that the simulation never made, whose delay is what one would meet
 */
public record Delay(
    CallSite site, @Nullable Double mean, double error, boolean made, boolean estimated) {
  /**
   * The error of a call outside the steady state, which has too few samples for an interval of its
   * own. The distance from the median to the 95th percentile is about 1.6 standard deviations.
   */
  public static double roughError(long samples, double p50, double p95) {
    return 2 * (p95 - p50) / Math.sqrt((double) Math.max(1, samples));
  }

  static List<Delay> of(Prediction prediction) {
    return prediction.calls().stream().map(call -> of(call, prediction)).toList();
  }

  private static Delay of(Prediction.Call call, Prediction prediction) {
    Figures.Blocking blocking = call.blocking();
    Figures.Sample sample = blocking == null ? null : blocking.sample();
    double error =
        sample == null
            ? 0
            : Objects.requireNonNullElse(
                sample.delayError(), roughError(sample.calls(), sample.p50(), sample.p95()));
    Figures.Simulation simulation = prediction.simulation();
    boolean stalled = simulation != null && simulation.stalled().contains(call.site());
    return new Delay(
        call.site(),
        blocking == null ? null : blocking.delay(),
        error,
        sample != null || simulation == null || stalled,
        call.estimated());
  }
}
