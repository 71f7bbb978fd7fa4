package rendez.cli.diff;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.Span;

/** Phrases that went, and those that came in their place or elsewhere. */
record SourceEdit(List<Part> removed, List<Part> added, Span span) implements Edit {
  private static final int LONGEST_QUOTE = 60;

  /**
   * A phrase of one version, and where it would stand in the other.
   *
   * @param beside a phrase of the other version; null if that lacks the whole unit
   * @param after whether it would follow that phrase
   */
  record Part(Phrase phrase, @Nullable Phrase beside, boolean after) {}

  /** The phrase that stands for it. */
  Phrase phrase() {
    return (added.isEmpty() ? removed : added).get(0).phrase();
  }

  @Override
  public boolean isRemoval() {
    return added.isEmpty();
  }

  @Override
  public String what() {
    Phrase now = phrase();
    String inside = "the body of accept " + now.accept();
    if (added.isEmpty()) {
      return "removes " + quote(now.shown()) + (now.accept().isEmpty() ? "" : " from " + inside);
    } else if (removed.isEmpty()) {
      return now.accept().isEmpty() ? "adds this" : "adds this to " + inside;
    }
    Phrase was = removed.get(0).phrase();
    if (!was.accept().equalsIgnoreCase(now.accept())) {
      return now.accept().isEmpty()
          ? "moves this out of the body of accept " + was.accept()
          : "moves this into " + inside;
    } else if (!was.words().equals(now.words())) {
      return "replaces " + quote(was.shown());
    } else if (was.notes().equalsIgnoreCase(now.notes())) {
      return "moves this from " + was.span().location();
    }
    return restated(was.notes(), now.notes());
  }

  /** What a change from one annotation to another does; either may be nothing. */
  static String restated(String was, String now) {
    return now.isEmpty()
        ? "removes the annotation " + quote(was)
        : "states " + quote(now) + (was.isEmpty() ? "" : " in place of " + quote(was));
  }

  static String quote(String text) {
    return text.codePointCount(0, text.length()) > LONGEST_QUOTE
        ? "'" + text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "...'"
        : "'" + text + "'";
  }
}
