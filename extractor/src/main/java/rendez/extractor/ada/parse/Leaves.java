package rendez.extractor.ada.parse;

import java.util.Arrays;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;
import rendez.extractor.ada.syntax.Identifier;
import rendez.grammars.ada.AdaGrammar.DesignatorContext;
import rendez.solver.model.Span;

/** Turns the tokens of one file into spans and identifiers. */
final class Leaves {
  private final String file;
  private final Spellings spellings;

  Leaves(String file, Spellings spellings) {
    this.file = file;
    this.spellings = spellings;
  }

  static int length(Token token) {
    return Math.max(1, token.getStopIndex() - token.getStartIndex() + 1);
  }

  static int endColumn(Token token) {
    return token.getCharPositionInLine() + length(token);
  }

  Span span(ParserRuleContext rule) {
    return span(rule.start, rule.stop);
  }

  Span span(Token first, Token last) {
    return new Span(
        file, first.getLine(), first.getCharPositionInLine() + 1, last.getLine(), endColumn(last));
  }

  Identifier identifier(Token token) {
    return spellings.identifier(
        token.getText(), token.getLine(), token.getCharPositionInLine() + 1);
  }

  Identifier identifier(TerminalNode node) {
    return identifier(node.getSymbol());
  }

  @Nullable Identifier optionalIdentifier(@Nullable TerminalNode node) {
    return node == null ? null : identifier(node);
  }

  /** The identifiers of a rule in which they alternate with dots or commas. */
  List<Identifier> identifiers(ParserRuleContext rule) {
    Identifier[] identifiers = new Identifier[(rule.getChildCount() + 1) / 2];
    Arrays.setAll(identifiers, i -> identifier((TerminalNode) rule.getChild(2 * i)));
    return List.of(identifiers);
  }

  /** Checks that a name after {@code end} repeats the one at the start (RM 5.5, 5.6, 6.3, 7.1). */
  void checkEnd(List<Identifier> opening, @Nullable DesignatorContext closing) {
    if (closing == null
        || Lists.map(identifiers(closing), Identifier::key)
            .equals(Lists.map(opening, Identifier::key))) {
      return;
    }
    String expected =
        opening.isEmpty()
            ? "\";\": what ends here has no name."
            : '"'
                + Identifier.dotted(opening)
                + "\", which starts on line "
                + opening.get(0).line()
                + ".";
    throw SyntaxException.at(
        closing.start, "Found \"" + closing.getText() + "\" but expected " + expected);
  }
}
