package rendez.solver;

import rendez.solver.exact.ExactSolver;
import rendez.solver.model.Method;
import rendez.solver.simulate.Effort;

/**
 * How to solve a model.
 *
 * @param maxStates the most states that {@link Method#EXACT} may use when it is asked for by name
 * @param maxInstances the most tasks of a network that is simulated
 */
public record Settings(Method method, Effort effort, int maxStates, int maxInstances) {
  public Settings(Method method, Effort effort, int maxStates) {
    this(method, effort, maxStates, Integer.MAX_VALUE);
  }

  public Settings withMaxInstances(int most) {
    return new Settings(method, effort, maxStates, most);
  }

  public static Settings of(Method method) {
    return new Settings(method, Effort.DEFAULT, ExactSolver.DEFAULT_STATE_LIMIT);
  }
}
