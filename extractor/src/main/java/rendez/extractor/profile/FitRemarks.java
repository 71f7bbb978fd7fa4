package rendez.extractor.profile;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rendez.extractor.profile.Match.Quality;
import rendez.extractor.profile.Reading.Timing;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Span;

/** What the report says about how profiles fit the source. */
final class FitRemarks {
  /** Past this share of the processor time, the probes change the queues that they watch. */
  private static final double HEAVY_PROBES = 0.1;

  /** A change to code that takes less than this, in seconds, is not worth a warning. */
  private static final double TRIFLE = 20e-6;

  private final List<Diagnostic> diagnostics = new ArrayList<>();

  List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  void unusable(String profile) {
    report(
        ProfileDiagnostic.PROFILE_UNUSABLE,
        null,
        "Nothing in " + profile + " is in these sources, so it is of another program.");
  }

  void overhead(String profile, double share) {
    if (share > HEAVY_PROBES) {
      report(
          ProfileDiagnostic.PROFILE_OVERHEAD,
          null,
          "The probes took %s %% of the processor time in %s. The times are corrected for that, but short ones are rough, and the measured delays and rates are those of a slower program."
              .formatted(Math.round(100 * share), profile));
    }
  }

  private static boolean matters(Profile.Site<Timing> site) {
    return site.samples().stream()
        .map(Profile.Sample::reading)
        .anyMatch(timing -> timing.busy().mean() + timing.blocked().mean() >= TRIFLE);
  }

  void timed(Match<Timing> match) {
    Signature then = match.site().at();
    if (match.site().samples().isEmpty()) {
      if (then.whole()) {
        report(
            ProfileDiagnostic.PROFILE_NOT_RUN,
            match.span(),
            "This did not run to its end while the program was profiled, so its time is estimated.");
      }
    } else if (match.quality() == Quality.STALE && (then.whole() || matters(match.site()))) {
      stale(match, "time");
    } else if (match.quality() == Quality.MOVED && matters(match.site())) {
      report(
          ProfileDiagnostic.PROFILE_MOVED,
          match.span(),
          "This takes the time that was measured for " + describe(then) + ".");
    }
  }

  void stale(Match<?> match, String figures) {
    report(
        ProfileDiagnostic.PROFILE_STALE,
        match.span(),
        "This code, or code that it calls, has changed since it was profiled. It keeps the %s of %s, which may no longer hold. Profile again, or annotate it."
            .formatted(figures, describe(match.site().at())));
  }

  void missing(Wanted wanted) {
    report(
        ProfileDiagnostic.PROFILE_MISSING,
        wanted.span(),
        wanted.signature().quoted()
            + " is not in the profile, so its time is estimated, but for any parts that have moved"
            + " into it. Profile again, or add '-- rendez: time T'.");
  }

  void gone(String name, Profile.Site<Timing> site) {
    if (matters(site)) {
      report(
          ProfileDiagnostic.PROFILE_UNMATCHED,
          null,
          name + " has a time for " + describe(site.at()) + ", which is no longer in the sources.");
    }
  }

  private static String describe(Signature then) {
    return then.quoted()
        + " in "
        + then.unit()
        + (then.accept().isEmpty() ? "" : " (accept " + then.accept() + ")");
  }

  private void report(ProfileDiagnostic kind, @Nullable Span span, String message) {
    diagnostics.add(kind.at(span, message));
  }
}
