package rendez.extractor.ada.lower;

import java.util.List;
import rendez.extractor.ada.relevance.Load;
import rendez.extractor.ada.semantic.Code;
import rendez.extractor.simplify.Fold;
import rendez.solver.model.Actor;
import rendez.solver.model.Distribution;
import rendez.solver.model.Expr;
import rendez.solver.model.Pause;
import rendez.solver.model.Span;
import rendez.solver.model.Step;
import rendez.solver.model.Time;

/** Makes each load from outside a row of callers, so that its calls are reported like any other. */
final class OutsideLoads {
  /** So many independent callers are as good as a Poisson stream. */
  private static final int CALLERS = 256;

  private final Draft draft;
  private final Frame library;

  OutsideLoads(Draft draft, Frame library) {
    this.draft = draft;
    this.library = library;
  }

  /** Starts the callers, as dependents of the environment task, so that servers wait for them. */
  void start(Cursor at) {
    for (Load load : draft.relevance.loads()) {
      Row row = frameOf(load).row;
      draft.require(row);
      at.emit(
          new Step.Spawn(
              load.subject().span(), row.name, Expr.ZERO, row.callers(), Code.ENVIRONMENT));
    }
  }

  Actor actor(Row row, Load load) {
    Span span = load.subject().span();
    Cursor at = Cursor.start(draft, frameOf(load), span);
    at.emit(
        new Step.Sleep(
            span,
            new Pause.For(
                new Time(
                    new Distribution.Exponential(row.callers() / load.rate()), load.origin()))));
    new Actions(at).lower(List.of(load.call()));
    Expr priority =
        Fold.number(
            load.interrupt() ? ActorBodies.INTERRUPT_PRIORITY : ActorBodies.DEFAULT_PRIORITY);
    return new Actor.Task(
        row.name,
        row.name,
        span,
        Actor.Kind.ENVIRONMENT,
        ActorBodies.UNCOUNTED,
        priority,
        null,
        List.of(),
        List.of(new Step.Loop(span, null, at.out())));
  }

  private Frame frameOf(Load load) {
    return library.keep(
        new Key(load, OutsideLoads.class),
        Frame.class,
        () -> {
          String name =
              (load.interrupt() ? "Interrupt of " : "Callers of ") + load.subject().name();
          Row row = new Row(draft.unique("actor ", name), null, library, library.row);
          row.standFor(load, load.interrupt() ? 1 : CALLERS);
          return new Frame(null, library, row, null);
        });
  }
}
