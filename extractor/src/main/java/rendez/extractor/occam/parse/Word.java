package rendez.extractor.occam.parse;

import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenSource;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.Span;

/** A token that knows its file. It is immutable, so all that include a file share its words. */
final class Word implements Token {
  private final int type;
  private final String text;
  private final Span span;

  Word(int type, String text, Span span) {
    this.type = type;
    this.text = text;
    this.span = span;
  }

  Span span() {
    return span;
  }

  /** Another word in the same place. */
  Word as(int newType, String newText) {
    return new Word(newType, newText, span);
  }

  Word as(int newType) {
    return as(newType, text);
  }

  boolean is(int other) {
    return type == other;
  }

  boolean is(String other) {
    return text.equals(other);
  }

  @Override
  public String getText() {
    return text;
  }

  @Override
  public int getType() {
    return type;
  }

  @Override
  public int getLine() {
    return span.line();
  }

  @Override
  public int getCharPositionInLine() {
    return span.column() - 1;
  }

  @Override
  public int getChannel() {
    return DEFAULT_CHANNEL;
  }

  @Override
  public int getTokenIndex() {
    return -1;
  }

  @Override
  public int getStartIndex() {
    return -1;
  }

  @Override
  public int getStopIndex() {
    return -1;
  }

  @Override
  public @Nullable TokenSource getTokenSource() {
    return null;
  }

  @Override
  public @Nullable CharStream getInputStream() {
    return null;
  }
}
