package rendez.solver.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An entry, procedure or function of a protected object.
 *
 * @param barrier null for a procedure or function
 * @param readOnly whether it is a function, after which barriers are not evaluated again
 */
public record Operation(Entry entry, @Nullable Barrier barrier, boolean readOnly, List<Step> body) {
  /**
   * The condition that lets callers in.
   *
   * @param prepare the functions that {@code open} depends on. Only their effect on variables
   *     counts: they take no time and call nobody.
   */
  public record Barrier(Span span, List<Step> prepare, Expr open) {}
}
