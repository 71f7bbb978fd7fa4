package rendez.extractor.ada.resolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rendez.extractor.ada.semantic.Action;
import rendez.extractor.ada.semantic.Datum;
import rendez.extractor.ada.semantic.Label;
import rendez.extractor.ada.semantic.Term;
import rendez.extractor.ada.semantic.Terms;
import rendez.extractor.ada.syntax.Identifier;
import rendez.extractor.ada.syntax.Statement;
import rendez.extractor.problem.ExtractionProblem;
import rendez.solver.model.Span;

/** Resolves sequential statements (RM 5). Gotos become jumps out of enclosing blocks and loops. */
final class Statements {
  private final Library library;
  private final Scope scope;
  private final Exits exits;

  Statements(Library library, Scope scope, Exits exits) {
    this.library = library;
    this.scope = scope;
    this.exits = exits;
  }

  List<Action> resolve(List<Statement> statements) {
    for (int i = statements.size() - 1; i >= 0; i--) {
      if (statements.get(i) instanceof Statement.Label label) {
        return labelled(
            statements.subList(0, i), label, statements.subList(i + 1, statements.size()));
      }
    }
    List<Action> actions = new ArrayList<>();
    for (Statement statement : statements) {
      if (statement instanceof Statement.Raise raise && raise.message() != null) {
        actions.add(new Action.Evaluate(raise.span(), at(raise.span()).term(raise.message())));
      }
      if (statement instanceof Statement.Case choice) {
        actions.addAll(caseStatement(choice));
      } else {
        actions.add(resolve(statement));
      }
    }
    return actions;
  }

  Action resolve(Statement statement) {
    Span span = statement.span();
    Expressions expressions = at(span);
    if (statement instanceof Statement.Assignment assignment) {
      Term target = new Names(expressions).referent(expressions.term(assignment.target()));
      expressions.assigningTo(target);
      return new Action.Assign(span, target, expressions.term(assignment.value(), target.type()));
    } else if (statement instanceof Statement.Call call) {
      return new Action.Evaluate(span, expressions.call(call.name()));
    } else if (statement instanceof Statement.If choice) {
      return ifStatement(choice);
    } else if (statement instanceof Statement.Loop loop) {
      return loop(loop);
    } else if (statement instanceof Statement.Block block) {
      return block(block);
    } else if (statement instanceof Statement.Exit exit) {
      Action jump =
          jump(span, exit.loop() == null ? exits.loop() : exits.named().get(exit.loop().key()));
      return exit.condition() == null
          ? jump
          : new Action.If(
              span,
              List.of(new Action.Arm(span, expressions.condition(exit.condition()), List.of(jump))),
              false);
    } else if (statement instanceof Statement.Goto jump) {
      return jump(span, exits.named().get(jump.label().key()));
    } else if (statement instanceof Statement.Return back) {
      Datum result = result();
      return result == null || back.value() == null
          ? new Action.Return(span, exits.end(), null, null)
          : new Action.Return(
              span, exits.end(), result, expressions.term(back.value(), result.type()));
    } else if (statement instanceof Statement.ExtendedReturn back) {
      return extendedReturn(back);
    } else if (statement instanceof Statement.Raise raise) {
      return new Action.Raise(
          span, raise.exception() == null ? null : expressions.entity(raise.exception()));
    }
    return new TaskingStatements(this, expressions, exits).resolve(statement);
  }

  Expressions at(Span span) {
    return new Expressions(library, scope, span);
  }

  /**
   * The statements around the last label of a sequence. A goto before the label leaves a block that
   * ends there; one after it starts another round of a loop that begins there.
   */
  private List<Action> labelled(
      List<Statement> before, Statement.Label label, List<Statement> after) {
    Span span = label.span();
    String key = label.name().key();
    Label forward = new Label();
    List<Action> actions = new ArrayList<>();
    actions.add(
        new Action.Labelled(
            span, forward, inside(scope, exits.with(key, forward)).resolve(before)));
    Label again = new Label();
    List<Action> rest = new ArrayList<>(inside(scope, exits.with(key, again)).resolve(after));
    if (rest.stream().noneMatch(action -> jumpsTo(action, again))) {
      actions.addAll(rest);
      return actions;
    }
    Label done = new Label();
    rest.add(new Action.Jump(span, done));
    actions.add(
        new Action.Loop(
            span, span, done, null, null, List.of(new Action.Labelled(span, again, rest))));
    return actions;
  }

  private static boolean jumpsTo(Action action, Label label) {
    return (action instanceof Action.Jump jump && jump.to() == label)
        || (!(action instanceof Action.Elaborate)
            && action.children().stream().anyMatch(child -> jumpsTo(child, label)));
  }

  private Action jump(Span span, @Nullable Label to) {
    if (to != null) {
      return new Action.Jump(span, to);
    }
    library.report(
        ExtractionProblem.NOT_MODELLED.at(
            span, "This jump goes back past another label, and is taken as a null statement."));
    return new Action.Evaluate(span, Terms.UNKNOWN);
  }

  private Action ifStatement(Statement.If statement) {
    List<Action.Arm> arms = new ArrayList<>();
    for (Statement.Guarded arm : statement.arms()) {
      arms.add(
          new Action.Arm(
              arm.header(), at(arm.header()).condition(arm.condition()), resolve(arm.body())));
    }
    if (!statement.otherwise().isEmpty()) {
      arms.add(new Action.Arm(statement.span(), Terms.TRUE, resolve(statement.otherwise())));
    }
    return new Action.If(statement.span(), arms, false);
  }

  private List<Action> caseStatement(Statement.Case statement) {
    Span span = statement.span();
    Span start = span.start();
    Expressions expressions = at(start);
    Conditionals conditionals = new Conditionals(expressions);
    Datum selector =
        conditionals.temporary(Datum.Role.CONSTANT, expressions.term(statement.selector()));
    List<Action.Arm> arms = new ArrayList<>();
    for (Statement.When arm : statement.arms()) {
      boolean last = arms.size() == statement.arms().size() - 1;
      Term test = last ? Terms.TRUE : conditionals.matches(new Term.Named(selector), arm.choices());
      arms.add(new Action.Arm(arm.header(), test, resolve(arm.body())));
    }
    return List.of(new Action.Declare(start, selector), new Action.If(span, arms, true));
  }

  private Action block(Statement.Block block) {
    if (block.parallel()) {
      reportSerial(block.span(), "The arms of this parallel block");
    }
    Scope inside = enter(block.name());
    return new Action.Block(
        new Bodies(library).block(block.body(), block.span(), inside, exits, new Label()));
  }

  private void reportSerial(Span span, String parts) {
    library.report(
        ExtractionProblem.NOT_MODELLED.at(
            span,
            parts
                + " are taken one after another, so it may end sooner than shown, and its calls may wait longer."));
  }

  private Action loop(Statement.Loop loop) {
    if (loop.parallel()) {
      reportSerial(loop.header(), "The rounds of this parallel loop");
    }
    Label exit = new Label();
    Exits within = exits.inLoop(exit);
    if (loop.name() != null) {
      within = within.with(loop.name().key(), exit);
    }
    Expressions header = at(loop.header());
    if (loop.iteration() == null) {
      Term condition = loop.condition() == null ? null : header.condition(loop.condition());
      return new Action.Loop(
          loop.span(),
          loop.header(),
          exit,
          condition,
          null,
          inside(scope, within).resolve(loop.body()));
    }
    Iterations.Resolved iteration = new Iterations(header).resolve(loop.iteration());
    List<Action> body = inside(iteration.inside().scope(), within).resolve(loop.body());
    return new Action.Loop(
        loop.span(), loop.header(), exit, null, iteration.counter(), iteration.around(body));
  }

  /** The return object is another name for the function's result (RM 6.5). */
  private Action extendedReturn(Statement.ExtendedReturn statement) {
    Span span = statement.span();
    Datum result = result();
    Scope inside = scope.enter(new Region(null));
    ObjectDeclarations objects = new ObjectDeclarations(library, inside);
    Datum declared = objects.datum(statement.result(), Datum.Role.VARIABLE);
    Term object = result == null ? Terms.UNKNOWN : new Term.Named(result);
    Term initial = declared.initial();
    if (initial == null) {
      initial = new Term.RecordValue(null, Map.of(), declared.type());
    }
    return new Action.Labelled(
        span,
        new Label(),
        List.of(
            new Action.Assign(statement.result().span(), object, initial),
            objects.rename(
                statement.result().name(), object, declared.type(), statement.result().span()),
            new Action.Block(
                new Bodies(library).block(statement.body(), span, inside, exits, new Label())),
            new Action.Return(span, exits.end(), null, null)));
  }

  private @Nullable Datum result() {
    return exits.callable() == null ? null : exits.callable().result();
  }

  private Scope enter(@Nullable Identifier blockName) {
    if (blockName == null) {
      return scope.enter(new Region(null));
    }
    Marker block = new Marker(scope.qualify(blockName.text()));
    Region named = new Region(null);
    named.declare(blockName.key(), block);
    return scope.enter(named).enter(new Region(block), block.name(), scope.home().owner());
  }

  private Statements inside(Scope inner, Exits within) {
    return new Statements(library, inner, within);
  }
}
