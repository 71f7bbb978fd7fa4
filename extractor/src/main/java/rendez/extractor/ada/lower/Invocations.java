package rendez.extractor.ada.lower;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rendez.extractor.ada.relevance.ForeignCalls;
import rendez.extractor.ada.relevance.Shapes;
import rendez.extractor.ada.semantic.Calls;
import rendez.extractor.ada.semantic.Datum;
import rendez.extractor.ada.semantic.Form;
import rendez.extractor.ada.semantic.Subprogram;
import rendez.extractor.ada.semantic.Term;
import rendez.extractor.ada.semantic.Type;
import rendez.extractor.simplify.Fold;
import rendez.extractor.simplify.Simplifier;
import rendez.extractor.timing.Estimates;
import rendez.solver.model.Expr;
import rendez.solver.model.Operator;
import rendez.solver.model.Pause;
import rendez.solver.model.Step;

/** Lowers calls: finds what each may run, and passes it the arguments. */
final class Invocations {
  private final Cursor at;

  /** One thing that a call may run, and the condition under which it does. */
  private record Option(Expr when, Term.Call call, Frame home) {}

  Invocations(Cursor at) {
    this.at = at;
  }

  /** Whether a formal stands for its actual object, rather than holding a value. */
  static boolean byReference(Datum formal) {
    return !formal.type().isElementary() || formal.role() == Datum.Role.OUT_PARAMETER;
  }

  /**
   * A subprogram that code outside the tree is given. A nested one cannot be kept for later, so it
   * is taken to be called once, now. Any other is listed, with no load.
   */
  void callBack(Term.AccessToSubprogram access) {
    Term.Call call =
        at.frame()
            .keep(
                new Key(access, Invocations.class),
                Term.Call.class,
                () -> ForeignCalls.callback(access));
    List<Step> steps = at.withLast(false).collect(inside -> new Values(inside).effects(call));
    if (call.target() == null && call.callee().owner() != null) {
      at.out().addAll(steps);
    } else if (!steps.isEmpty()) {
      at.emit(Simplifier.never(at.span(), steps));
    }
  }

  /** Writes the wait of a call that reads a terminal or socket, unless an annotation gave it. */
  void awaitInput(Term call) {
    if (at.cover() == Cover.NONE && ForeignCalls.awaitsInput(call)) {
      at.emit(new Step.Sleep(at.span(), new Pause.For(Estimates.INPUT)));
    }
  }

  /**
   * Writes a call, and gives the value of an elementary function.
   *
   * @param destination where a composite result goes
   */
  Value call(Term written, @Nullable Place destination, Waiting waiting) {
    List<Option> options =
        written instanceof Term.IndirectCall indirect
            ? indirect(indirect)
            : options((Term.Call) written, Expr.TRUE, at.frame());
    if (options.size() == 1) {
      return direct(written, options.get(0), destination, waiting);
    }
    if (options.stream().noneMatch(this::isFollowed)) {
      List<Datum> formals =
          (written instanceof Term.IndirectCall indirect ? indirect.call() : (Term.Call) written)
              .callee()
              .parameters();
      return skip(
          formals,
          written.parts().subList(written.parts().size() - formals.size(), written.parts().size()),
          destination,
          waiting);
    }
    Place result = at.temporary(written, Invocations.class, "(result)", Draft.ADDRESS);
    at.choose(
        options,
        Option::when,
        (arm, option) ->
            arm.assign(result, new Invocations(arm).direct(written, option, destination, waiting)));
    return result.read();
  }

  private boolean isFollowed(Option option) {
    return Calls.targetOf(option.call()) != null
        || at.relevance().isEntered(option.call().callee());
  }

  private List<Option> indirect(Term.IndirectCall indirect) {
    Value pointer = new Values(at).of(indirect.pointer());
    Set<Referent> referents = new LinkedHashSet<>(pointer.referents());
    if (pointer.open()) {
      for (Term.AccessToSubprogram access :
          at.relevance().callbacksLike(indirect.call().callee())) {
        // A nested subprogram cannot have come from outside what is followed.
        if (Calls.direct(access.call()).callee().owner() == null
            || access.call().target() != null) {
          referents.addAll(
              new AttributeValues(at).closure(access, at.frame().enclosing(null)).referents());
        }
      }
    }
    List<Option> options = new ArrayList<>();
    for (Referent referent : referents) {
      if (referent instanceof Referent.Closure closure
          && closure.access.profile().parameters().size() == indirect.call().arguments().size()) {
        Term.Call call =
            Calls.forward(indirect.call(), closure.access.profile(), closure.access.call());
        options.addAll(options(call, Locations.designates(pointer, closure), closure.frame));
      }
    }
    return options;
  }

  /** The call itself or, if it dispatches, one for each type that its operand may have. */
  private List<Option> options(Term.Call written, Expr when, Frame home) {
    Term.Call call = Calls.direct(written);
    if (!call.dispatching()) {
      return List.of(new Option(when, call, home));
    }
    Location operand = controllingOperand(call);
    Map<Subprogram, Option> options = new LinkedHashMap<>();
    if (operand.open()
        || operand.candidates().stream()
            .anyMatch(candidate -> candidate.place().storage().type.isClassWide())) {
      Calls.candidates(call)
          .forEach(
              candidate ->
                  options.put(candidate.callee(), new Option(Expr.UNKNOWN, candidate, home)));
      return List.copyOf(options.values());
    }
    for (Location.Candidate candidate : operand.candidates()) {
      Type type = candidate.place().storage().type.base();
      call.callee().lineage().stream()
          .filter(operation -> operation.controlling() == type)
          .findFirst()
          .map(operation -> Calls.dispatchedTo(call, operation))
          .ifPresent(
              chosen ->
                  options.merge(
                      chosen.callee(),
                      new Option(candidate.when(), chosen, home),
                      (one, other) ->
                          new Option(
                              Fold.binary(Operator.OR, one.when(), other.when()), chosen, home)));
    }
    return List.copyOf(options.values());
  }

  private Location controllingOperand(Term.Call call) {
    for (Term argument : call.arguments()) {
      Term object =
          argument.type().form() instanceof Form.Access access
              ? new Term.Dereference(argument, access.designated())
              : argument;
      if (object.type().isClassWide()) {
        Cursor aside = at.aside();
        Location location = new Locations(aside).of(object);
        boolean lost =
            location.candidates().isEmpty() && !location.open() && at.draft().givesUpOnPointer();
        // The conditions would depend on steps that run only once the callee has been chosen.
        return aside.out().isEmpty() && !lost ? location : Location.UNKNOWN;
      }
    }
    return Location.UNKNOWN;
  }

  private Value direct(Term written, Option option, @Nullable Place destination, Waiting waiting) {
    Term.Call call = option.call();
    Subprogram callee = call.callee();
    Term target = Calls.targetOf(call);
    Datum result = callee.result();
    Place out = destination;
    if (out == null
        && result != null
        && !result.type().isElementary()
        && at.relevance().isTracked(result)) {
      out = new Locations(at).temporary(written, result.type(), null);
    }
    if (target != null) {
      Location object =
          new Locations(
                  at.in(
                      option.home() == at.frame() ? at.frame() : at.frame().seeing(option.home())))
              .of(target);
      return new EntryCalls(at.at(call.span())).call(written, call, object, out, waiting);
    }
    if (!at.relevance().isEntered(callee) || !new Routines(at).canEnter(callee)) {
      awaitInput(call);
      return skip(callee.parameters(), call.arguments(), out, waiting);
    }
    Value value =
        new Routines(at).invoke(written, call, option.home().enclosing(callee.owner()), out);
    waiting.afterProcedure().forEach(at::emit);
    return value;
  }

  /** A call that the model does not go into, and whose results are therefore unknown. */
  Value skip(
      List<Datum> formals, List<Term> arguments, @Nullable Place destination, Waiting waiting) {
    for (int i = 0; i < formals.size(); i++) {
      Term argument = arguments.get(i);
      // Had the callee set a component that the model follows, it would have been entered.
      boolean unaffected =
          Shapes.hasRecordElements(argument.type())
              && formals.get(i).owner() instanceof Subprogram callee
              && callee.isDefined();
      if (formals.get(i).role() == Datum.Role.OUT_PARAMETER && !unaffected) {
        new Initializers(at).forget(argument);
      } else {
        new Values(at).effects(argument);
      }
    }
    if (destination != null) {
      new Initializers(at).unknownValue(destination);
    }
    waiting.afterProcedure().forEach(at::emit);
    return Value.UNKNOWN;
  }
}
