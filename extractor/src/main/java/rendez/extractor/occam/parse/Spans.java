package rendez.extractor.occam.parse;

import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import rendez.grammars.occam.OccamLexer;
import rendez.solver.model.Span;

/** Where things stand. A word of layout has the place of the word before it. */
final class Spans {
  private Spans() {}

  static Span of(Token token) {
    return ((Word) token).span();
  }

  static Span of(ParserRuleContext rule) {
    return between(rule.start, rule.stop);
  }

  static Span between(Token first, Token last) {
    return between(of(first), of(last));
  }

  /** What ends in an included file keeps only its start. */
  static Span between(Span first, Span last) {
    return first.file().equals(last.file()) && first.line() <= last.endLine()
        ? new Span(first.file(), first.line(), first.column(), last.endLine(), last.endColumn())
        : first;
  }

  /** From {@code first} to the end of the first statement in {@code rule}. */
  static Span header(Token first, ParserRuleContext rule) {
    for (ParseTree child : rule.children) {
      Token start =
          child instanceof TerminalNode leaf ? leaf.getSymbol() : ((ParserRuleContext) child).start;
      if (start.getType() == OccamLexer.NEWLINE) {
        return between(first, start);
      }
    }
    return rule.getChild(rule.getChildCount() - 1) instanceof ParserRuleContext last
        ? header(first, last)
        : between(first, rule.stop);
  }

  static Span header(ParserRuleContext rule) {
    return header(rule.start, rule);
  }
}
