/** Puts the answers of {@code rendez.solver.graph} into words and figures. */
@org.jspecify.annotations.NullMarked
package rendez.cli.calc.graph;
