package rendez.extractor.ada.parse;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.ParseTree;
import rendez.extractor.ada.syntax.CompilationUnit;
import rendez.extractor.ada.syntax.Declaration;
import rendez.grammars.ada.AdaGrammar.CompilationContext;
import rendez.grammars.ada.AdaGrammar.CompilationUnitContext;
import rendez.grammars.ada.AdaGrammar.PragmaContext;
import rendez.grammars.ada.AdaGrammar.SubunitContext;

/** Builds compilation units and what stands around them (RM 10.1). */
final class UnitBuilder {
  private final TreeBuilder tree;

  UnitBuilder(TreeBuilder tree) {
    this.tree = tree;
  }

  List<CompilationUnit> units(CompilationContext compilation) {
    List<CompilationUnit> units = new ArrayList<>();
    List<ParseTree> context = new ArrayList<>();
    for (ParseTree child : compilation.children) {
      if (child instanceof CompilationUnitContext unit) {
        context.addAll(unit.children.subList(0, unit.getChildCount() - 1));
        units.add(unit(Lists.flatMap(context, tree.declarations::visit), unit));
        context.clear();
      } else {
        context.add(child);
      }
    }
    return List.copyOf(units);
  }

  List<Declaration.Pragma> pragmas(CompilationContext compilation) {
    List<PragmaContext> pragmas = new ArrayList<>();
    for (ParseTree child : compilation.children) {
      if (child instanceof CompilationUnitContext unit) {
        pragmas.addAll(unit.pragma());
      } else if (child instanceof PragmaContext pragma) {
        pragmas.add(pragma);
      }
    }
    return Lists.map(pragmas, tree.declarations::pragma);
  }

  private CompilationUnit unit(List<Declaration> context, CompilationUnitContext unit) {
    SubunitContext subunit = unit.subunit();
    ParserRuleContext holder = subunit == null ? unit.libraryItem() : subunit;
    return new CompilationUnit(
        context,
        subunit == null ? List.of() : tree.leaves.identifiers(subunit.unitName()),
        tree.declarations.visit(holder.getChild(holder.getChildCount() - 1)).get(0));
  }
}
