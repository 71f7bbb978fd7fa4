package rendez.solver.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Control state: a row of cells that any actor may read and assign. Data that each instance of an
 * actor has for itself is indexed by {@link Expr.Self}; records are split into their fields.
 *
 * @param initial what every cell holds at the start, or null for unknown
 * @param table if given, what each cell holds at the start, in place of {@code initial}
 */
public record Variable(
    String name, int size, @Nullable Double initial, @Nullable List<Double> table) {
  public Variable(String name, int size, @Nullable Double initial) {
    this(name, size, initial, null);
  }

  /** A variable with one cell for each value, such as the neighbour of each instance. */
  public static Variable of(String name, List<Double> table) {
    return new Variable(name, table.size(), null, List.copyOf(table));
  }
}
