package rendez.extractor.ada.parse;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rendez.extractor.ada.syntax.Body;
import rendez.extractor.ada.syntax.Declaration;
import rendez.extractor.ada.syntax.Identifier;
import rendez.extractor.ada.syntax.Profile;
import rendez.grammars.ada.AdaGrammar.BarrierContext;
import rendez.grammars.ada.AdaGrammar.ConcurrentDeclarationContext;
import rendez.grammars.ada.AdaGrammar.EndContext;
import rendez.grammars.ada.AdaGrammar.EntryContext;
import rendez.grammars.ada.AdaGrammar.ProtectedBodyContext;
import rendez.grammars.ada.AdaGrammar.TaskBodyContext;
import rendez.solver.model.Span;

/** Builds tasks, protected objects and their entries (RM 9.1, 9.4, 9.5.2). */
final class TaskingBuilder {
  private final TreeBuilder tree;
  private final Leaves leaves;

  TaskingBuilder(TreeBuilder tree) {
    this.tree = tree;
    leaves = tree.leaves;
  }

  Declaration declaration(ConcurrentDeclarationContext rule) {
    Identifier name = leaves.identifier(rule.IDENTIFIER());
    checkEnd(name, rule.end());
    return new Declaration.Concurrent(
        leaves.span(rule),
        name,
        rule.TASK() != null,
        rule.TYPE() == null,
        tree.types.discriminants(rule.discriminants()),
        tree.expressions.all(rule.name()),
        tree.associations.aspects(rule.aspects()),
        tree.declarations.optional(rule.members(0)),
        tree.declarations.optional(rule.members(1)));
  }

  Declaration taskBody(TaskBodyContext rule) {
    Identifier name = leaves.identifier(rule.IDENTIFIER());
    Body body = tree.statements.body(rule.declarations(), rule.handledStatements());
    checkEnd(name, rule.end());
    return new Declaration.ConcurrentBody(leaves.span(rule), name, body);
  }

  Declaration protectedBody(ProtectedBodyContext rule) {
    Identifier name = leaves.identifier(rule.IDENTIFIER());
    Body body = new Body(tree.declarations.visit(rule.members()), List.of(), List.of());
    checkEnd(name, rule.end());
    return new Declaration.ConcurrentBody(leaves.span(rule), name, body);
  }

  Declaration entry(EntryContext rule) {
    Span span = leaves.span(rule);
    Identifier name = leaves.identifier(rule.IDENTIFIER());
    Profile profile = tree.types.profile(rule.parameters());
    BarrierContext barrier = rule.barrier();
    if (barrier == null) {
      return new Declaration.Entry(
          span, name, tree.expressions.optional(rule.discreteRange()), profile);
    }
    Body body = tree.statements.body(rule.declarations(), rule.handledStatements());
    checkEnd(name, rule.end());
    return new Declaration.EntryBody(
        span,
        name,
        rule.entryIndex() == null
            ? null
            : tree.associations.iteration(rule.entryIndex().iteration()),
        profile,
        leaves.span(barrier),
        tree.expressions.visit(barrier.expression()),
        body);
  }

  private void checkEnd(Identifier name, @Nullable EndContext end) {
    if (end != null) {
      leaves.checkEnd(List.of(name), end.designator());
    }
  }
}
