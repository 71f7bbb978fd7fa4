package rendez.solver.model;

import org.jspecify.annotations.Nullable;

/**
 * One row of results: a declared object, array or allocation site, or a task of a network.
 *
 * @param multiplicity how many there are, or {@link Network#UNLIMITED}
 * @param span null in a model that has no source
 */
public record TaskRow(String name, String type, Kind kind, int multiplicity, @Nullable Span span) {
  /** What the row stands for. */
  public enum Kind {
    TASK,
    PROTECTED,
    ENVIRONMENT,
    PROCESS
  }
}
