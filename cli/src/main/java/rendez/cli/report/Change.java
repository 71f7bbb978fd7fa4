package rendez.cli.report;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.CallSite;
import rendez.solver.model.Span;

/**
 * One call before and after.
 *
 * @param site as it is now; for a removed call, as it was
 * @param before its mean delay, if it had one
 * @param fails whether it fails the gate on regressions
 * @param causes the edits behind it, the weightiest first
 */
public record Change(
    CallSite site,
    Kind kind,
    @Nullable Double before,
    @Nullable Double after,
    boolean estimated,
    boolean fails,
    List<Cause> causes) {

  /** By how much its delay rose; null unless both sides have one. */
  public @Nullable Double difference() {
    return before == null || after == null ? null : after - before;
  }

  /** How it changed. A difference within the noise is none. */
  public enum Kind {
    SLOWER,
    FASTER,
    NEW,
    REMOVED,
    SAME
  }

  /**
   * An edit.
   *
   * @param span in the new sources; for a deletion, the line that now stands there
   * @param text that line of source
   * @param what a phrase, such as "adds 4.0 ms to the body of accept Get"
   * @param removal whether what it names has gone, so that {@code text} has no part in it
   */
  public record Cause(Span span, String text, String what, boolean removal) {}
}
