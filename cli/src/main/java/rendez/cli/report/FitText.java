package rendez.cli.report;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rendez.extractor.profile.ProfileFit;
import rendez.solver.Durations;
import rendez.solver.model.Method;
import rendez.solver.model.Prediction;

/** Says how well a profile fits the sources. */
final class FitText {
  private FitText() {}

  static String summary(ProfileFit fit, Prediction prediction) {
    int parts = fit.matched() + fit.moved() + fit.stale() + fit.missing();
    String rest =
        Stream.of(
                Map.entry(fit.moved(), " moved"),
                Map.entry(fit.stale(), " changed"),
                Map.entry(fit.missing(), " new"),
                Map.entry(fit.unmatched(), " no longer in the sources"))
            .filter(part -> part.getKey() > 0)
            .map(part -> ", " + part.getKey() + part.getValue())
            .collect(Collectors.joining());
    boolean apart = fit.cores() > 0 && prediction.processors().isEmpty();
    return "Profile: "
        + Durations.format(fit.seconds())
        + (fit.cores() > 0 ? " on " + Page.count(fit.cores(), "core") : "")
        + "; "
        + (rest.isEmpty()
            ? "all " + parts + " parts match. "
            : fit.matched() + " of " + parts + " parts match" + rest + ". ")
        + "The measured delays are those of the program as it was profiled."
        + (fit.linux() && !apart && prediction.method() == Method.SIMULATE
            ? " Cores are shared as Linux shared them then, in slices and whatever the priorities."
            : "")
        + (apart
            ? " Here each task has a core of its own; to compare like with like, give --cores "
                + fit.cores()
                + "."
            : "");
  }
}
