package rendez.extractor.simplify;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import rendez.solver.model.Expr;
import rendez.solver.model.Program;
import rendez.solver.model.Step;

/** Removes the variables that nothing but their own assignments depends on. */
final class DeadVariables {
  private DeadVariables() {}

  static Program remove(Program program) {
    Set<String> live = live(program);
    Program swept =
        new Rewriter() {
          @Override
          protected List<Step> step(Step step) {
            if (step instanceof Step.Call call) {
              List<Step.Result> results =
                  call.results().stream()
                      .filter(result -> live.contains(result.variable()))
                      .toList();
              return List.of(call.withResults(results));
            }
            return step instanceof Step.Assign assign && !live.contains(assign.variable())
                ? List.of()
                : List.of(step);
          }
        }.program(program);
    return swept.withVariables(
        program.variables().stream().filter(variable -> live.contains(variable.name())).toList());
  }

  private static Set<String> live(Program program) {
    Set<String> live = new HashSet<>();
    Deque<String> open = new ArrayDeque<>();
    UnaryOperator<Expr> note =
        expr -> {
          if (expr instanceof Expr.Read read && live.add(read.variable())) {
            open.add(read.variable());
          }
          return expr;
        };
    new Rewriter() {
      @Override
      public List<Step> body(List<Step> body) {
        return super.body(body.stream().filter(step -> !(step instanceof Step.Assign)).toList());
      }

      @Override
      protected Expr expr(Expr expr) {
        return Fold.rewrite(expr, note);
      }
    }.program(program);
    program.actors().stream()
        .flatMap(actor -> actor.entries().stream())
        .flatMap(entry -> entry.parameters().stream())
        .filter(live::add)
        .forEach(open::add);
    Assignments assignments = new Assignments(program);
    while (!open.isEmpty()) {
      for (Assignments.Write write : assignments.to(open.remove())) {
        Fold.rewrite(write.index(), note);
        Fold.rewrite(write.value(), note);
      }
    }
    return live;
  }
}
