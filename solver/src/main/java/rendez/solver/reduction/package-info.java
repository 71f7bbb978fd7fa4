/**
 * Derives a Stochastic Rendezvous Network from a program, and reads its solution back.
 *
 * <p>{@code FlowAnalysis} counts how often each step runs and which phase it belongs to. {@code
 * Planner} picks each actor's steady state from those counts. {@code NetworkBuilder} lays the plans
 * out as a network, and {@code FigureReader} maps the solution to call sites.
 */
package rendez.solver.reduction;
