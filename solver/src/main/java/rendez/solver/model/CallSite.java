package rendez.solver.model;

import org.jspecify.annotations.Nullable;

/**
 * One row of results: a call or requeue statement, as run by one actor on another.
 *
 * @param span null in a model that has no source
 * @param from the name of the caller's own entry whose accept or entry body holds the call
 * @param entry the name of the called entry
 */
public record CallSite(
    @Nullable Span span, String caller, @Nullable String from, String server, String entry) {

  /** The same statement, whichever entry of its caller it runs in. */
  public CallSite withoutFrom() {
    return new CallSite(span, caller, null, server, entry);
  }

  /** As in {@code Store.Get}. */
  public String qualifiedEntry() {
    return server + "." + entry;
  }
}
