package rendez.cli.findings;

import java.util.ArrayList;
import java.util.List;
import rendez.extractor.timing.Spelling;
import rendez.solver.Durations;
import rendez.solver.model.CallSite;
import rendez.solver.model.Distribution;
import rendez.solver.model.Span;
import rendez.solver.model.Step;

/** How findings and traces write calls and numbers. */
final class Words {
  private Words() {}

  static String call(CallSite site) {
    return site.caller() + " -> " + site.qualifiedEntry();
  }

  /** What a task does at a step that may block. */
  static String blocking(Step step) {
    return step instanceof Step.Call call ? "calls " + call.target().actor() : "sleeps";
  }

  /** As in {@code lines 3 to 5 and 8}. */
  static String lines(List<Span> spans) {
    List<String> runs = new ArrayList<>();
    for (int i = 0, first = 0; i < spans.size(); i++) {
      if (i + 1 == spans.size() || spans.get(i + 1).line() > spans.get(i).endLine() + 1) {
        int from = spans.get(first).line();
        int to = spans.get(i).endLine();
        runs.add(from == to ? "" + from : from + " to " + to);
        first = i + 1;
      }
    }
    String all = Spelling.listed(runs);
    return (all.contains(" ") ? "lines " : "line ") + all;
  }

  static String percent(double share) {
    return Math.round(100 * Math.min(1, share)) + " %";
  }

  static String number(double value) {
    return Durations.plain(value, 6);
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
