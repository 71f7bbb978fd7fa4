/**
 * The immutable values that pass between stages: a {@link rendez.solver.model.Program}, the {@link
 * rendez.solver.model.Network} derived from it, and what solving either gives. Times are seconds
 * and rates are per second.
 */
package rendez.solver.model;
