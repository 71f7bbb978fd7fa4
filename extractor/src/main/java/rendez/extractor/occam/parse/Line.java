package rendez.extractor.occam.parse;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.Token;
import rendez.extractor.source.SourceFile;
import rendez.grammars.occam.OccamLexer;
import rendez.solver.model.Span;

/**
 * The words of one line, of which there is at least one. A split string stays on its first line.
 *
 * @param indent the columns before its first word
 * @param text the line as written
 */
record Line(int indent, List<Word> words, String text) {
  private static final int TAB = 8;

  /** The lines of a file that have code or an annotation. */
  static List<Line> of(SourceFile file) {
    String[] texts = file.text().split("\n", -1);
    OccamLexer lexer = new OccamLexer(CharStreams.fromString(file.text()));
    List<Line> lines = new ArrayList<>();
    List<Word> words = new ArrayList<>();
    Token token;
    do {
      token = lexer.nextToken();
      if (token.getType() != OccamLexer.NEWLINE && token.getType() != Token.EOF) {
        Span span =
            new Span(
                file.name(),
                token.getLine(),
                token.getCharPositionInLine() + 1,
                lexer.getLine(),
                lexer.getCharPositionInLine());
        words.add(new Word(token.getType(), token.getText(), span));
      } else if (!words.isEmpty()) {
        String text = texts[words.get(0).getLine() - 1];
        lines.add(new Line(width(text, words.get(0)), List.copyOf(words), text));
        words.clear();
      }
    } while (token.getType() != Token.EOF);
    return lines;
  }

  Word first() {
    return words.get(0);
  }

  Word last() {
    return words.get(words.size() - 1);
  }

  Line with(List<Word> others) {
    return new Line(indent, others, text);
  }

  Line shifted(int columns) {
    return columns == 0 ? this : new Line(indent + columns, words, text);
  }

  /** The columns before one of its words. */
  int indentOf(Word word) {
    return indent + width(text, word) - width(text, first());
  }

  private static int width(String text, Word before) {
    int width = 0;
    for (int i = 0; i < Math.min(text.length(), before.getCharPositionInLine()); i++) {
      width += text.charAt(i) == '\t' ? TAB - width % TAB : 1;
    }
    return width;
  }
}
