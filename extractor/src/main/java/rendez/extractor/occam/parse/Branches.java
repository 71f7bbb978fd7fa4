package rendez.extractor.occam.parse;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** The {@code #IF}s that are open in one file. */
final class Branches {
  private static final class Open {
    final Word start;
    boolean active;
    boolean settled;
    boolean hadElse;
    boolean relaxed;

    Open(Word start, boolean settled) {
      this.start = start;
      this.settled = settled;
    }
  }

  private final Deque<Open> open = new ArrayDeque<>();
  private final Defines defines;

  Branches(Defines defines) {
    this.defines = defines;
  }

  boolean active() {
    return open.isEmpty() || open.element().active;
  }

  /** By how many columns {@code #RELAX} says that the text is too deep. */
  int excess() {
    int columns = 0;
    for (Open branch : open) {
      columns += branch.relaxed ? Indentation.STEP : 0;
    }
    return columns;
  }

  /** Obeys the directive and returns true, if it is one of those that make branches. */
  boolean obey(String directive, List<Word> words) {
    Word word = words.get(0);
    switch (directive) {
      case "IF" -> {
        open.push(new Open(word, !active()));
        enter(words, false);
      }
      case "ELIF" -> enter(words, false);
      case "ELSE" -> enter(words, true);
      case "RELAX" -> innermost(word).relaxed = true;
      case "ENDIF" -> open.remove(innermost(word));
      default -> {
        return false;
      }
    }
    return true;
  }

  void checkClosed() {
    if (!open.isEmpty()) {
      throw new OccamSyntaxException(open.element().start.span(), "This #IF has no #ENDIF.");
    }
  }

  private void enter(List<Word> words, boolean isElse) {
    Open branch = innermost(words.get(0));
    if (branch.hadElse) {
      throw new OccamSyntaxException(
          words.get(0).span(), "The #IF of line " + branch.start.getLine() + " has had its #ELSE.");
    }
    branch.active = !branch.settled && (isElse || DirectiveCondition.holds(words, defines));
    branch.settled |= branch.active;
    branch.hadElse = isElse;
    branch.relaxed = false;
  }

  private Open innermost(Word word) {
    if (open.isEmpty()) {
      throw new OccamSyntaxException(word.span(), "This " + word.getText() + " has no #IF.");
    }
    return open.element();
  }
}
