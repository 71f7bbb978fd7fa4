package rendez.extractor.simplify;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import rendez.solver.model.Actor;
import rendez.solver.model.Expr;
import rendez.solver.model.Operator;
import rendez.solver.model.Program;
import rendez.solver.model.Step;
import rendez.solver.model.Steps;
import rendez.solver.model.Target;
import rendez.solver.model.Variable;

/** Every way in which each variable of a program gets a value. */
final class Assignments {
  /** Stands for a value that may be anything, known or not. */
  private static final Expr ANYTHING = new Expr.Binary(Operator.OR, new Expr.Now(), Expr.UNKNOWN);

  private final Map<String, List<Write>> writes = new LinkedHashMap<>();

  /** One assignment, argument or result. */
  record Write(Expr index, Expr value) {}

  Assignments(Program program) {
    Map<List<String>, List<String>> parameters = new HashMap<>();
    for (Actor actor : program.actors()) {
      actor
          .entries()
          .forEach(entry -> parameters.put(List.of(actor.name(), entry.id()), entry.parameters()));
    }
    for (Variable variable : program.variables()) {
      if (variable.initial() != null) {
        add(variable.name(), Expr.SELF, Fold.number(variable.initial()));
      }
    }
    Steps.forEach(
        program,
        step -> {
          Target target = Steps.target(step);
          if (target != null) {
            pass(step, parameters.getOrDefault(List.of(target.actor(), target.entry()), List.of()));
          } else if (step instanceof Step.Assign assign) {
            add(assign.variable(), assign.index(), assign.value());
          }
        });
  }

  Set<String> variables() {
    return writes.keySet();
  }

  List<Write> to(String variable) {
    return writes.getOrDefault(variable, List.of());
  }

  private void pass(Step step, List<String> parameters) {
    for (int i = 0; i < parameters.size(); i++) {
      add(
          parameters.get(i),
          Expr.SELF,
          step instanceof Step.Call call ? call.arguments().get(i) : ANYTHING);
    }
    if (step instanceof Step.Call call) {
      for (Step.Result result : call.results()) {
        add(
            result.variable(),
            result.index(),
            new Expr.Read(parameters.get(result.position()), Expr.SELF));
      }
    }
  }

  private void add(String variable, Expr index, Expr value) {
    writes.computeIfAbsent(variable, unused -> new ArrayList<>()).add(new Write(index, value));
  }
}
