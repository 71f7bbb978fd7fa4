package rendez.extractor.ada.parse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.Token;
import rendez.extractor.source.Comment;
import rendez.extractor.timing.AnnotationMark;
import rendez.grammars.ada.AdaTokenizer;
import rendez.grammars.ada.Edition;

/** A tokenizer that sets {@code -- rendez:} comments aside, with the line to which each applies. */
final class CommentCollector extends AdaTokenizer {
  private final Leaves leaves;
  private final List<Comment> comments = new ArrayList<>();
  private final Deque<Token> pending = new ArrayDeque<>();
  private int lastCodeLine;

  CommentCollector(CharStream input, Edition edition, Leaves leaves) {
    super(input, edition);
    this.leaves = leaves;
  }

  /** A comment after all code applies to the line on which the file ends. */
  List<Comment> comments() {
    return List.copyOf(comments);
  }

  @Override
  public Token nextToken() {
    Token token = super.nextToken();
    while (token.getType() == ANNOTATION) {
      pending.add(token);
      token = super.nextToken();
    }
    while (!pending.isEmpty()) {
      collect(pending.remove(), token.getLine());
    }
    lastCodeLine = token.getLine();
    return token;
  }

  private void collect(Token comment, int nextCodeLine) {
    int line = comment.getLine() == lastCodeLine ? lastCodeLine : nextCodeLine;
    AnnotationMark.read(leaves.span(comment, comment), comment.getText(), line)
        .ifPresent(comments::add);
  }
}
