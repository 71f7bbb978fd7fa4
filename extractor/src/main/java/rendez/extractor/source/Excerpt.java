package rendez.extractor.source;

/** Shows a place in a file. */
public final class Excerpt {
  /** A longer source line is shown in part, around the caret. */
  private static final int WIDEST_EXCERPT = 160;

  private Excerpt() {}

  /** The source line, and below it a caret in the column. */
  public static String of(SourceFile file, int line, int column) {
    int[] source =
        file.text().lines().skip(line - 1L).findFirst().orElse("").codePoints().toArray();
    int start = source.length > WIDEST_EXCERPT ? Math.max(0, column - WIDEST_EXCERPT / 2) : 0;
    StringBuilder excerpt = new StringBuilder();
    StringBuilder indent = new StringBuilder();
    for (int i = start; i < Math.min(source.length, start + WIDEST_EXCERPT); i++) {
      boolean tab = source[i] == '\t';
      excerpt.appendCodePoint(!tab && Character.isISOControl(source[i]) ? ' ' : source[i]);
      if (i < column - 1) {
        indent.append(tab ? '\t' : ' ');
      }
    }
    return excerpt + "\n" + indent + "^";
  }
}
