package rendez.extractor.ada.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.Span;

/**
 * A declaration, body or clause (RM 3, 6 to 10 and 12). A name that is a list of identifiers has
 * several only for a child library unit.
 */
public sealed interface Declaration {
  Span span();

  /**
   * An object, component, named number or generic formal object. {@code A, B : T} gives two, with
   * the same span.
   *
   * @param constant true also for a named number and a formal object of mode {@code in}
   * @param type null for a named number
   * @param aspects an address clause for the object is not among them; see {@link AddressClause}
   */
  record Variable(
      Span span,
      Identifier name,
      boolean constant,
      @Nullable TypeDefinition type,
      @Nullable Expression initial,
      List<Aspect> aspects)
      implements Declaration {}

  /** {@code Name [: Type] renames Target}, for an object. */
  record ObjectRenaming(
      Span span, Identifier name, @Nullable TypeDefinition type, Expression target)
      implements Declaration {}

  /** The renaming of a package, generic unit or exception. */
  record Renaming(Span span, List<Identifier> name, Expression target) implements Declaration {}

  /** An exception. */
  record ExceptionName(Span span, Identifier name) implements Declaration {}

  /** A full, private, incomplete or formal type. Unknown discriminants give an empty list. */
  record Type(
      Span span,
      Identifier name,
      List<Parameter> discriminants,
      TypeDefinition definition,
      List<Aspect> aspects)
      implements Declaration {}

  /** A subtype. */
  record Subtype(Span span, Identifier name, Expression indication) implements Declaration {}

  /** A subprogram's declaration, body, stub or renaming, or a formal subprogram. */
  record Subprogram(
      Span span,
      List<Identifier> name,
      Profile profile,
      Implementation implementation,
      List<Aspect> aspects)
      implements Declaration {}

  /** A package specification. */
  record PackageSpec(
      Span span, List<Identifier> name, List<Declaration> visible, List<Declaration> hidden)
      implements Declaration {}

  /** A package body; {@code body} is null for a stub. */
  record PackageBody(Span span, List<Identifier> name, @Nullable Body body)
      implements Declaration {}

  /**
   * A task or protected type, or a single task or protected object.
   *
   * @param hidden the private part
   */
  record Concurrent(
      Span span,
      Identifier name,
      boolean task,
      boolean single,
      List<Parameter> discriminants,
      List<Expression> interfaces,
      List<Aspect> aspects,
      List<Declaration> visible,
      List<Declaration> hidden)
      implements Declaration {}

  /** A task body, or a protected body with its items as declarations; null for a stub. */
  record ConcurrentBody(Span span, Identifier name, @Nullable Body body) implements Declaration {}

  /** An entry; {@code family} is the index subtype of an entry family. */
  record Entry(Span span, Identifier name, @Nullable Expression family, Profile profile)
      implements Declaration {}

  /**
   * The body of a protected entry.
   *
   * @param barrierSpan from {@code when} to {@code is}
   */
  record EntryBody(
      Span span,
      Identifier name,
      @Nullable Iteration family,
      Profile profile,
      Span barrierSpan,
      Expression barrier,
      Body body)
      implements Declaration {}

  /**
   * A generic unit.
   *
   * @param formals as {@link Variable}, {@link Type}, {@link Subprogram} and, for a formal package,
   *     {@link Instantiation}, with any use clauses and pragmas among them
   * @param unit a {@link PackageSpec} or a {@link Subprogram}
   */
  record Generic(Span span, List<Declaration> formals, Declaration unit) implements Declaration {}

  /** {@code Name is new Generic (Actuals)}, for a package or subprogram. */
  record Instantiation(
      Span span,
      List<Identifier> name,
      boolean isPackage,
      Expression generic,
      List<Association> actuals)
      implements Declaration {}

  /** A with clause of any kind; each unit is a dotted name. */
  record With(Span span, boolean limited, List<List<Identifier>> units) implements Declaration {}

  /** A use clause, for packages or for types. */
  record Use(Span span, boolean types, List<Expression> names) implements Declaration {}

  /** A pragma. */
  record Pragma(Span span, Identifier name, List<Association> arguments) implements Declaration {}

  /** {@code for Name'Address use …} or {@code for Name use at …}. */
  record AddressClause(Span span, Identifier name) implements Declaration {}
}
