package rendez.extractor.ada.parse;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rendez.extractor.source.SourceFile;
import rendez.solver.model.Diagnostic;

/**
 * Does what gnatprep does: keeps the lines that {@code #if} selects and replaces {@code $Symbol}.
 * Directives and the other lines become empty, so line numbers stay as they are.
 */
final class Preprocessor {
  private static final Pattern DIRECTIVE =
      Pattern.compile("\\s*#\\s*(if|elsif|else|end\\s+if)\\b", Pattern.CASE_INSENSITIVE);
  private static final Pattern NOTHING_MORE = Pattern.compile("\\s*;?\\s*(--.*)?", Pattern.DOTALL);

  /** A symbol, or else something in which a dollar sign is only a character. */
  private static final Pattern SUBSTITUTION =
      Pattern.compile("\\$(\\p{L}[\\p{L}\\d_]*+)|--.*+|\"[^\"]*+\"|(?<![\\w)])'.'");

  /** An open {@code #if}: whether this arm is kept, and whether a later one still could be. */
  private record Section(int line, int column, boolean kept, boolean pending, boolean inElse) {}

  private final Deque<Section> open = new ArrayDeque<>();
  private final Symbols symbols;

  private final int nesting;

  private Preprocessor(Symbols symbols, int nesting) {
    this.nesting = nesting;
    this.symbols = symbols;
  }

  static SourceFile expand(
      SourceFile file, Map<String, String> defines, int nesting, Consumer<Diagnostic> report) {
    String text = file.text();
    if (text.indexOf('$') < 0 && !hasDirective(text)) {
      return file;
    }
    Preprocessor preprocessor = new Preprocessor(new Symbols(file, defines, report), nesting);
    String[] lines = text.split("\n", -1);
    for (int i = 0; i < lines.length; i++) {
      lines[i] = preprocessor.expand(lines[i], i + 1);
    }
    Section unclosed = preprocessor.open.peek();
    if (unclosed != null) {
      throw new SyntaxException(
          unclosed.line(),
          unclosed.column(),
          1,
          "Found the end of the file but expected \"#end if;\" for this \"#if\".");
    }
    return new SourceFile(file.name(), String.join("\n", lines));
  }

  private static boolean hasDirective(String text) {
    for (int hash = text.indexOf('#'); hash >= 0; hash = text.indexOf('#', hash + 1)) {
      int before = hash - 1;
      while (before >= 0 && text.charAt(before) != '\n' && text.charAt(before) <= ' ') {
        before--;
      }
      if (before < 0 || text.charAt(before) == '\n') {
        return true;
      }
    }
    return false;
  }

  private String expand(String line, int number) {
    if (line.indexOf('#') >= 0) {
      Matcher directive = DIRECTIVE.matcher(line);
      if (directive.lookingAt()) {
        obey(directive.group(1).toLowerCase(Locale.ROOT), line, number, directive.end());
        return "";
      }
    }
    if (!keeping()) {
      return "";
    }
    return line.indexOf('$') < 0 ? line : substitute(line, number);
  }

  private boolean keeping() {
    return open.isEmpty() || open.getFirst().kept();
  }

  private void obey(String keyword, String line, int number, int rest) {
    int column = line.indexOf('#') + 1;
    if (keyword.equals("if")) {
      boolean kept = keeping() && Condition.holds(line, number, rest, symbols, nesting);
      open.push(new Section(number, column, kept, keeping() && !kept, false));
      return;
    }
    Section section = open.poll();
    boolean closes = keyword.startsWith("end");
    String found = "Found \"#" + (closes ? "end if" : keyword) + "\"";
    if (section == null) {
      throw new SyntaxException(number, column, 1, found + " with no \"#if\" before it.");
    }
    if (section.inElse() && !closes) {
      throw new SyntaxException(number, column, 1, found + " but expected \"#end if;\".");
    }
    boolean conditional = keyword.equals("elsif");
    if (!conditional && !NOTHING_MORE.matcher(line.substring(rest)).matches()) {
      throw new SyntaxException(number, column, 1, found + " with code after it on its line.");
    }
    if (!closes) {
      boolean kept =
          section.pending()
              && (!conditional || Condition.holds(line, number, rest, symbols, nesting));
      open.push(
          new Section(
              section.line(), section.column(), kept, section.pending() && !kept, !conditional));
    }
  }

  private String substitute(String line, int number) {
    return SUBSTITUTION
        .matcher(line)
        .replaceAll(
            match ->
                Matcher.quoteReplacement(
                    match.group(1) == null
                        ? match.group()
                        : symbols.value(match.group(1), number, match.start(1) + 1)));
  }
}
