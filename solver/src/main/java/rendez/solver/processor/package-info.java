/**
 * What other work on a server's processor does to a rendezvous: Sterrett and Minei, <i>Performance
 * Modeling of the Ada Rendezvous</i>, 1991.
 *
 * <pre>
 * paper            here
 * λ_R, D_R         the rate and demand of the calls, a {@code Traffic}
 * λ_H, D_H, U_H    the same for the other work (its traffic tasks), and their product, its load
 * D'               a demand that is inflated to conceal the other work
 * ρ                the load of calls and other work together
 * N, Z             the size and think time of a {@code Population}
 * D1, D2, D3       the server's time before, in and after the rendezvous
 * </pre>
 *
 * <p>The package also holds what the methods need for a program with background load.
 */
package rendez.solver.processor;
