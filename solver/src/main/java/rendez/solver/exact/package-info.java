/**
 * The steady state of a network's continuous-time Markov chain. {@link
 * rendez.solver.exact.ExactSolver} is the way in.
 *
 * <p>A {@code Token} is a thread of control: a task at some step, on top of the callers that wait
 * for it. A {@code Marking} says how many of each token there are and in what order they queue. No
 * token names a copy of a task, so states that differ only in which copy is where are one state.
 *
 * <p>The arithmetic is the four basic operations in a fixed order, so results are the same
 * everywhere.
 */
package rendez.solver.exact;
