/** The way into the solver: {@link rendez.solver.Predictor} picks a method and runs it. */
package rendez.solver;
