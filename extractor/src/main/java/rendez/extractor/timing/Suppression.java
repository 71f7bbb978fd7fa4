package rendez.extractor.timing;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rendez.extractor.source.Comment;
import rendez.solver.model.Span;

/**
 * A comment that accepts findings: {@code rendez: ignore ID because REASON}.
 *
 * @param line the line that it applies to
 */
public record Suppression(String id, String reason, Span span, int line) {
  /** It is the last thing in a comment, since its reason is free text. */
  private static final Pattern START = Pattern.compile("(?i)(?:^|[,;]\\h*)ignore\\b[\\h:]*");

  private static final Pattern BECAUSE =
      Pattern.compile("(?i)[\\h,;:]*(?<![\\w-])because\\b[\\h:]*");
  private static final String FORM = "write 'ignore ID because REASON'.";

  /** The other annotations of a comment, or null if it has only a suppression. */
  static @Nullable String without(String text) {
    Matcher start = start(text);
    return start == null ? text : start.start() == 0 ? null : text.substring(0, start.start());
  }

  /** One for each id that the comment ignores. */
  static List<Suppression> in(Comment comment) throws MalformedValue {
    Matcher start = start(comment.text());
    if (start == null) {
      return List.of();
    }
    String[] parts = BECAUSE.split(comment.text().substring(start.end()), 2);
    if (parts[0].isBlank()) {
      throw new MalformedValue("'ignore' needs the id of a finding; " + FORM);
    } else if (parts.length < 2 || parts[1].codePoints().noneMatch(Character::isLetterOrDigit)) {
      throw new MalformedValue("'ignore' needs a reason; " + FORM);
    }
    return Stream.of(parts[0].toLowerCase(Locale.ROOT).split("[\\h,]+"))
        .filter(id -> !id.isEmpty() && !id.equals("and"))
        .map(id -> new Suppression(id, parts[1].strip(), comment.span(), comment.targetLine()))
        .toList();
  }

  /** A second comment mark starts a remark, in which the word means nothing. */
  private static @Nullable Matcher start(String text) {
    Matcher start = START.matcher(text);
    return start.find() && !text.substring(0, start.start()).contains("--") ? start : null;
  }
}
