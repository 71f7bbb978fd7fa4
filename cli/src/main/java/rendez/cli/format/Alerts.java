package rendez.cli.format;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rendez.cli.findings.Finding;
import rendez.cli.report.Change;
import rendez.cli.report.Comparison;
import rendez.cli.report.Page;
import rendez.cli.report.Review;
import rendez.cli.report.SourceText;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Diagnostic.Severity;
import rendez.solver.model.Span;

/**
 * Picks what a code review shows. It shows an alert only on a changed line, so a delay that rose is
 * reported at the edit that caused it.
 */
final class Alerts {
  private static final int CALLS_NAMED = 3;
  private static final int MOST_RELATED = 20;

  private final Review review;
  private final List<Alert> alerts = new ArrayList<>();

  private Alerts(Review review) {
    this.review = review;
  }

  /** The gravest first. */
  static List<Alert> of(Review review) {
    Alerts picked = new Alerts(review);
    Comparison comparison = review.comparison();
    if (comparison == null) {
      review.findings().forEach(finding -> picked.finding(finding, null));
      review.otherDiagnostics().stream()
          .filter(found -> found.severity() != Severity.NOTE)
          .forEach(picked::add);
    } else {
      picked.comparison(comparison);
    }
    return picked.alerts.stream().sorted(Comparator.comparing(Alert::severity)).toList();
  }

  private void comparison(Comparison comparison) {
    Map<Span, Span> causeOfCall = new HashMap<>();
    Map<Optional<Span>, List<Change>> byPlace = new LinkedHashMap<>();
    for (Change change : comparison.calls()) {
      if (change.kind() == Change.Kind.SLOWER || change.fails()) {
        Span call = change.site().span();
        Span place = change.causes().isEmpty() ? call : change.causes().get(0).span();
        byPlace.computeIfAbsent(Optional.ofNullable(place), key -> new ArrayList<>()).add(change);
        if (call != null && place != null) {
          causeOfCall.putIfAbsent(call, place);
        }
      }
    }
    byPlace.forEach((place, changes) -> regression(place.orElse(null), changes));
    comparison.introduced().forEach(found -> finding(found, causeOfCall.get(found.span())));
    if (alerts.stream().noneMatch(a -> a.severity() == Severity.ERROR && a.suppression() == null)) {
      comparison.failures().forEach(why -> add(ComparisonDiagnostic.GATE_FAILED.at(null, why)));
    }
    comparison
        .doubts()
        .forEach(why -> add(ComparisonDiagnostic.INCOMPLETE_COMPARISON.at(null, why)));
    review.report().remarks().stream()
        .filter(remark -> remark.severity() == Severity.ERROR)
        .forEach(this::add);
  }

  /** One alert for all the calls that one edit slows down. */
  private void regression(@Nullable Span place, List<Change> changes) {
    Change worst = changes.get(0);
    Change.Cause cause = worst.causes().isEmpty() ? null : worst.causes().get(0);
    List<String> sentences = new ArrayList<>();
    if (cause != null) {
      sentences.add(Wording.sentence(cause.what()));
    }
    changes.stream().limit(CALLS_NAMED).map(this::rise).forEach(sentences::add);
    if (changes.size() > CALLS_NAMED) {
      sentences.add("It slows " + Page.count(changes.size() - CALLS_NAMED, "more call") + ".");
    }
    if (changes.stream().anyMatch(Change::estimated)) {
      sentences.add("These figures rest on estimates.");
    }
    Set<Alert.Related> related = new LinkedHashSet<>();
    for (Change change : changes) {
      if (change.site().span() != null) {
        related.add(new Alert.Related(change.site().span(), rise(change)));
      }
      change.causes().stream()
          .skip(1)
          .forEach(
              more -> related.add(new Alert.Related(more.span(), Wording.sentence(more.what()))));
    }
    alerts.add(
        new Alert(
            ComparisonDiagnostic.DELAY_REGRESSION.id(),
            changes.stream().anyMatch(Change::fails) ? Severity.ERROR : Severity.WARNING,
            place,
            cause == null ? SourceText.call(worst.site()) : withoutFigures(cause.text()),
            String.join(" ", sentences),
            related.stream().limit(MOST_RELATED).toList(),
            null));
  }

  private String rise(Change change) {
    return "The delay of "
        + Wording.call(change.site())
        + " goes "
        + Wording.fromTo(review.report(), change.before(), change.after())
        + ".";
  }

  /** A finding at its own line, or at the edit that slowed down the call there. */
  private void finding(Finding finding, @Nullable Span cause) {
    boolean moved = cause != null && !cause.equals(finding.span());
    Stream<Span> related =
        Stream.concat(Stream.ofNullable(moved ? finding.span() : null), finding.related().stream());
    String message = finding.message() + " " + Wording.remedy(review.report(), finding);
    alerts.add(
        new Alert(
            finding.id(),
            finding.fails() && finding.suppression() == null ? Severity.ERROR : finding.severity(),
            moved ? cause : finding.span(),
            finding.subject(),
            (moved ? "At " + finding.span().location() + ": " : "") + message.strip(),
            related
                .distinct()
                .limit(MOST_RELATED)
                .map(span -> new Alert.Related(span, span.location()))
                .toList(),
            finding.suppression()));
  }

  private void add(Diagnostic found) {
    alerts.add(
        new Alert(
            found.id(),
            found.severity(),
            found.span(),
            withoutFigures(found.message()),
            found.message(),
            List.of(),
            null));
  }

  private static String withoutFigures(String text) {
    return text.replaceAll("\\b\\d[\\d.,_]*( ?[mun]?s\\b)?|\\s", "");
  }
}
