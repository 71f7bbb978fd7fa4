package rendez.solver.model;

import org.jspecify.annotations.Nullable;

/**
 * Control state: a row of cells that any actor may read and assign. Data that each instance of an
 * actor has for itself is indexed by {@link Expr.Self}; records are split into their fields.
 *
 * @param initial what every cell holds at the start, or null for unknown
 */
public record Variable(String name, int size, @Nullable Double initial) {}
