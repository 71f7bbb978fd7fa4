package rendez.solver;

import rendez.solver.exact.ExactSolver;
import rendez.solver.model.Method;
import rendez.solver.simulate.Effort;

/**
 * How to solve a model.
 *
 * @param maxStates the most states that {@link Method#EXACT} may use when it is asked for by name
 */
public record Settings(Method method, Effort effort, int maxStates) {
  public static Settings of(Method method) {
    return new Settings(method, Effort.DEFAULT, ExactSolver.DEFAULT_STATE_LIMIT);
  }
}
