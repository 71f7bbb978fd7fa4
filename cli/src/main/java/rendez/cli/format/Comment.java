package rendez.cli.format;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.Span;

/** Markdown in the making. Text from a user's files gets in only through its static methods. */
final class Comment {
  private static final int LONGEST_CODE = 160;
  private static final int LONGEST_PROSE = 700;

  /** What no list may pass, in bytes. A comment has at most nine lists, and 60,000 characters. */
  private static final int LIST_ROOM = 6_000;

  /** An underscore inside a word, as in most Ada names, is no markup. */
  private static final Pattern MARKUP =
      Pattern.compile(
          "[\\\\`*\\[\\]<>&|~$]|(?<![\\p{L}\\p{N}])_|_(?![\\p{L}\\p{N}])|:(?=//)|(?<=www)\\.");

  /** A word that a forge would take for a person, an issue or an address. */
  private static final Pattern REFERENCE = Pattern.compile("[@#]|![0-9]|://|www\\.");

  private final StringBuilder text = new StringBuilder();

  /** The marker is hidden, and lets the next run find this comment and replace it. */
  Comment(String marker) {
    text.append("<!-- rendez:").append(marker).append(" -->\n");
  }

  Comment paragraph(String markdown) {
    text.append(markdown).append("\n\n");
    return this;
  }

  /** The first {@code most} items, or as many as there is room for; nothing if there are none. */
  Comment list(String heading, List<String> items, int most) {
    return lines(
        heading.isEmpty() ? "" : "**" + heading + "**\n\n",
        items.stream().map(item -> "- " + item).toList(),
        most);
  }

  /** The same for the rows of a table, whose first two columns are words and the rest figures. */
  Comment table(List<String> headings, List<List<String>> rows, int most) {
    String rule = "|---|---|" + "--:|".repeat(headings.size() - 2) + "\n";
    return lines(row(headings) + "\n" + rule, rows.stream().map(Comment::row).toList(), most);
  }

  /** Folds away what {@code content} adds, if it adds anything. */
  Comment folded(String summary, Runnable content) {
    int start = text.length();
    content.run();
    if (text.length() > start) {
      text.insert(start, "<details><summary>" + summary + "</summary>\n\n");
      paragraph("</details>");
    }
    return this;
  }

  private Comment lines(String head, List<String> lines, int most) {
    if (lines.isEmpty()) {
      return this;
    }
    text.append(head);
    int shown = 0;
    int room = LIST_ROOM;
    for (String line : lines.subList(0, Math.min(most, lines.size()))) {
      room -= line.getBytes(StandardCharsets.UTF_8).length + 1;
      if (room < 0) {
        break;
      }
      text.append(line).append('\n');
      shown++;
    }
    text.append('\n');
    return shown == lines.size()
        ? this
        : paragraph(String.format(Locale.ROOT, "... and %,d more.", lines.size() - shown));
  }

  private static String row(List<String> cells) {
    return "| " + String.join(" | ", cells) + " |";
  }

  /** A name, path or line of source. */
  static String code(String raw) {
    String line = Wording.line(raw, LONGEST_CODE);
    if (line.isEmpty()) {
      return "";
    }
    return line.chars().anyMatch(c -> "`|<\\".indexOf(c) >= 0)
        ? "<code>" + escaped(line) + "</code>"
        : "`" + line + "`";
  }

  static String place(@Nullable Span span) {
    return span == null ? "" : code(span.location());
  }

  /** Sentences that may hold names. */
  static String prose(String raw) {
    String words =
        Stream.of(Wording.line(raw, LONGEST_PROSE).split(" ", -1))
            .map(word -> REFERENCE.matcher(word).find() ? code(word) : escaped(word))
            .collect(Collectors.joining(" "))
            .replace(" -&gt; ", " -> ");
    // At the start of a line, these would open a list or a rule, or be a command to GitLab.
    return words.replaceFirst("^([-+=/])", "\\\\$1").replaceFirst("^(\\d+)([.)] )", "$1\\\\$2");
  }

  private static String escaped(String text) {
    return MARKUP
        .matcher(text)
        .replaceAll(
            found ->
                switch (found.group()) {
                  case "<" -> "&lt;";
                  case ">" -> "&gt;";
                  case "&" -> "&amp;";
                  default -> Matcher.quoteReplacement("\\" + found.group());
                });
  }

  @Override
  public String toString() {
    return text.toString().stripTrailing() + "\n";
  }
}
