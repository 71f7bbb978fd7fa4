package rendez.extractor.timing;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rendez.extractor.source.Comment;
import rendez.solver.model.Span;

/** Tells annotations, and failed attempts at them, from other comments. */
public final class AnnotationMark {
  private static final String MARK = "rendez";
  private static final Pattern RIGHT = Pattern.compile("(?is)[- \t]*" + MARK + "[ \t]*:(.*)");

  /** A first word, and then what has the look of an annotation: one word and a figure. */
  private static final Pattern ATTEMPT =
      Pattern.compile(
          "(?is)[- \t]*([@!#]*(\\p{L}+)[ \t]*[:;=,.-]*)[ \t]*(?<!\\p{L})((\\p{L}+)[ \t=:]+(?:\\p{L}+[ \t]*\\(|p\\d\\d |mean )?[ \t]*\\.?\\d.*)");

  private AnnotationMark() {}

  /** The comment, given with its dashes, unless it is not meant for rendez. */
  public static Optional<Comment> read(Span span, String text, int targetLine) {
    // Text that is pasted from a web page has no-break spaces.
    String comment = text.replace('\u00a0', ' ');
    Matcher right = RIGHT.matcher(comment);
    if (right.matches()) {
      return Optional.of(new Comment(span, right.group(1).strip(), targetLine));
    }
    Matcher attempt = ATTEMPT.matcher(comment);
    return attempt.matches()
            && isAttempt(attempt.group(2), attempt.group(1).endsWith(":"), attempt.group(4))
        ? Optional.of(
            new Comment(span, attempt.group(1).strip(), attempt.group(3).strip(), targetLine))
        : Optional.empty();
  }

  /** The more of it is wrong, the likelier that it is prose, such as "render time 16 ms". */
  private static boolean isAttempt(String mark, boolean colon, String word) {
    int markErrors = mark.equalsIgnoreCase("rendezvous") ? 2 : Spelling.distance(mark, MARK);
    int wordErrors =
        Spelling.distance(word, Spelling.closest(word, AnnotationParser.WORDS).orElseThrow());
    boolean prose = !colon && mark.matches("(?i)render.*|ended|reader");
    return !prose && markErrors + (colon ? 0 : 1) + wordErrors <= 2;
  }
}
