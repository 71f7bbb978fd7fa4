package rendez.solver.reduction;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import rendez.solver.model.Actor;
import rendez.solver.model.Expr;
import rendez.solver.model.Operator;
import rendez.solver.model.Program;
import rendez.solver.model.Step;
import rendez.solver.model.Steps;
import rendez.solver.model.Target;
import rendez.solver.model.Variable;
import rendez.solver.reduction.Outcomes.Basis;

/**
 * Evaluates expressions without running the program. A variable is as likely to hold any one of the
 * things that are ever assigned to it; one that feeds itself, such as a counter, is unknown.
 */
final class StaticValues {
  private static final int FRACTION_STEPS = 1000;
  private static final int MOST_TABLE_VALUES = 64;
  private static final Outcomes CHANGING = Outcomes.of(Double.NaN, Basis.STATE);

  private final Map<String, List<Expr>> sources = new HashMap<>();
  private final Map<String, Outcomes> variables = new HashMap<>();
  private final IdentityHashMap<Expr, Outcomes> evaluated = new IdentityHashMap<>();

  StaticValues(Program program) {
    for (Variable variable : program.variables()) {
      if (variable.table() != null) {
        variable.table().stream()
            .distinct()
            .limit(MOST_TABLE_VALUES)
            .forEach(value -> assign(variable.name(), new Expr.Literal(value)));
      } else if (variable.initial() != null) {
        assign(variable.name(), new Expr.Literal(variable.initial()));
      }
    }
    Map<List<String>, List<String>> parameters = new HashMap<>();
    for (Actor actor : program.actors()) {
      actor.entries().forEach(e -> parameters.put(List.of(actor.name(), e.id()), e.parameters()));
    }
    Steps.forEach(
        program,
        step -> {
          if (step instanceof Step.Assign assign) {
            assign(assign.variable(), assign.value());
          } else if (step instanceof Step.Call call) {
            Target target = call.target();
            pass(call, requireNonNull(parameters.get(List.of(target.actor(), target.entry()))));
          }
        });
  }

  private void pass(Step.Call call, List<String> parameters) {
    for (int i = 0; i < Math.min(parameters.size(), call.arguments().size()); i++) {
      assign(parameters.get(i), call.arguments().get(i));
    }
    for (Step.Result result : call.results()) {
      assign(result.variable(), new Expr.Read(parameters.get(result.position()), Expr.ZERO));
    }
  }

  private void assign(String variable, Expr value) {
    sources.computeIfAbsent(variable, name -> new ArrayList<>()).add(value);
  }

  Outcomes of(Expr expr) {
    Outcomes outcomes = evaluated.get(expr);
    if (outcomes == null) {
      outcomes = evaluate(expr);
      evaluated.put(expr, outcomes);
    }
    return outcomes;
  }

  /** The step by which an instant advances, as in {@code Next := Next + Period}, if it is known. */
  Optional<Outcomes> stride(Expr instant) {
    if (instant instanceof Expr.Read read) {
      for (Expr source : sources.getOrDefault(read.variable(), List.of())) {
        if (source instanceof Expr.Binary sum
            && sum.operator() == Operator.ADD
            && sum.left().equals(read)
            && of(sum.right()).unknown() < 1) {
          return Optional.of(of(sum.right()).known());
        }
      }
    }
    return Optional.empty();
  }

  private Outcomes evaluate(Expr expr) {
    if (expr instanceof Expr.Literal literal) {
      return Outcomes.of(literal.value());
    } else if (expr instanceof Expr.Assumed assumed) {
      return Outcomes.of(assumed.value()).from(assumed.origin());
    } else if (expr instanceof Expr.Unknown) {
      return Outcomes.of(Double.NaN, Basis.OPAQUE);
    } else if (expr instanceof Expr.Now) {
      return Outcomes.of(0, Basis.CLOCK, Basis.STATE);
    } else if (expr instanceof Expr.Read read) {
      return variable(read.variable());
    } else if (expr instanceof Expr.Chance chance) {
      return Outcomes.of(1).mix(chance.probability(), Outcomes.of(0)).from(chance.origin());
    } else if (expr instanceof Expr.Pick pick) {
      return pick(pick);
    } else if (expr instanceof Expr.Fraction) {
      return Outcomes.evenly(0.5 / FRACTION_STEPS, 1.0 / FRACTION_STEPS, FRACTION_STEPS);
    } else if (expr instanceof Expr.Binary binary) {
      return of(binary.left()).combine(binary.operator(), of(binary.right()));
    } else if (expr instanceof Expr.Conditional choice) {
      Outcomes condition = of(choice.condition());
      Outcomes either = of(choice.whenTrue()).mix(condition.truth(), of(choice.whenFalse()));
      return Outcomes.of(Double.NaN).mix(condition.unknown(), either).with(condition.basis());
    } else if (expr instanceof Expr.Fallback fallback) {
      return fallback(of(fallback.value()), of(fallback.guess()));
    }
    return CHANGING;
  }

  private static Outcomes fallback(Outcomes value, Outcomes guess) {
    if (value.unknown() == 0) {
      return value;
    }
    Outcomes mixed = value.unknown() == 1 ? guess : guess.mix(value.unknown(), value.known());
    // A run of the program needs the guess only where the model does not follow the value.
    return value.restsOn(Basis.OPAQUE)
        ? mixed.with(value.basis())
        : new Outcomes(mixed.chances(), value.basis());
  }

  private Outcomes pick(Expr.Pick pick) {
    double low = of(pick.low()).constant().orElse(Double.NaN);
    double count = of(pick.high()).constant().orElse(Double.NaN) - low + 1;
    if (!(count >= 1)) {
      return CHANGING;
    }
    int steps = (int) Math.min(count, FRACTION_STEPS);
    double step = count / steps;
    return Outcomes.evenly(low + (step - 1) / 2, step, steps).from(pick.origin());
  }

  private Outcomes variable(String name) {
    Outcomes known = variables.putIfAbsent(name, CHANGING);
    if (known != null) {
      return known;
    }
    Outcomes result = Outcomes.of(Double.NaN, Basis.OPAQUE);
    Set<Map<Double, Double>> distinct = new HashSet<>();
    for (Expr source : sources.getOrDefault(name, List.of())) {
      Outcomes value = of(source);
      result =
          distinct.add(value.chances())
              ? value.mix(1.0 / distinct.size(), result)
              : result.with(value.basis());
    }
    if (distinct.size() > 1) {
      result =
          (result.unknown() > 0 ? CHANGING : result).with(result.basis()).with(CHANGING.basis());
    }
    variables.put(name, result);
    return result;
  }
}
