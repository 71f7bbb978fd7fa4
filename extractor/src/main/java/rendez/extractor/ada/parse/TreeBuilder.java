package rendez.extractor.ada.parse;

/** The builders for one file, which call on each other as the rules of the grammar do. */
final class TreeBuilder {
  final Leaves leaves;
  final ExpressionBuilder expressions;
  final AssociationBuilder associations;
  final TypeBuilder types;
  final DeclarationBuilder declarations;
  final StatementBuilder statements;
  final GenericBuilder generics;

  TreeBuilder(Leaves leaves) {
    this.leaves = leaves;
    expressions = new ExpressionBuilder(this);
    associations = new AssociationBuilder(this);
    types = new TypeBuilder(this);
    declarations = new DeclarationBuilder(this);
    statements = new StatementBuilder(this);
    generics = new GenericBuilder(this);
  }
}
