package rendez.extractor.ada.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import rendez.extractor.ada.relevance.Load;
import rendez.extractor.ada.semantic.Code;
import rendez.extractor.ada.semantic.ConcurrentUnit;
import rendez.extractor.ada.semantic.Entity;
import rendez.extractor.ada.semantic.Subprogram;
import rendez.extractor.ada.semantic.Type;
import rendez.extractor.simplify.Fold;
import rendez.solver.model.Actor;
import rendez.solver.model.Expr;
import rendez.solver.model.Pause;
import rendez.solver.model.Span;
import rendez.solver.model.Step;

/** Makes each load from outside a row of callers, so that its calls are reported like any other. */
final class OutsideLoads {

  private final Draft draft;
  private final Frame library;

  OutsideLoads(Draft draft, Frame library) {
    this.draft = draft;
    this.library = library;
  }

  /**
   * Starts the callers of what the main subprogram, or one that it calls, has just declared. They
   * depend on the same master as those {@code objects}, so that servers wait for them.
   */
  void startLocal(Cursor at, List<Place> objects) {
    if (at.frame() == library || at.frame().row != library.row) {
      return;
    }
    List<Row> rows = new ArrayList<>();
    objects.forEach(
        object -> object.storage().forEach(part -> Stream.ofNullable(part.row).forEach(rows::add)));
    for (Load load : draft.relevance.loads()) {
      Entity owner = load.subject().owner();
      if ((owner instanceof Subprogram && at.frame().enclosing(owner) == at.frame())
          || rows.stream()
              .anyMatch(row -> row.operations().contains(load.subject()) && reaches(load, row))) {
        start(load, at, at.flow().scope().master());
      }
    }
  }

  /** Starts all other callers, as dependents of the environment task. */
  void startRest(Cursor at) {
    draft.relevance.loads().forEach(load -> start(load, at, Code.ENVIRONMENT));
  }

  /** Whether a load may go to a row that has its subject. */
  static boolean reaches(Load load, Row row) {
    return load.object() == null || load.object().equals(row.name);
  }

  private void start(Load load, Cursor at, String master) {
    Row row = frameOf(load, at.frame()).row;
    if (!draft.output().rows.contains(row)) {
      draft.require(row);
      draft.useMaster(master);
      at.emit(new Step.Spawn(load.subject().span(), row.name, Expr.ZERO, row.callers(), master));
    }
  }

  Actor actor(Row row, Load load) {
    Span span = load.subject().span();
    Cursor at = Cursor.start(draft, frameOf(load, library), span);
    at.emit(new Step.Sleep(span, new Pause.For(load.think())));
    // Only a subprogram is work for the caller; the statement that calls is not in the tree.
    new Actions(at.withTimed(load.subject().owner() instanceof Type)).lower(List.of(load.call()));
    Expr priority =
        Fold.number(
            load.interrupt() ? ConcurrentUnit.INTERRUPT_PRIORITY : Actor.Task.DEFAULT_PRIORITY);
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

  /** The frame of the callers, who see the objects of the frame that first starts them. */
  private Frame frameOf(Load load, Frame outer) {
    return library.keep(
        new Key(load, OutsideLoads.class),
        Frame.class,
        () -> {
          String called =
              load.object() == null
                  ? load.subject().name()
                  : load.object() + "." + load.subject().simpleName();
          String name = (load.interrupt() ? "Interrupt of " : "Callers of ") + called;
          Row row = new Row(draft.unique("actor ", name), null, outer, library.row);
          row.standFor(load, load.callers());
          return new Frame(null, outer, row, null);
        });
  }
}
