package rendez.extractor.occam.network;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.Expr;
import rendez.solver.model.Span;

/**
 * A call of a PROC whose code is not followed.
 *
 * @param endless whether it is taken to go on for ever, or to use each channel once
 */
public record Stranger(Span span, Reach reach, List<End> ends, boolean endless) {
  /**
   * One channel that it is given.
   *
   * @param inputs whether it inputs from it; null if the call does not say
   */
  public record End(Expr channel, @Nullable Boolean inputs) {}
}
