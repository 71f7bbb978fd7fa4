/**
 * Turns resolved Ada into a {@link rendez.solver.model.Program}, by walking the kept actions from
 * the environment task. Objects become variables and actors, access values become numbers, and each
 * subprogram becomes a routine for each task and set of static arguments that it is called with.
 */
package rendez.extractor.ada.lower;
