package rendez.extractor.simplify;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import rendez.solver.model.Actor;
import rendez.solver.model.Expr;
import rendez.solver.model.Operation;
import rendez.solver.model.Program;
import rendez.solver.model.Step;
import rendez.solver.model.Steps;
import rendez.solver.model.Variable;

/** Every way in which each variable of a program gets a value. */
final class Assignments {

  private final Map<String, List<Write>> writes = new LinkedHashMap<>();

  private final Map<List<String>, List<String>> parameters;

  /** One assignment, argument or result. */
  record Write(Expr index, Expr value) {}

  /** The parameters of each entry, by the name of its actor and its id. */
  static Map<List<String>, List<String>> parametersByEntry(Program program) {
    Map<List<String>, List<String>> parameters = new HashMap<>();
    for (Actor actor : program.actors()) {
      actor
          .entries()
          .forEach(entry -> parameters.put(List.of(actor.name(), entry.id()), entry.parameters()));
    }
    return parameters;
  }

  Assignments(Program program) {
    parameters = parametersByEntry(program);
    for (Variable variable : program.variables()) {
      if (variable.table() != null) {
        variable.table().stream()
            .distinct()
            .forEach(value -> add(variable.name(), Expr.SELF, Fold.number(value)));
      } else if (variable.initial() != null) {
        add(variable.name(), Expr.SELF, Fold.number(variable.initial()));
      }
    }
    program.routines().forEach(routine -> collect(routine.body(), "", List.of()));
    for (Actor actor : program.actors()) {
      if (actor instanceof Actor.Protected object) {
        for (Operation operation : object.operations()) {
          collect(
              operation.barrier() == null ? List.of() : operation.barrier().prepare(),
              actor.name(),
              List.of());
          collect(operation.body(), actor.name(), operation.entry().parameters());
        }
      } else {
        collect(((Actor.Task) actor).body(), actor.name(), List.of());
      }
    }
  }

  Set<String> variables() {
    return writes.keySet();
  }

  List<Write> to(String variable) {
    return writes.getOrDefault(variable, List.of());
  }

  /** Collects from a body that serves the entry whose parameters are {@code served}. */
  private void collect(List<Step> body, String actor, List<String> served) {
    for (Step step : body) {
      if (step instanceof Step.Assign assign) {
        add(assign.variable(), assign.index(), assign.value());
      } else if (step instanceof Step.Call call) {
        call(call, parametersOf(call.target().actor(), call.target().entry()));
      } else if (step instanceof Step.Requeue requeue) {
        List<String> onward = parametersOf(requeue.target().actor(), requeue.target().entry());
        for (int i = 0; i < Math.min(served.size(), onward.size()); i++) {
          add(onward.get(i), Expr.SELF, new Expr.Read(served.get(i), Expr.SELF));
          add(served.get(i), Expr.SELF, new Expr.Read(onward.get(i), Expr.SELF));
        }
      }
      collect(
          Steps.children(step),
          actor,
          step instanceof Step.Accept accept ? parametersOf(actor, accept.entry()) : served);
    }
  }

  private List<String> parametersOf(String actor, String entry) {
    return parameters.getOrDefault(List.of(actor, entry), List.of());
  }

  private void call(Step.Call call, List<String> formals) {
    for (int i = 0; i < formals.size(); i++) {
      add(formals.get(i), Expr.SELF, call.arguments().get(i));
    }
    for (Step.Result result : call.results()) {
      add(
          result.variable(),
          result.index(),
          new Expr.Read(formals.get(result.position()), Expr.SELF));
    }
  }

  private void add(String variable, Expr index, Expr value) {
    writes.computeIfAbsent(variable, unused -> new ArrayList<>()).add(new Write(index, value));
  }
}
