package rendez.extractor.ada.lower;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import rendez.extractor.ada.semantic.Code;
import rendez.extractor.ada.semantic.Entity;
import rendez.extractor.ada.semantic.Label;
import rendez.extractor.problem.ExtractionProblem;
import rendez.extractor.simplify.Simplifier;
import rendez.extractor.timing.Estimates;
import rendez.solver.model.Expr;
import rendez.solver.model.Span;
import rendez.solver.model.Step;

/** Lowers bodies and blocks, and the jumps and exceptions that leave them (RM 5.6, 7.6.1, 11.4). */
final class Blocks {
  private final Cursor at;

  Blocks(Cursor at) {
    this.at = at;
  }

  /** The body of a subprogram, task, entry or accept statement. */
  void body(Code code) {
    body(code, false);
  }

  void taskBody(Code code) {
    body(code, true);
  }

  void block(Code code) {
    block(code, false);
  }

  private void body(Code code, boolean task) {
    String end = at.draft().label();
    at.emit(
        new Step.Block(
            at.span(),
            end,
            at.inside(new Flow.Boundary(end, task))
                .collect(inside -> new Blocks(inside).block(code, task))));
  }

  private void block(Code code, boolean task) {
    Cursor scope =
        at.inside(new Flow.Scope(code.master(), new ArrayList<>(), code.finalizers())).aside();
    new Actions(scope.withLast(false)).lower(code.declarations());
    if (task && !scope.out().stream().allMatch(Blocks::isPrivateToTask)) {
      scope.emit(new Step.Activated(at.span()));
    }
    new Creations(scope).activate("");
    new Blocks(scope).labelled(code.end(), inside -> new Blocks(inside).handled(code));
    if (at.draft().isMaster(code.master())) {
      at.emit(new Step.Master(at.located(code.span()), code.master(), scope.out()));
    } else {
      at.out().addAll(scope.out());
    }
    new Actions(at.withLast(false)).lowerImplicit(code.finalizers());
  }

  /** Whether it makes no difference if the activator goes on before this step has run. */
  private static boolean isPrivateToTask(Step step) {
    return Estimates.isWork(step)
        || (step instanceof Step.Assign assign
            && assign.index().equals(Expr.SELF)
            && Value.of(assign.value()).isStable());
  }

  void labelled(Label end, Consumer<Cursor> writer) {
    String name = at.draft().label();
    at.emit(new Step.Block(at.span(), name, at.inside(new Flow.Exit(end, name)).collect(writer)));
  }

  void jump(Label target) {
    leave(at.flow().upTo(target), null);
  }

  /** Goes to the handler in the same body, or else ends that body as a return would. */
  void raise(@Nullable Entity exception) {
    List<Flow> crossed =
        at.flow()
            .upTo(
                construct ->
                    construct instanceof Flow.Boundary || handlerFor(construct, exception) != null);
    if (!crossed.isEmpty()
        && crossed.get(crossed.size() - 1).construct() instanceof Flow.Boundary end
        && !end.task()) {
      at.report(
          ExtractionProblem.EXCEPTION_NOT_FOLLOWED,
          "This exception is not followed into the caller, which goes on as after a return.");
    }
    leave(crossed, exception);
  }

  /** Ends the innermost accept statement or entry body. */
  void leaveBody() {
    leave(at.flow().upTo(Flow.Boundary.class::isInstance), null);
  }

  private void leave(List<Flow> crossed, @Nullable Entity exception) {
    if (crossed.isEmpty()) {
      return;
    }
    for (Flow flow : crossed) {
      if (flow.construct() instanceof Flow.Scope scope && flow.outer() != null) {
        new Actions(at.with(flow.outer()).withLast(false)).lowerImplicit(scope.finalizers());
      }
    }
    Flow.Construct last = crossed.get(crossed.size() - 1).construct();
    String block =
        last instanceof Flow.Exit exit
            ? exit.block()
            : last instanceof Flow.Boundary end ? end.block() : handlerFor(last, exception);
    at.emit(new Step.Leave(at.span(), requireNonNull(block)));
  }

  private static @Nullable String handlerFor(Flow.Construct construct, @Nullable Entity exception) {
    if (construct instanceof Flow.Handlers handlers) {
      for (int i = 0; i < handlers.handlers().size(); i++) {
        List<Entity> named = handlers.handlers().get(i).exceptions();
        if (named.isEmpty() || (exception != null && named.contains(exception))) {
          return handlers.blocks().get(i);
        }
      }
    }
    return null;
  }

  /** Each handler follows a block that holds the statements and the handlers before it. */
  private void handled(Code code) {
    List<Code.Handler> handlers = code.handlers();
    if (handlers.isEmpty()) {
      new Actions(at).lower(code.statements());
      return;
    }
    List<String> blocks = handlers.stream().map(handler -> at.draft().label()).toList();
    List<Step> steps =
        at.inside(new Flow.Handlers(handlers, blocks))
            .collect(inside -> new Actions(inside).lower(code.statements()));
    for (int i = 0; i < handlers.size(); i++) {
      Code.Handler handler = handlers.get(i);
      Span span = at.located(handler.span());
      if (handler.body().stream().anyMatch(at.relevance()::blocks)) {
        // Exceptions that the body does not raise itself are taken not to happen.
        steps.add(0, Simplifier.never(span, List.of(new Step.Leave(span, blocks.get(i)))));
      }
    }
    for (int i = 0; i < handlers.size(); i++) {
      Cursor next = at.aside();
      steps.addAll(at.collect(inside -> new Blocks(inside).jump(code.end())));
      next.emit(new Step.Block(at.span(), blocks.get(i), steps));
      new Actions(next.withLast(false)).lower(handlers.get(i).body());
      steps = next.out();
    }
    at.out().addAll(steps);
  }
}
