package rendez.cli.findings;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.CallSite;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Span;

/**
 * Something in a program that costs delay or can stop it.
 *
 * @param id the stable name of its kind, such as {@code bottleneck}
 * @param subject what it is about, in names and without lines or figures, so that it can be matched
 *     across revisions
 * @param message sentences that stand alone
 * @param related other places that take part
 * @param fails whether it fails a gate
 * @param suppression the reason that a comment gives for accepting it
 */
public record Finding(
    String id,
    Diagnostic.Severity severity,
    Span span,
    String subject,
    String message,
    List<Span> related,
    @Nullable Remedy remedy,
    boolean fails,
    @Nullable String suppression) {

  /** Whether it gives exit status 1. */
  public boolean failsGate() {
    return fails && suppression == null;
  }

  public Finding withFails(boolean other) {
    return new Finding(id, severity, span, subject, message, related, remedy, other, suppression);
  }

  /** The same, accepted for a reason, so that it fails nothing. */
  Finding suppressed(String reason) {
    return new Finding(id, severity, span, subject, message, related, remedy, false, reason);
  }

  /**
   * A change, and what solving the changed model gave.
   *
   * @param gains the calls that it changes most, largest gain first
   */
  public record Remedy(String change, List<Gain> gains) {}

  /** The mean delay of a call without and with a change. */
  public record Gain(CallSite call, double before, double after) {}
}
