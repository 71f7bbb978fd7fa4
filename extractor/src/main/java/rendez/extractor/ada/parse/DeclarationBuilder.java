package rendez.extractor.ada.parse;

import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;
import rendez.extractor.ada.syntax.Aspect;
import rendez.extractor.ada.syntax.Body;
import rendez.extractor.ada.syntax.Declaration;
import rendez.extractor.ada.syntax.Expression;
import rendez.extractor.ada.syntax.Identifier;
import rendez.extractor.ada.syntax.TypeDefinition;
import rendez.grammars.ada.AdaGrammar.ConcurrentDeclarationContext;
import rendez.grammars.ada.AdaGrammar.ConcurrentStubContext;
import rendez.grammars.ada.AdaGrammar.DeclarationsContext;
import rendez.grammars.ada.AdaGrammar.EntryContext;
import rendez.grammars.ada.AdaGrammar.ExceptionDeclarationContext;
import rendez.grammars.ada.AdaGrammar.FormalObjectContext;
import rendez.grammars.ada.AdaGrammar.FormalPackageContext;
import rendez.grammars.ada.AdaGrammar.FormalSubprogramContext;
import rendez.grammars.ada.AdaGrammar.GenericUnitContext;
import rendez.grammars.ada.AdaGrammar.MembersContext;
import rendez.grammars.ada.AdaGrammar.NameContext;
import rendez.grammars.ada.AdaGrammar.NamedNumberContext;
import rendez.grammars.ada.AdaGrammar.PackageBodyContext;
import rendez.grammars.ada.AdaGrammar.PackageInstanceContext;
import rendez.grammars.ada.AdaGrammar.PackageRenamingContext;
import rendez.grammars.ada.AdaGrammar.PackageSpecificationContext;
import rendez.grammars.ada.AdaGrammar.PackageStubContext;
import rendez.grammars.ada.AdaGrammar.PragmaContext;
import rendez.grammars.ada.AdaGrammar.ProtectedBodyContext;
import rendez.grammars.ada.AdaGrammar.RepresentationClauseContext;
import rendez.grammars.ada.AdaGrammar.SubprogramContext;
import rendez.grammars.ada.AdaGrammar.SubtypeDeclarationContext;
import rendez.grammars.ada.AdaGrammar.TaskBodyContext;
import rendez.grammars.ada.AdaGrammar.TypeDeclarationContext;
import rendez.grammars.ada.AdaGrammar.TypedObjectContext;
import rendez.grammars.ada.AdaGrammar.UntypedRenamingContext;
import rendez.grammars.ada.AdaGrammar.UseClauseContext;
import rendez.grammars.ada.AdaGrammar.WithClauseContext;
import rendez.grammars.ada.AdaGrammarBaseVisitor;
import rendez.solver.model.Span;

/** Builds declarations. A rule gives several for {@code A, B : T}, and none for most clauses. */
final class DeclarationBuilder extends AdaGrammarBaseVisitor<List<Declaration>> {
  private final TreeBuilder tree;
  private final Leaves leaves;
  private final SubprogramBuilder subprograms;
  private final TaskingBuilder tasking;

  DeclarationBuilder(TreeBuilder tree) {
    this.tree = tree;
    leaves = tree.leaves;
    subprograms = new SubprogramBuilder(tree);
    tasking = new TaskingBuilder(tree);
  }

  List<Declaration> optional(@Nullable ParserRuleContext rule) {
    return rule == null ? List.of() : visit(rule);
  }

  @Override
  public List<Declaration> visitDeclarations(DeclarationsContext rule) {
    return Lists.flatMap(
        rule.declaration(),
        item ->
            item instanceof FoldingParser.FoldedDeclaration folded
                ? folded.declarations
                : visit(item));
  }

  @Override
  public List<Declaration> visitMembers(MembersContext rule) {
    return Lists.flatMap(rule.member(), this::visit);
  }

  @Override
  public List<Declaration> visitTypedObject(TypedObjectContext rule) {
    Span span = leaves.span(rule);
    List<Identifier> names = leaves.identifiers(rule.identifiers());
    TypeDefinition type =
        tree.types.visit(rule.objectType() != null ? rule.objectType() : rule.arrayType());
    if (rule.name() != null) {
      Expression target = tree.expressions.visit(rule.name());
      return Lists.map(names, name -> new Declaration.ObjectRenaming(span, name, type, target));
    }
    boolean constant = rule.CONSTANT() != null;
    Expression initial = tree.expressions.optional(rule.expression());
    List<Aspect> aspects = tree.associations.aspects(rule.aspects());
    return Lists.map(
        names, name -> new Declaration.Variable(span, name, constant, type, initial, aspects));
  }

  @Override
  public List<Declaration> visitNamedNumber(NamedNumberContext rule) {
    Span span = leaves.span(rule);
    Expression value = tree.expressions.visit(rule.expression());
    return Lists.map(
        leaves.identifiers(rule.identifiers()),
        name -> new Declaration.Variable(span, name, true, null, value, List.of()));
  }

  @Override
  public List<Declaration> visitUntypedRenaming(UntypedRenamingContext rule) {
    return List.of(
        new Declaration.ObjectRenaming(
            leaves.span(rule),
            leaves.identifier(rule.start),
            null,
            tree.expressions.visit(rule.name())));
  }

  @Override
  public List<Declaration> visitExceptionDeclaration(ExceptionDeclarationContext rule) {
    Span span = leaves.span(rule);
    Expression target = tree.expressions.optional(rule.name());
    return Lists.map(
        leaves.identifiers(rule.identifiers()),
        name ->
            target == null
                ? new Declaration.ExceptionName(span, name)
                : new Declaration.Renaming(span, List.of(name), target));
  }

  @Override
  public List<Declaration> visitTypeDeclaration(TypeDeclarationContext rule) {
    return List.of(
        new Declaration.Type(
            leaves.span(rule),
            leaves.identifier(rule.IDENTIFIER()),
            tree.types.discriminants(rule.discriminants()),
            rule.typeDefinition() == null
                ? new TypeDefinition.Partial(false)
                : tree.types.visit(rule.typeDefinition()),
            tree.associations.aspects(rule.aspects())));
  }

  @Override
  public List<Declaration> visitSubtypeDeclaration(SubtypeDeclarationContext rule) {
    return List.of(
        new Declaration.Subtype(
            leaves.span(rule),
            leaves.identifier(rule.IDENTIFIER()),
            tree.expressions.visit(rule.subtypeIndication())));
  }

  @Override
  public List<Declaration> visitSubprogram(SubprogramContext rule) {
    return List.of(subprograms.subprogram(rule));
  }

  @Override
  public List<Declaration> visitPackageSpecification(PackageSpecificationContext rule) {
    List<Identifier> name = leaves.identifiers(rule.unitName());
    Declaration specification =
        new Declaration.PackageSpec(
            leaves.span(rule), name, visit(rule.declarations(0)), optional(rule.declarations(1)));
    leaves.checkEnd(name, rule.end().designator());
    return List.of(specification);
  }

  @Override
  public List<Declaration> visitPackageBody(PackageBodyContext rule) {
    List<Identifier> name = leaves.identifiers(rule.unitName());
    Body body = tree.statements.body(rule.declarations(), rule.handledStatements());
    leaves.checkEnd(name, rule.end().designator());
    return List.of(new Declaration.PackageBody(leaves.span(rule), name, body));
  }

  @Override
  public List<Declaration> visitPackageStub(PackageStubContext rule) {
    return List.of(
        new Declaration.PackageBody(leaves.span(rule), leaves.identifiers(rule.unitName()), null));
  }

  @Override
  public List<Declaration> visitPackageInstance(PackageInstanceContext rule) {
    return List.of(tree.generics.instance(rule, rule.unitName(), true, rule.instantiation()));
  }

  @Override
  public List<Declaration> visitPackageRenaming(PackageRenamingContext rule) {
    return List.of(
        new Declaration.Renaming(
            leaves.span(rule),
            leaves.identifiers(rule.unitName()),
            tree.expressions.visit(rule.name())));
  }

  @Override
  public List<Declaration> visitGenericUnit(GenericUnitContext rule) {
    return List.of(tree.generics.unit(rule));
  }

  @Override
  public List<Declaration> visitFormalObject(FormalObjectContext rule) {
    return tree.generics.formalObject(rule);
  }

  @Override
  public List<Declaration> visitFormalSubprogram(FormalSubprogramContext rule) {
    return List.of(subprograms.formal(rule));
  }

  @Override
  public List<Declaration> visitFormalPackage(FormalPackageContext rule) {
    return List.of(tree.generics.instance(rule, rule.unitName(), true, rule.instantiation()));
  }

  @Override
  public List<Declaration> visitConcurrentDeclaration(ConcurrentDeclarationContext rule) {
    return List.of(tasking.declaration(rule));
  }

  @Override
  public List<Declaration> visitTaskBody(TaskBodyContext rule) {
    return List.of(tasking.taskBody(rule));
  }

  @Override
  public List<Declaration> visitProtectedBody(ProtectedBodyContext rule) {
    return List.of(tasking.protectedBody(rule));
  }

  @Override
  public List<Declaration> visitConcurrentStub(ConcurrentStubContext rule) {
    return List.of(
        new Declaration.ConcurrentBody(
            leaves.span(rule), leaves.identifier(rule.IDENTIFIER()), null));
  }

  @Override
  public List<Declaration> visitEntry(EntryContext rule) {
    return List.of(tasking.entry(rule));
  }

  @Override
  public List<Declaration> visitWithClause(WithClauseContext rule) {
    return List.of(
        new Declaration.With(
            leaves.span(rule),
            rule.LIMITED() != null,
            Lists.map(rule.unitName(), leaves::identifiers)));
  }

  @Override
  public List<Declaration> visitUseClause(UseClauseContext rule) {
    return List.of(
        new Declaration.Use(
            leaves.span(rule), rule.TYPE() != null, tree.expressions.all(rule.name())));
  }

  @Override
  public List<Declaration> visitPragma(PragmaContext rule) {
    return List.of(pragma(rule));
  }

  Declaration.Pragma pragma(PragmaContext rule) {
    return new Declaration.Pragma(
        leaves.span(rule),
        leaves.identifier(rule.IDENTIFIER()),
        tree.associations.arguments(rule.parenthesized()));
  }

  @Override
  public List<Declaration> visitRepresentationClause(RepresentationClauseContext rule) {
    NameContext name = rule.name();
    boolean address = rule.AT() != null || name.stop.getText().equalsIgnoreCase("address");
    return address && name.getChildCount() == (rule.AT() != null ? 1 : 2)
        ? List.of(new Declaration.AddressClause(leaves.span(rule), leaves.identifier(name.head)))
        : List.of();
  }
}
