package rendez.extractor.occam.parse;

import static rendez.grammars.occam.OccamLexer.ALT;
import static rendez.grammars.occam.OccamLexer.ASSEMBLY;
import static rendez.grammars.occam.OccamLexer.CASE;
import static rendez.grammars.occam.OccamLexer.COLON;
import static rendez.grammars.occam.OccamLexer.DEDENT;
import static rendez.grammars.occam.OccamLexer.DIRECTIVE;
import static rendez.grammars.occam.OccamLexer.IF;
import static rendez.grammars.occam.OccamLexer.INDENT;
import static rendez.grammars.occam.OccamLexer.LEFT_PAREN;
import static rendez.grammars.occam.OccamLexer.NEWLINE;
import static rendez.grammars.occam.OccamLexer.PAR;
import static rendez.grammars.occam.OccamLexer.PRAGMA;
import static rendez.grammars.occam.OccamLexer.RECORD;
import static rendez.grammars.occam.OccamLexer.RIGHT_PAREN;
import static rendez.grammars.occam.OccamLexer.SEQ;
import static rendez.grammars.occam.OccamLexer.SKIP_WORD;
import static rendez.grammars.occam.OccamLexer.VALOF;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.Token;
import rendez.solver.model.Span;

/** Joins lines into statements, and turns their columns into words that the grammar can match. */
final class Indentation {
  static final int STEP = 2;

  /** The type of a word whose text is a message. It ends the words, so earlier errors go first. */
  static final int MISPLACED = Token.INVALID_TYPE;

  private static final Set<Integer> MAY_BE_EMPTY = Set.of(SEQ, PAR, IF, ALT, CASE, RECORD);

  /** A {@code VALOF} in brackets, whose columns count from the word after the bracket. */
  private record Inner(Word bracket, Word first, int bracketIndent, int indent, int outerIndent) {}

  private final List<Line> lines;
  private final List<Word> words = new ArrayList<>();
  private final Deque<Inner> inners = new ArrayDeque<>();
  private final ContextWords contextWords = new ContextWords();
  private int next;
  private int level;
  private Word previous;

  private Indentation(List<Line> lines, String file) {
    this.lines = lines;
    previous = new Word(NEWLINE, "", Span.at(file, 1, 1));
  }

  static List<Word> words(List<Line> lines, String file) {
    Indentation layout = new Indentation(lines, file);
    try {
      while (layout.next < lines.size()) {
        layout.statement();
      }
      layout.moveTo(0);
    } catch (OccamSyntaxException error) {
      layout.words.add(new Word(MISPLACED, String.valueOf(error.getMessage()), error.span()));
    }
    layout.words.add(layout.previous.as(Token.EOF, ""));
    return layout.words;
  }

  private void statement() {
    Line line = lines.get(next++);
    if (line.first().is(PRAGMA) && nextIndent() < line.indent()) {
      // Unlike a declaration, a pragma may end a block.
      return;
    }
    if (line.first().is(DIRECTIVE)) {
      if (!needsProcess(line)) {
        return;
      }
      line = line.with(List.of(line.first().as(SKIP_WORD)));
    }
    if (line.first().is(RIGHT_PAREN) && !inners.isEmpty()) {
      closeInner(line);
    } else {
      checkIndent(line);
      moveTo(line.indent());
    }
    List<Word> statement = new ArrayList<>(line.words());
    while (next < lines.size() && Continuation.goesOn(statement, lines.get(next).first())) {
      line = lines.get(next++);
      if (line.indent() < level) {
        words.addAll(statement);
        throw new OccamSyntaxException(
            line.first().span(),
            "This line continues the statement of line "
                + statement.get(0).getLine()
                + ", which ends in \""
                + statement.get(statement.size() - 1).getText()
                + "\", so it must not be indented less than that.");
      }
      statement.addAll(line.words());
    }
    contextWords.mark(statement, level, nextIndent() > level);
    words.addAll(statement);
    previous = line.last();
    words.add(previous.as(NEWLINE, ""));
    if (previous.is(COLON) || previous.is(VALOF)) {
      openInner(statement, line);
    }
    while (previous.is(ASSEMBLY) && nextIndent() > level) {
      next++;
    }
  }

  private int nextIndent() {
    return next < lines.size() ? lines.get(next).indent() : 0;
  }

  /** Whether an include that could not be read stands where there has to be a process. */
  private boolean needsProcess(Line include) {
    if (nextIndent() >= include.indent()) {
      return false;
    }
    return include.indent() > level
        ? !MAY_BE_EMPTY.contains(previous.getType())
        : previous.is(COLON) && include.indent() == level;
  }

  private void checkIndent(Line line) {
    int base = inners.isEmpty() ? 0 : inners.element().indent();
    int indent = line.indent();
    String problem;
    if (indent < base) {
      problem =
          inners.isEmpty()
              ? "After #RELAX a line must be indented two columns further."
              : "This line is indented too little for the bracket of line "
                  + inners.element().bracket().getLine()
                  + ". The body of a VALOF is indented two columns from that word, and \")\" has"
                  + " a line of its own.";
    } else if (indent > level + STEP) {
      problem =
          "This line is indented "
              + (indent - level)
              + " columns further than the statement before it. A block is indented by exactly two.";
    } else if ((indent - base) % STEP != 0) {
      problem = "This line is indented by an odd number of columns. Each level takes exactly two.";
    } else {
      return;
    }
    boolean tabs = line.text().substring(0, line.first().getCharPositionInLine()).contains("\t");
    throw new OccamSyntaxException(
        line.first().span(), problem + (tabs ? " A tab goes to the next multiple of 8." : ""));
  }

  private void moveTo(int indent) {
    for (; level < indent; level += STEP) {
      words.add(previous.as(INDENT, ""));
    }
    for (; level > indent; level -= STEP) {
      words.add(previous.as(DEDENT, ""));
    }
  }

  private void openInner(List<Word> statement, Line last) {
    int depth = 0;
    for (int i = statement.size() - 1; i >= 0; i--) {
      Word word = statement.get(i);
      depth += word.is(RIGHT_PAREN) ? 1 : word.is(LEFT_PAREN) ? -1 : 0;
      if (depth < 0) {
        Line line = last;
        for (int back = next - 1; !line.words().contains(word) && back >= 0; back--) {
          line = lines.get(back);
        }
        int indent = line.indentOf(statement.get(i + 1));
        inners.push(new Inner(word, statement.get(i + 1), line.indentOf(word), indent, level));
        level = indent;
        return;
      }
    }
  }

  private void closeInner(Line line) {
    Inner inner = inners.pop();
    moveTo(inner.indent());
    // KRoC also takes it under a first declaration.
    boolean underDeclaration = line.indent() == inner.indent() && !inner.first().is(VALOF);
    if (line.indent() != inner.bracketIndent() && !underDeclaration) {
      throw new OccamSyntaxException(
          line.first().span(),
          "This \")\" must be indented to stand under the \"(\" of line "
              + inner.bracket().getLine()
              + ".");
    }
    level = inner.outerIndent();
  }
}
