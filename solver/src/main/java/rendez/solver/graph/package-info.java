/**
 * How long a parallel computation takes on a machine, after Kapelnikov, Muntz and Ercegovac 1987,
 * "A Modeling Methodology for the Analysis of Concurrent Systems and Computations".
 *
 * <table>
 *   <caption>The paper's notation</caption>
 *   <tr><td>P/C and M/U subnetworks<td>the {@link Station}s that {@link Route}s visit
 *   <tr><td>customer chain<td>a class of {@link Speeds}
 *   <tr><td>n(T_i), n(O_i)<td>a population, as {@link Counts}
 *   <tr><td>mu_i(n) / n_i<td>a customer's speed over its {@link Route#work}
 *   <tr><td>D(i), E(i)<td>{@link Needs}, {@link Sends}
 *   <tr><td>N_S, T_S, p_S<td>the tasks, time and seconds at each level of an {@link Estimate}
 * </table>
 */
@org.jspecify.annotations.NullMarked
package rendez.solver.graph;
