package rendez.cli.findings;

import rendez.solver.model.CallSite;
import rendez.solver.model.Distribution;
import rendez.solver.Durations;
import java.math.BigDecimal;
import java.math.MathContext;

/** How findings and traces write calls and numbers. */
final class Words {
  private Words() {}

  static String entry(CallSite site) {
    return site.server() + "." + site.entry();
  }

  static String call(CallSite site) {
    return site.caller() + " -> " + entry(site);
  }

  static String percent(double share) {
    return Math.round(100 * Math.min(1, share)) + " %";
  }

  static String number(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(6)).stripTrailingZeros().toPlainString();
  }

  /** As an annotation would give it. */
  static String time(Distribution time) {
    String mean = Durations.format(time.mean());
    if (time instanceof Distribution.Uniform uniform) {
      return "uniform(%s, %s)"
          .formatted(Durations.format(uniform.low()), Durations.format(uniform.high()));
    } else if (time instanceof Distribution.Gamma gamma) {
      return "gamma(%s, %s)".formatted(mean, Durations.digits(gamma.cv()));
    }
    return time instanceof Distribution.Exponential ? "exp(" + mean + ")" : mean;
  }
}
