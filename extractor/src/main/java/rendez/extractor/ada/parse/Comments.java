package rendez.extractor.ada.parse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.antlr.v4.runtime.Token;
import rendez.extractor.source.Comment;
import rendez.grammars.ada.AdaLexer;

/** Finds the {@code -- rendez:} comments of a file, and the line to which each applies. */
final class Comments {
  private Comments() {}

  /** {@code tokens} ends with the end-of-file token, whose line a comment after all code gets. */
  static List<Comment> among(List<Token> tokens, Leaves leaves) {
    List<Comment> comments = new ArrayList<>();
    int nextCodeLine = 0;
    for (int i = tokens.size() - 1; i >= 0; i--) {
      Token token = tokens.get(i);
      if (token.getType() != AdaLexer.ANNOTATION) {
        nextCodeLine = token.getLine();
        continue;
      }
      boolean followsCode = i > 0 && tokens.get(i - 1).getLine() == token.getLine();
      String text = token.getText();
      comments.add(
          new Comment(
              leaves.span(token, token),
              text.substring(text.indexOf(':') + 1).strip(),
              followsCode ? token.getLine() : nextCodeLine));
    }
    Collections.reverse(comments);
    return List.copyOf(comments);
  }
}
