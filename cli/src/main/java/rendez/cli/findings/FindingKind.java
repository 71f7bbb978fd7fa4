package rendez.cli.findings;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.Diagnostic.Severity;
import rendez.solver.model.DiagnosticKind;
import rendez.solver.model.Span;

/** The kinds of finding, the gravest first. Some share their id with a diagnostic of the solver. */
public enum FindingKind implements DiagnosticKind {
  /** Tasks wait for each other for ever. */
  DEADLOCK(Severity.ERROR),
  /** The same, in a run whose course depended on a guess. */
  POSSIBLE_DEADLOCK(Severity.WARNING),
  /** A call's mean delay, or a percentile of it, is more than its budget allows. */
  OVER_BUDGET(Severity.ERROR),
  /** A periodic task is late for its next release. */
  PERIOD_OVERRUN(Severity.WARNING),
  /** An urgent task waits for a less urgent one that is kept from its processor. */
  PRIORITY_INVERSION(Severity.WARNING),
  /** A delay or an entry call inside a protected action. */
  BLOCKING_IN_PROTECTED(Severity.WARNING),
  /** A delay or a call that has to wait, inside an accept body. */
  BLOCKING_IN_RENDEZVOUS(Severity.WARNING),
  /** Statements at the end of an accept body that could follow it instead. */
  WORK_IN_RENDEZVOUS(Severity.WARNING),
  /** A select statement that a loop tries again and again. */
  POLLING_SELECT(Severity.WARNING),
  /** A timed call that mostly gives up. */
  CALL_GIVES_UP(Severity.WARNING),
  /** Callers wait for room in a buffer, and more room would help. */
  BUFFER_TOO_SMALL(Severity.WARNING),
  /** Callers wait for one of a pool of tasks or resources, and more of them would help. */
  POOL_TOO_SMALL(Severity.WARNING),
  /** The server or processor that limits the rest. */
  BOTTLENECK(Severity.NOTE),
  /** A comment suppresses a finding that is not there. */
  UNUSED_SUPPRESSION(Severity.NOTE),
  /** The effort for trying changes ran out, so findings may be missing. It is a diagnostic. */
  UNTRIED_CHANGES(Severity.NOTE);

  private final Severity severity;

  FindingKind(Severity severity) {
    this.severity = severity;
  }

  @Override
  public Severity severity() {
    return severity;
  }

  /** The ids that a finding can have. */
  public static List<String> ids() {
    return Stream.of(values())
        .filter(kind -> kind != UNTRIED_CHANGES)
        .map(FindingKind::id)
        .toList();
  }

  /** A finding of this kind that nothing suppresses. */
  Finding found(
      Span span,
      String subject,
      String message,
      List<Span> related,
      Finding.@Nullable Remedy remedy) {
    boolean fails = this == DEADLOCK || this == OVER_BUDGET || this == PERIOD_OVERRUN;
    List<Span> others = related.stream().filter(other -> !other.equals(span)).distinct().toList();
    return new Finding(id(), severity, span, subject, message, others, remedy, fails, null);
  }
}
