package rendez.extractor.ada.parse;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rendez.extractor.ada.syntax.Body;
import rendez.extractor.ada.syntax.Declaration;
import rendez.extractor.ada.syntax.Identifier;
import rendez.extractor.ada.syntax.Implementation;
import rendez.grammars.ada.AdaGrammar.AspectsContext;
import rendez.grammars.ada.AdaGrammar.BodyCompletionContext;
import rendez.grammars.ada.AdaGrammar.CompletionContext;
import rendez.grammars.ada.AdaGrammar.ExpressionCompletionContext;
import rendez.grammars.ada.AdaGrammar.FormalSubprogramContext;
import rendez.grammars.ada.AdaGrammar.InstanceCompletionContext;
import rendez.grammars.ada.AdaGrammar.KeywordCompletionContext;
import rendez.grammars.ada.AdaGrammar.NameContext;
import rendez.grammars.ada.AdaGrammar.SubprogramContext;
import rendez.grammars.ada.AdaLexer;

/** Builds subprograms (RM 6) and formal subprograms (RM 12.6). */
final class SubprogramBuilder {
  private static final Implementation ABSENT = new Implementation.Absent();
  private static final Implementation NULL_BODY =
      new Implementation.Statements(StatementBuilder.EMPTY_BODY);

  private final TreeBuilder tree;

  SubprogramBuilder(TreeBuilder tree) {
    this.tree = tree;
  }

  Declaration subprogram(SubprogramContext rule) {
    CompletionContext completion = rule.completion();
    if (completion instanceof InstanceCompletionContext instance) {
      return tree.generics.instance(rule, rule.designator(), false, instance.instantiation());
    }
    List<Identifier> name = tree.leaves.identifiers(rule.designator());
    AspectsContext aspects = rule.aspects();
    if (aspects == null && completion != null) {
      aspects = completion.getRuleContext(AspectsContext.class, 0);
    }
    return new Declaration.Subprogram(
        tree.leaves.span(rule),
        name,
        tree.types.profile(rule.profile()),
        implementation(rule, name),
        tree.associations.aspects(aspects));
  }

  private Implementation implementation(SubprogramContext rule, List<Identifier> name) {
    CompletionContext completion = rule.completion();
    if (completion instanceof BodyCompletionContext text) {
      Body body = tree.statements.body(text.declarations(), text.handledStatements());
      tree.leaves.checkEnd(name, text.end().designator());
      return new Implementation.Statements(body);
    }
    if (completion instanceof ExpressionCompletionContext) {
      return new Implementation.Value(tree.expressions.visit(completion.getChild(0)));
    }
    if (completion instanceof KeywordCompletionContext keyword) {
      return switch (keyword.kind.getType()) {
        case AdaLexer.NULL -> NULL_BODY;
        case AdaLexer.SEPARATE -> new Implementation.Separate();
        default -> ABSENT;
      };
    }
    return renames(rule.name());
  }

  Declaration formal(FormalSubprogramContext rule) {
    return new Declaration.Subprogram(
        tree.leaves.span(rule),
        tree.leaves.identifiers(rule.designator()),
        tree.types.profile(rule.profile()),
        formalDefault(rule),
        tree.associations.aspects(rule.aspects()));
  }

  private Implementation formalDefault(FormalSubprogramContext rule) {
    if (rule.BOX() != null) {
      return new Implementation.SameName();
    }
    if (rule.parenthesized() != null) {
      return new Implementation.Value(tree.expressions.visit(rule.parenthesized()));
    }
    return rule.NULL() != null ? NULL_BODY : renames(rule.name());
  }

  private Implementation renames(@Nullable NameContext target) {
    return target == null ? ABSENT : new Implementation.Renames(tree.expressions.visit(target));
  }
}
