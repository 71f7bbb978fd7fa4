package rendez.cli.diff;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rendez.solver.model.Span;

/**
 * A line of occam that holds code or an annotation.
 *
 * @param number from 1
 * @param text as written
 * @param code without its comment, evenly spaced
 * @param notes its {@code rendez:} comment, evenly spaced
 */
record CodeLine(String file, int number, String text, int indent, String code, String notes) {
  private static final Pattern TOKEN =
      Pattern.compile("\"(?:\\*.|[^\"*])*+\"|'(?:\\*.|[^'*])++'|--.*|[\\w.]+|\\S");

  /** An annotation, in either language. */
  static final Pattern NOTE = Pattern.compile("--+\\s*rendez\\s*:(.*)", Pattern.CASE_INSENSITIVE);

  /** The assignments and calls: what takes processor time. */
  private static final Pattern COMPUTING = Pattern.compile(".*:=.*|[\\w.]*[a-z][\\w.]* ?\\(.*[),]");

  static List<CodeLine> of(String file, String text) {
    List<CodeLine> lines = new ArrayList<>();
    List<String> all = text.lines().toList();
    for (int i = 0; i < all.size(); i++) {
      String line = all.get(i);
      int end =
          TOKEN
              .matcher(line)
              .results()
              .filter(token -> token.group().startsWith("--"))
              .mapToInt(MatchResult::start)
              .findFirst()
              .orElse(line.length());
      Matcher note = NOTE.matcher(line.substring(end));
      String code = even(line.substring(0, end));
      String notes = note.matches() ? even(note.group(1)) : "";
      if (!code.isEmpty() || !notes.isEmpty()) {
        lines.add(new CodeLine(file, i + 1, line, code.isEmpty() ? 0 : indent(line), code, notes));
      }
    }
    return lines;
  }

  /** What is the same in two lines that say the same, at any depth. */
  String meaning() {
    return code.replace(" ", "") + "\n" + notes;
  }

  boolean mayCompute() {
    return COMPUTING.matcher(code).matches();
  }

  Span span() {
    return Span.at(file, number, text.length() - text.stripLeading().length() + 1);
  }

  private static int indent(String line) {
    int column = 0;
    for (int i = 0; Character.isWhitespace(line.charAt(i)); i++) {
      column += line.charAt(i) == '\t' ? 8 - column % 8 : 1;
    }
    return column;
  }

  private static String even(String text) {
    return text.strip().replaceAll("\\s+", " ");
  }
}
