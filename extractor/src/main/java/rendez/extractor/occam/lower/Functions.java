package rendez.extractor.occam.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import rendez.extractor.occam.network.PlainWork;
import rendez.extractor.occam.syntax.Construct;
import rendez.extractor.occam.syntax.Direction;
import rendez.extractor.occam.syntax.Specification;
import rendez.extractor.occam.syntax.Term;
import rendez.extractor.occam.value.Interpreter;
import rendez.extractor.occam.value.Sort;
import rendez.extractor.occam.value.Value;
import rendez.extractor.timing.Estimates;
import rendez.solver.model.Step;

/** Follows FUNCTIONs and VALOFs, and works them out at once where they are constant. */
final class Functions {
  private Functions() {}

  static List<Value> call(Cursor at, Term.Call call, List<Value> arguments) {
    if (!(at.scope.find(call.name()) instanceof Meaning.Definition definition)) {
      at.estimate(call.span(), Estimates.FOREIGN_CALL);
      return List.of();
    }
    if (!(definition.text() instanceof Specification.Function function)) {
      Sort sort = Sorts.named(at, call.name(), Direction.UNMARKED);
      return arguments.stream().map(argument -> Sorts.converted(argument, sort, false)).toList();
    }
    Cursor timed = Times.spend(at.inSequence(), function.header());
    Cursor inside = Calls.enter(timed, definition, function.name(), function.formals(), arguments);
    boolean constant = arguments.stream().allMatch(one -> at.memory().isStatic(one.number()));
    List<Value> results = new ArrayList<>();
    Calls.followOnce(
        inside,
        function.span(),
        constant,
        apart -> function.values().forEach(term -> results.addAll(new Terms(apart).values(term))));
    return results;
  }

  static List<Value> valof(Cursor at, Term.Valof valof) {
    List<Value> results = new ArrayList<>();
    List<Step> steps =
        at.inSequence()
            .steps(
                apart -> {
                  Cursor inside = Declarations.declare(apart, valof.specifications());
                  Construct body = valof.body();
                  while (body instanceof Construct.Scoped scoped) {
                    inside = Declarations.declare(inside, scoped.specifications());
                    body = scoped.body();
                  }
                  inside.lower(body);
                  Terms terms = new Terms(inside);
                  valof.results().forEach(term -> results.addAll(terms.values(term)));
                });
    at.emit(PlainWork.summed(valof.span(), steps));
    return Interpreter.results(steps, results.stream().map(Value::number).toList(), at.reach)
        .map(
            numbers ->
                IntStream.range(0, numbers.size())
                    .<Value>mapToObj(
                        i ->
                            new Value.Scalar(
                                numbers.get(i), results.get(i).sort() == Sort.Plain.REAL))
                    .toList())
        .orElse(results);
  }
}
