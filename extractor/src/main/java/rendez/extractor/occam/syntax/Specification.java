package rendez.extractor.occam.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.Span;

/** A declaration, abbreviation or definition. */
public sealed interface Specification {
  Span span();

  /** One that gives a name to code, a protocol or a type of data. */
  sealed interface Defining extends Specification {
    String name();
  }

  /**
   * Variables, channels, timers or barriers, or a record's fields. {@code NODE}, {@code ARC} and
   * {@code EDGE} are named types.
   *
   * @param direction the mark after the field of a bundle
   */
  record Variables(Span span, OccamType type, List<Term.Name> names, Direction direction)
      implements Specification {}

  /**
   * {@code IS}, {@code RETYPES} or {@code RESHAPES}. An {@code INITIAL} gives one for each name.
   *
   * @param retypes whether the value is seen as another type or shape
   */
  record Abbreviation(
      Span span,
      Formal.Mode mode,
      @Nullable OccamType type,
      String name,
      Direction direction,
      boolean retypes,
      Term value)
      implements Specification {}

  /**
   * A {@code PROC} or {@code MOBILE PROC}.
   *
   * @param header up to the bracket that closes the parameters
   * @param body null if a {@code #PRAGMA EXTERNAL} declares it
   */
  record Procedure(
      Span span,
      Span header,
      String name,
      boolean recursive,
      List<Formal> formals,
      @Nullable Construct body)
      implements Defining {}

  /**
   * A {@code FUNCTION}. An operator is named by its symbol.
   *
   * @param values what follows {@code IS}, or one {@link Term.Valof}; none if it is external
   */
  record Function(
      Span span,
      Span header,
      String name,
      List<OccamType> results,
      List<Formal> formals,
      List<Term> values)
      implements Defining {}

  /** A simple or sequential protocol. */
  record Protocol(Span span, String name, List<OccamType> items) implements Defining {}

  /** A variant protocol. It also has the tags of those in {@code inherits}. */
  record VariantProtocol(Span span, String name, List<String> inherits, List<Tag> tags)
      implements Defining {}

  /** One line of a variant protocol. */
  record Tag(Span span, String name, List<OccamType> items) {}

  /** {@code DATA TYPE name IS type}. */
  record DataType(Span span, String name, OccamType type) implements Defining {}

  record RecordType(Span span, String name, List<Variables> fields) implements Defining {}

  /** {@code CHAN TYPE}. A forward declaration has no fields. */
  record BundleType(Span span, String name, List<Variables> fields) implements Defining {}

  /** {@code PROC TYPE}. */
  record ProcessType(Span span, String name, List<Formal> formals) implements Specification {}

  /** {@code PLACE name AT address}; the address is null for a place in a workspace. */
  record PlaceAt(Span span, Term subject, @Nullable Term address) implements Specification {}

  /** {@code PLACE channels ON arc}. */
  record PlaceOn(Span span, List<Term> channels, Term arc) implements Specification {}

  /** A {@code NETWORK}, {@code MAPPING} or {@code CONFIG}. Its name may be empty. */
  record Section(Span span, Part part, String name, Construct body) implements Specification {}

  /** Which part of a configuration a section is. */
  enum Part {
    NETWORK,
    MAPPING,
    CONFIG
  }

  /**
   * {@code #USE} or {@code #IMPORT}, or an {@code #INCLUDE} of a module that only a build makes.
   *
   * @param files the names of the {@link OccamFile}s that are its source; none if none was found
   */
  record Use(Span span, String library, List<String> files) implements Specification {}
}
