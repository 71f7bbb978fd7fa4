package rendez.cli.diff;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import rendez.extractor.timing.Landmark;
import rendez.solver.model.Span;

/**
 * A simple statement or declaration, or a heading, part or end of a larger construct. Edits are
 * found between phrases, so that layout and ordinary comments play no part.
 *
 * @param start where its text begins in the file, with the comments before it
 * @param end where that ends, after any comment on its last line
 * @param words in lower case
 * @param shown its words as written, evenly spaced
 * @param notes its {@code rendez:} comments, evenly spaced
 * @param unit the body or package that holds it, whatever file that is in
 * @param accept the accept statement that holds it, or nothing
 * @param owner the innermost construct that it belongs to
 */
record Phrase(
    Span span,
    int start,
    int end,
    String text,
    List<String> words,
    String shown,
    String notes,
    String unit,
    String accept,
    @Nullable Landmark owner) {
  /** What is the same in two phrases that mean the same. */
  String meaning() {
    return String.join(" ", words) + "\n" + notes.toLowerCase(Locale.ROOT);
  }

  String first() {
    return words.get(0);
  }

  String last() {
    return words.get(words.size() - 1);
  }

  /** Whether it can come or go without the rest of a construct. */
  boolean standsAlone() {
    return last().equals(";") && !first().equals("end");
  }

  boolean isNull() {
    return first().equals("null") && notes.isEmpty();
  }

  boolean isStatement() {
    return first().equals("null")
        || (owner != null
            && switch (owner.kind()) {
              case STATEMENT, DELAY, LOOP, ACCEPT, CONDITION -> true;
              default -> false;
            });
  }

  /** Whether it is a statement, or declares something whose value may take a call. */
  boolean mayCompute() {
    int value = words.indexOf(first().equals("function") ? "is" : ":=");
    return isStatement() || (value >= 0 && words.lastIndexOf("(") > value);
  }

  /** Whether it is the heading, {@code begin} or {@code end} of a body. */
  boolean framesBody() {
    return !standsAlone() && owner != null && Phrases.isBody(owner);
  }
}
