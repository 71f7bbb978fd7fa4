package rendez.extractor.ada.resolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rendez.extractor.ada.semantic.Action;
import rendez.extractor.ada.semantic.Code;
import rendez.extractor.ada.semantic.Entity;
import rendez.extractor.ada.semantic.Label;
import rendez.extractor.ada.semantic.Subprogram;
import rendez.extractor.ada.semantic.Term;
import rendez.extractor.ada.semantic.Terms;
import rendez.extractor.ada.syntax.Body;
import rendez.extractor.ada.syntax.Declaration;
import rendez.extractor.ada.syntax.Expression;
import rendez.extractor.ada.syntax.Implementation;
import rendez.extractor.source.FileFault;
import rendez.solver.model.Span;

/** Resolves bodies and blocks. */
final class Bodies {
  private final Library library;

  Bodies(Library library) {
    this.library = library;
  }

  /** The scope inside a subprogram or entry body, with its parameters declared. */
  static Scope enter(Subprogram subprogram, Scope around) {
    return around.enter(parametersOf(subprogram), subprogram.name(), subprogram);
  }

  static Region parametersOf(Subprogram subprogram) {
    Region region = new Region(subprogram);
    subprogram.parameters().forEach(parameter -> region.declare(Names.key(parameter), parameter));
    return region;
  }

  /** A body that only makes a call or returns a value. */
  static Code evaluating(Subprogram subprogram, Span span, Term term) {
    Label end = new Label();
    Action action =
        subprogram.result() == null
            ? new Action.Evaluate(span, term)
            : new Action.Return(span, end, subprogram.result(), term);
    return new Code(span, subprogram.name(), end, List.of(), List.of(action), List.of(), List.of());
  }

  Code of(Subprogram subprogram, Declaration.Subprogram text, Scope around) {
    Scope inside = enter(subprogram, around);
    if (text.implementation() instanceof Implementation.Statements statements) {
      return code(statements.body(), text.span(), inside, subprogram);
    }
    Term value =
        text.implementation() instanceof Implementation.Value expression
            ? new Expressions(library, inside, text.span())
                .term(expression.value(), subprogram.resultType())
            : Terms.UNKNOWN;
    return evaluating(subprogram, text.span(), value);
  }

  /** A body that return statements leave; {@code callable} is null for a task or package. */
  Code code(Body body, Span span, Scope inside, @Nullable Subprogram callable) {
    Label end = new Label();
    return block(body, span, inside, new Exits(callable, end, null, Map.of()), end);
  }

  Code block(Body body, Span span, Scope region, Exits exits, Label end) {
    try {
      return resolve(body, span, region, exits, end);
    } catch (RuntimeException | StackOverflowError failure) {
      throw FileFault.at(span, failure);
    }
  }

  private Code resolve(Body body, Span span, Scope region, Exits exits, Label end) {
    String master = region.home().prefix() + ":" + span.line() + ":" + span.column();
    Scope inside = region.underMaster(master);
    List<Action> declarations = new Declarations(library, inside).declareAll(body.declarations());
    Statements statements = new Statements(library, inside, exits);
    return new Code(
        span,
        master,
        end,
        declarations,
        statements.resolve(body.statements()),
        body.handlers().stream().map(handler -> handler(handler, inside, exits)).toList(),
        finalizers(declarations));
  }

  private Code.Handler handler(Body.Handler handler, Scope around, Exits exits) {
    Expressions expressions = new Expressions(library, around, handler.span());
    List<Entity> exceptions =
        handler.choices().stream()
            .filter(choice -> !(choice instanceof Expression.Others))
            .map(expressions::entity)
            .toList();
    Region region = new Region(null);
    if (handler.occurrence() != null) {
      region.declare(handler.occurrence().key(), new Outsider(handler.occurrence().text()));
    }
    Statements statements = new Statements(library, around.enter(region), exits);
    return new Code.Handler(handler.span(), exceptions, statements.resolve(handler.statements()));
  }

  private List<Action> finalizers(List<Action> declarations) {
    List<Action> finalizers = new ArrayList<>();
    for (Action action : declarations) {
      if (action instanceof Action.Declare declare) {
        finalizers.addAll(
            0, new ControlledObjects(library.facts(), declare.datum()).finalization());
      }
    }
    return finalizers;
  }
}
