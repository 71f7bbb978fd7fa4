package rendez.extractor.occam.parse;

import java.util.NavigableMap;
import java.util.TreeMap;
import rendez.extractor.source.SourceFile;
import rendez.grammars.occam.OccamLexer;
import rendez.solver.model.Span;

/** The words of one file, for those who need its text without its layout and comments. */
public final class OccamWords {
  private final NavigableMap<Span, Word> byStart = new TreeMap<>();

  public OccamWords(SourceFile file) {
    for (Line line : Line.of(file)) {
      for (Word word : line.words()) {
        if (!word.is(OccamLexer.ANNOTATION)) {
          byStart.put(Span.at(file.name(), word.getLine(), word.span().column()), word);
        }
      }
    }
  }

  /** The words that start in a span, with one space wherever the source has a gap. */
  public String in(Span span) {
    Span from = span.start();
    Span to = Span.at(span.file(), span.endLine(), span.endColumn());
    StringBuilder text = new StringBuilder();
    Span before = null;
    for (Word word : byStart.subMap(from, true, to, true).values()) {
      Span at = word.span();
      if (before != null
          && (at.line() != before.endLine() || at.column() > before.endColumn() + 1)) {
        text.append(' ');
      }
      text.append(word.getText().lines().map(String::strip).reduce("", String::concat));
      before = at;
    }
    return text.toString();
  }
}
