package rendez.extractor.ada.syntax;

import java.util.List;

/** What follows {@code is} in a type declaration, or the colon in an object declaration. */
public sealed interface TypeDefinition {
  /**
   * A subtype mark with any constraint: a name, an {@link Expression.Apply} or an {@link
   * Expression.Constrained}. Null exclusions and digits and delta constraints are left out.
   */
  record Indication(Expression subtype) implements TypeDefinition {}

  /** An enumeration type. A formal discrete type, {@code (<>)}, has no literals. */
  record Enumeration(List<Identifier> literals) implements TypeDefinition {}

  /** {@code range R}; R is a box in a formal type. */
  record Signed(Expression range) implements TypeDefinition {}

  /** {@code mod M}; M is a box in a formal type. */
  record Modular(Expression modulus) implements TypeDefinition {}

  /** A floating-point or fixed-point type. */
  record Real() implements TypeDefinition {}

  /** An array type. An unconstrained index is a {@link Expression.Constrained} with a box. */
  record Array(List<Expression> indices, TypeDefinition component) implements TypeDefinition {}

  /** A record type. The components of all variants are in one list. */
  record Composite(boolean tagged, List<Declaration> components) implements TypeDefinition {}

  /**
   * A derived type, a record or private extension, or a formal derived type.
   *
   * @param extension the components that a record extension adds
   * @param partial whether it ends in {@code with private}
   */
  record Derived(
      Expression parent, List<Expression> interfaces, List<Declaration> extension, boolean partial)
      implements TypeDefinition {}

  /** An interface type of any kind. */
  record Interface(List<Expression> parents) implements TypeDefinition {}

  /** A named or anonymous access-to-object type. */
  record Access(Expression designated) implements TypeDefinition {}

  /** A named or anonymous access-to-subprogram type. */
  record AccessToSubprogram(Profile profile) implements TypeDefinition {}

  /** A private or incomplete type. */
  record Partial(boolean tagged) implements TypeDefinition {}
}
