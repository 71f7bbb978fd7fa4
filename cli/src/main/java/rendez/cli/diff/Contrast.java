package rendez.cli.diff;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.Function;
import rendez.cli.findings.Finding;
import rendez.cli.findings.FindingKind;
import rendez.cli.report.Change;
import rendez.cli.report.Comparison;
import rendez.cli.report.Page;

/** Two sides held against each other: the changes, the findings that came and went, the gates. */
final class Contrast {
  private static final Comparator<Change> LARGEST_FIRST =
      Comparator.comparing((Change change) -> !change.fails())
          .thenComparing(change -> change.kind() == Change.Kind.SAME)
          .thenComparingDouble(change -> -(float) size(change));

  private final Side base;
  private final Side head;
  private final Tolerance tolerance;
  private final Pairing<Delay> calls;

  Contrast(Side base, Side head, Tolerance tolerance) {
    this.base = base;
    this.head = head;
    this.tolerance = tolerance;
    this.calls = CallMatcher.match(base, head);
  }

  long hiddenInNoise() {
    return count(tolerance::mayHideChange);
  }

  long nearGate() {
    return count(tolerance::isNearGate);
  }

  private long count(BiPredicate<Delay, Delay> test) {
    return calls.pairs().entrySet().stream()
        .filter(pair -> test.test(pair.getValue(), pair.getKey()))
        .count();
  }

  /** The calls that are not the same. */
  List<Attribution.Shift> shifts() {
    List<Attribution.Shift> shifts = new ArrayList<>();
    changes(
        shift -> {
          shifts.add(shift);
          return List.of();
        });
    return shifts;
  }

  private List<Change> changes(Function<Attribution.Shift, List<Change.Cause>> causes) {
    List<Change> changes = new ArrayList<>();
    for (Delay now : head.calls()) {
      Delay was = calls.pairs().get(now);
      Change.Kind kind = was == null ? Change.Kind.NEW : tolerance.kind(was, now);
      changes.add(
          new Change(
              now.site(),
              kind,
              was == null ? null : was.mean(),
              now.mean(),
              now.estimated() || (was != null && was.estimated()),
              was != null && tolerance.fails(was, now),
              kind == Change.Kind.SAME
                  ? List.of()
                  : causes.apply(
                      new Attribution.Shift(was == null ? null : was.site(), now.site()))));
    }
    for (Delay was : calls.removed()) {
      List<Change.Cause> why = causes.apply(new Attribution.Shift(was.site(), null));
      changes.add(
          new Change(
              was.site(), Change.Kind.REMOVED, was.mean(), null, was.estimated(), false, why));
    }
    changes.sort(LARGEST_FIRST);
    return changes;
  }

  private static double size(Change change) {
    if (change.before() != null && change.after() != null) {
      return Math.abs(change.after() - change.before());
    } else if (change.kind() == Change.Kind.SLOWER || change.kind() == Change.Kind.FASTER) {
      return Double.POSITIVE_INFINITY;
    }
    return Objects.requireNonNullElse(
        change.after(), Objects.requireNonNullElse(change.before(), 0.0));
  }

  /** Findings are the same if their ids and subjects are. An older report gives no subjects. */
  Pairing<Finding> findings() {
    Pairing<Finding> findings = new Pairing<>(base.findings(), head.findings());
    findings.by(finding -> List.of(finding.id(), finding.subject()));
    findings.by(finding -> unnamed(finding, base, head), finding -> unnamed(finding, head, base));
    findings.by(finding -> finding.subject().isEmpty() ? finding.id() : null, Finding::id);
    return findings;
  }

  /** Without the names that the other side lacks, which may have been changed. */
  private static List<String> unnamed(Finding finding, Side own, Side other) {
    Set<String> lacking = new TreeSet<>(Comparator.<String>reverseOrder());
    lacking.addAll(own.actors());
    lacking.removeAll(other.actors());
    String subject = finding.subject().toLowerCase(Locale.ROOT);
    for (String name : lacking) {
      subject = subject.replace(name, "");
    }
    return List.of(finding.id(), subject);
  }

  Comparison comparison(
      String name,
      Function<Attribution.Shift, List<Change.Cause>> causes,
      List<String> otherFailures,
      List<String> doubts) {
    List<Change> changes = changes(causes);
    Pairing<Finding> findings = findings();
    List<String> failures = new ArrayList<>(otherFailures);
    long regressions = changes.stream().filter(Change::fails).count();
    if (regressions > 0) {
      failures.add(
          "The delay of %s rises by more than %s %%."
              .formatted(
                  Page.count(regressions, "call"),
                  new BigDecimal(100 * requireNonNull(tolerance.gate()))
                      .round(MathContext.DECIMAL32)
                      .stripTrailingZeros()
                      .toPlainString()));
    }
    for (Finding finding : head.findings()) {
      boolean oldDeadlock =
          finding.id().equals(FindingKind.DEADLOCK.id()) && findings.pairs().containsKey(finding);
      if (finding.failsGate() && !oldDeadlock) {
        failures.add(finding.span().location() + ": " + finding.message());
      }
    }
    return new Comparison(name, changes, findings.added(), findings.removed(), failures, doubts);
  }
}
