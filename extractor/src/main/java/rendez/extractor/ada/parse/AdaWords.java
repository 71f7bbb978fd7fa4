package rendez.extractor.ada.parse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.Token;
import rendez.extractor.source.InputLimits;
import rendez.extractor.source.SourceFile;
import rendez.grammars.ada.AdaLexer;
import rendez.grammars.ada.AdaTokenizer;
import rendez.grammars.ada.Edition;
import rendez.solver.model.Span;

/** The tokens of a file that has parsed, for those who need its text without its layout. */
public final class AdaWords {
  private static final Set<String> CLOSE_TO_LEFT = Set.of(",", ";", ")", "]", ".", "'");
  private static final Set<String> CLOSE_TO_RIGHT = Set.of("(", "[", ".", "'");

  /** One token. */
  public record Word(String text, Span span) {
    public boolean is(String keyword) {
      return text.equalsIgnoreCase(keyword);
    }
  }

  private final List<Word> words = new ArrayList<>();

  private final String text;

  public AdaWords(SourceFile file, Map<String, String> defines) {
    Leaves leaves = new Leaves(file.name(), new Spellings());
    text =
        Preprocessor.expand(file, defines, InputLimits.DEFAULT.nesting(), reportedByParser -> {})
            .text();
    AdaTokenizer tokenizer = new AdaTokenizer(CharStreams.fromString(text), Edition.ADA_2022);
    tokenizer.removeErrorListeners();
    for (Token token : tokenizer.getAllTokens()) {
      if (token.getChannel() == Token.DEFAULT_CHANNEL && token.getType() != AdaLexer.ANNOTATION) {
        words.add(new Word(token.getText(), leaves.span(token, token)));
      }
    }
  }

  /** The file after preprocessing, in which the words have their columns. */
  public String text() {
    return text;
  }

  public List<Word> all() {
    return Collections.unmodifiableList(words);
  }

  /** The words that start in a span. */
  public List<Word> in(Span span) {
    return all()
        .subList(
            indexAt(span.line(), span.column()), indexAt(span.endLine(), span.endColumn() + 1));
  }

  /** The index of the first word that starts at or after a place. */
  public int indexAt(int line, int column) {
    Comparator<Word> byStart =
        Comparator.comparingInt((Word word) -> word.span().line())
            .thenComparingInt(word -> word.span().column());
    int found = Collections.binarySearch(words, new Word("", Span.at("", line, column)), byStart);
    return found < 0 ? -found - 1 : found;
  }

  /** The words on one line, spaced in the usual way. */
  public static String join(List<Word> words) {
    StringBuilder text = new StringBuilder();
    boolean close = true;
    for (Word word : words) {
      text.append(close || CLOSE_TO_LEFT.contains(word.text()) ? "" : " ").append(word.text());
      close = CLOSE_TO_RIGHT.contains(word.text());
    }
    return text.toString();
  }
}
