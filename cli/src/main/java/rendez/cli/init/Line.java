package rendez.cli.init;

import java.util.regex.Pattern;
import rendez.extractor.timing.Annotation;
import rendez.extractor.timing.Estimates;
import rendez.solver.Durations;
import rendez.solver.model.Distribution;

/**
 * How a value is written in a configuration file.
 *
 * @param section the key under which it stands
 */
record Line(String section, String value) {
  private static final Pattern PLAIN =
      Pattern.compile("\\p{L}(?!.*(: | #))[\\p{L}\\p{N}\\p{Graph} ]*(?<![: ])");

  static Line of(Annotation value) {
    if (value instanceof Annotation.Duration time) {
      return new Line("times", time(time.distribution()));
    } else if (value instanceof Annotation.Probability probability) {
      return new Line("probabilities", number(probability.value()));
    } else if (value instanceof Annotation.Count count) {
      return new Line("counts", number(count.value()));
    } else if (value instanceof Annotation.Instances instances) {
      return new Line("instances", Integer.toString(instances.value()));
    } else if (value instanceof Annotation.Rate rate) {
      return new Line("load", number(rate.perSecond()) + "/s");
    } else if (value instanceof Annotation.Clients clients) {
      return new Line(
          "load", "{clients: " + clients.count() + ", think: " + time(clients.think()) + "}");
    }
    return new Line("runtime", time(((Annotation.Overhead) value).distribution()));
  }

  /** A name, in quotation marks if YAML needs them. */
  static String key(String name) {
    return PLAIN.matcher(name).matches() ? name : "'" + name.replace("'", "''") + "'";
  }

  /** Estimates are constant or exponential. */
  private static String time(Distribution time) {
    String[] parts =
        Durations.format(Math.max(time.mean(), Estimates.OPERATION))
            .replace(",", "")
            .split(" ", -1);
    String mean = number(Double.parseDouble(parts[0])) + parts[1];
    return time.scv() == 0 ? mean : "exp(" + mean + ")";
  }

  private static String number(double value) {
    return Durations.plain(value, 3);
  }
}
