package rendez.extractor.ada.parse;

import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import rendez.extractor.ada.syntax.Association;
import rendez.extractor.ada.syntax.Declaration;
import rendez.extractor.ada.syntax.Expression;
import rendez.extractor.ada.syntax.Implementation;
import rendez.extractor.ada.syntax.Parameter;
import rendez.grammars.ada.AdaGrammar.FormalObjectContext;
import rendez.grammars.ada.AdaGrammar.GenericUnitContext;
import rendez.grammars.ada.AdaGrammar.InstantiationContext;
import rendez.solver.model.Span;

/** Builds generic units, their formal objects, and instances (RM 12). */
final class GenericBuilder {
  private final TreeBuilder tree;

  GenericBuilder(TreeBuilder tree) {
    this.tree = tree;
  }

  Declaration unit(GenericUnitContext rule) {
    Span span = tree.leaves.span(rule);
    List<Declaration> formals = Lists.flatMap(rule.formal(), tree.declarations::visit);
    ParserRuleContext last = rule.subprogram() != null ? rule.subprogram() : rule.packageUnit();
    Declaration unit = tree.declarations.visit(last).get(0);
    if (unit instanceof Declaration.Renaming renaming) {
      return new Declaration.Renaming(span, renaming.name(), renaming.target());
    }
    if (unit instanceof Declaration.Subprogram subprogram
        && subprogram.implementation() instanceof Implementation.Renames renames) {
      return new Declaration.Renaming(span, subprogram.name(), renames.target());
    }
    if (unit instanceof Declaration.PackageSpec || unit instanceof Declaration.Subprogram) {
      return new Declaration.Generic(span, formals, unit);
    }
    throw SyntaxException.at(
        last.start, "Found a body or instance but expected the specification of the generic unit.");
  }

  List<Declaration> formalObject(FormalObjectContext rule) {
    Span span = tree.leaves.span(rule);
    return Lists.map(
        tree.types.parameter(rule.parameter()),
        formal ->
            new Declaration.Variable(
                span,
                formal.name(),
                formal.mode() == Parameter.Mode.IN,
                formal.type(),
                formal.initial(),
                List.of()));
  }

  Declaration instance(
      ParserRuleContext whole,
      ParserRuleContext name,
      boolean isPackage,
      InstantiationContext rule) {
    Expression generic = tree.expressions.visit(rule.name());
    List<Association> actuals = List.of();
    if (generic instanceof Expression.Apply apply) {
      generic = apply.prefix();
      actuals = apply.arguments();
    }
    return new Declaration.Instantiation(
        tree.leaves.span(whole), tree.leaves.identifiers(name), isPackage, generic, actuals);
  }
}
