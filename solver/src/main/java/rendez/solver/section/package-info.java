/**
 * Finds the parts of a program that start tasks and wait for them, and gives each its completion
 * time: the simulated one, and that of the graph method where its assumptions hold.
 */
@org.jspecify.annotations.NullMarked
package rendez.solver.section;
