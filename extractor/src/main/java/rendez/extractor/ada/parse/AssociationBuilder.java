package rendez.extractor.ada.parse;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rendez.extractor.ada.syntax.Aspect;
import rendez.extractor.ada.syntax.Association;
import rendez.extractor.ada.syntax.Expression;
import rendez.extractor.ada.syntax.Iteration;
import rendez.grammars.ada.AdaGrammar.AspectContext;
import rendez.grammars.ada.AdaGrammar.AspectsContext;
import rendez.grammars.ada.AdaGrammar.AssociationContext;
import rendez.grammars.ada.AdaGrammar.ComponentsContext;
import rendez.grammars.ada.AdaGrammar.IdentifiersContext;
import rendez.grammars.ada.AdaGrammar.IteratedAssociationContext;
import rendez.grammars.ada.AdaGrammar.IterationContext;
import rendez.grammars.ada.AdaGrammar.ParenthesizedContext;
import rendez.grammars.ada.AdaGrammar.PlainAssociationContext;
import rendez.grammars.ada.AdaGrammar.ProceduralIterationContext;

/** Builds what stands in brackets, as arguments or as an aggregate; also aspects and iterations. */
final class AssociationBuilder {
  private final TreeBuilder tree;

  AssociationBuilder(TreeBuilder tree) {
    this.tree = tree;
  }

  List<Association> arguments(@Nullable ParenthesizedContext rule) {
    if (rule == null) {
      return List.of();
    }
    ComponentsContext components = rule.components();
    if (components == null) {
      return List.of(positional(tree.expressions.visit(rule.enclosed())));
    }
    if (components.WITH() != null || components.NULL() != null) {
      throw SyntaxException.at(
          rule.start,
          "Found an aggregate but expected arguments. An aggregate needs brackets of its own.");
    }
    return Lists.map(components.association(), this::association);
  }

  /** A lone value in round brackets is not an aggregate (RM 4.3). */
  Expression aggregateOrValue(ComponentsContext rule) {
    if (rule.getChildCount() == 1
        && rule.getChild(0) instanceof PlainAssociationContext only
        && only.ARROW() == null) {
      return association(only).value();
    }
    return aggregate(rule);
  }

  Expression aggregate(@Nullable ComponentsContext rule) {
    if (rule == null) {
      return new Expression.Aggregate(null, List.of());
    }
    List<Association> leading = Lists.map(rule.association(), this::association);
    if (rule.WITH() == null) {
      return new Expression.Aggregate(null, leading);
    }
    return new Expression.Aggregate(
        leading.get(0).value(),
        rule.associations() == null
            ? List.of()
            : Lists.map(rule.associations().association(), this::association));
  }

  private Association association(AssociationContext rule) {
    if (rule instanceof PlainAssociationContext plain) {
      List<Expression> choices = tree.expressions.all(plain.choices().choice());
      if (plain.ARROW() != null) {
        return new Association(
            choices,
            plain.value() == null ? ExpressionBuilder.BOX : tree.expressions.visit(plain.value()));
      }
      if (choices.size() > 1) {
        throw SyntaxException.at(plain.stop, "Found a list of choices with no \"=>\" after it.");
      }
      return positional(choices.get(0));
    }
    if (rule instanceof IteratedAssociationContext iterated) {
      return positional(
          new Expression.Iterated(
              iteration(iterated.iteration()), tree.expressions.visit(iterated.value())));
    }
    return positional(ExpressionBuilder.BOX);
  }

  private static Association positional(Expression value) {
    return new Association(List.of(), value);
  }

  Iteration iteration(IterationContext rule) {
    return new Iteration(
        tree.leaves.identifier(rule.start),
        rule.OF() != null,
        rule.REVERSE() != null,
        tree.expressions.visit(rule.choices().choice(0)),
        tree.expressions.optional(rule.condition()));
  }

  /** The tree has room for one loop variable, so it takes the first. */
  Iteration iteration(ProceduralIterationContext rule) {
    IdentifiersContext variables =
        rule.parameters() == null
            ? rule.identifiers()
            : rule.parameters().parameter(0).identifiers();
    return new Iteration(
        tree.leaves.identifier(variables.start),
        true,
        rule.REVERSE() != null,
        tree.expressions.visit(rule.name()),
        tree.expressions.optional(rule.condition()));
  }

  List<Aspect> aspects(@Nullable AspectsContext rule) {
    return rule == null ? List.of() : Lists.map(rule.aspect(), this::aspect);
  }

  private Aspect aspect(AspectContext rule) {
    String mark = tree.leaves.identifier(rule.start).key();
    if (rule.TICK() != null) {
      mark += "'" + tree.leaves.identifier(rule.IDENTIFIER(1)).key();
    }
    return new Aspect(mark, tree.expressions.optional(rule.expression()));
  }
}
