package rendez.extractor.ada.semantic;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.Span;

/**
 * A body or block.
 *
 * @param master names it as the master of the tasks that it declares (RM 9.3)
 * @param end where a return statement for it goes
 * @param finalizers the calls that finalize its controlled objects, in the order to make them
 */
public record Code(
    Span span,
    String master,
    Label end,
    List<Action> declarations,
    List<Action> statements,
    List<Handler> handlers,
    List<Action> finalizers) {
  /** The master of library-level tasks. */
  public static final String ENVIRONMENT = "environment";

  /** An exception handler. With no exceptions named, it takes all others. */
  public record Handler(Span span, List<Entity> exceptions, List<Action> body) {}

  /** All of its actions, in text order. */
  public List<Action> actions() {
    List<Action> all = new ArrayList<>(declarations);
    all.addAll(statements);
    handlers.forEach(handler -> all.addAll(handler.body()));
    all.addAll(finalizers);
    return all;
  }

  /** The returned value, if returning one is all that the code does. */
  public @Nullable Term soleValue() {
    return declarations.isEmpty()
            && handlers.isEmpty()
            && statements.size() == 1
            && statements.get(0) instanceof Action.Return only
        ? only.value()
        : null;
  }
}
