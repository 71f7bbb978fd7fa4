package rendez.solver.model;

import java.util.Comparator;

/**
 * A stretch of source text. Lines and columns count from 1, and both ends are inclusive.
 *
 * @param file the path as reports show it, with forward slashes
 */
public record Span(String file, int line, int column, int endLine, int endColumn)
    implements Comparable<Span> {
  private static final Comparator<Span> TEXT_ORDER =
      Comparator.comparing(Span::file)
          .thenComparingInt(Span::line)
          .thenComparingInt(Span::column)
          .thenComparingInt(Span::endLine)
          .thenComparingInt(Span::endColumn);

  /** The span of a single character. */
  public static Span at(String file, int line, int column) {
    return new Span(file, line, column, line, column);
  }

  /** Its first character. */
  public Span start() {
    return at(file, line, column);
  }

  /** The start as {@code file:line}. */
  public String location() {
    return file + ":" + line;
  }

  /** Whether {@code other} lies within this span. */
  public boolean contains(Span other) {
    return file.equals(other.file)
        && (line < other.line || (line == other.line && column <= other.column))
        && (endLine > other.endLine || (endLine == other.endLine && endColumn >= other.endColumn));
  }

  @Override
  public int compareTo(Span other) {
    return TEXT_ORDER.compare(this, other);
  }
}
