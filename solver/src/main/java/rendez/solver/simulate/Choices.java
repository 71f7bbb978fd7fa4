package rendez.solver.simulate;

import java.util.Arrays;
import java.util.List;
import rendez.solver.model.Expr;
import rendez.solver.model.Origin;
import rendez.solver.model.Step;

/** Compiles an if or case statement. */
final class Choices {
  private Choices() {}

  static Instruction compile(
      Compiler compiler, Step.Branch branch, Nesting nesting, Instruction next) {
    List<Step.Arm> arms = branch.arms();
    Instruction[] bodies =
        arms.stream()
            .map(arm -> compiler.body(arm.body(), nesting, next))
            .toArray(Instruction[]::new);
    Instruction otherwise = compiler.body(branch.otherwise(), nesting, next);
    if (arms.stream()
        .allMatch(
            arm ->
                arm.condition() instanceof Expr.Chance chance
                    && chance.origin() != Origin.ESTIMATE
                    && chance.probability() > 0)) {
      return lottery(arms, bodies, otherwise);
    }
    Formula[] conditions =
        arms.stream()
            .map(arm -> compiler.formulas.condition(arm.condition(), arm.span()))
            .toArray(Formula[]::new);
    return activity -> {
      for (int i = 0; i < conditions.length; i++) {
        if (conditions[i].of(activity) != 0) {
          return bodies[i];
        }
      }
      return otherwise;
    };
  }

  /** A branch that chance alone decides, with one draw for all its arms. */
  private static Instruction lottery(
      List<Step.Arm> arms, Instruction[] bodies, Instruction otherwise) {
    Instruction[] outcomes = Arrays.copyOf(bodies, bodies.length + 1);
    outcomes[bodies.length] = otherwise;
    double[] passing = new double[bodies.length];
    double left = 1;
    for (int i = 0; i < passing.length; i++) {
      left *= 1 - ((Expr.Chance) arms.get(i).condition()).probability();
      passing[i] = left;
    }
    return activity -> {
      double draw = activity.choices().nextDouble();
      int arm = 0;
      for (double chance : passing) {
        // The sign bit, since a test here would be mispredicted half the time.
        arm += (int) (Double.doubleToRawLongBits(draw - chance) >>> 63);
      }
      return outcomes[arm];
    };
  }
}
