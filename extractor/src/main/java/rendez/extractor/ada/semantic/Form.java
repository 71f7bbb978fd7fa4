package rendez.extractor.ada.semantic;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rendez.extractor.ada.syntax.Identifier;

/** What kind of type a type is, seen through any private view. */
public sealed interface Form {
  /** A signed or modular integer type. */
  record Whole(@Nullable Term modulus) implements Form {}

  /** An enumeration type, whose values are their positions. */
  record Enumeration(List<Identifier> literals, boolean character) implements Form {}

  /** A floating-point or fixed-point type. */
  record Real() implements Form {}

  /** An array type. */
  record Array(List<Type> indices, Type component) implements Form {}

  /** A record, record extension or interface, with only the components that it adds. */
  record Composite(List<Datum> components) implements Form {}

  /**
   * An access-to-object type.
   *
   * @param master the {@link Code#master} that waits for the tasks it allocates
   */
  record Access(Type designated, boolean anonymous, String master) implements Form {}

  /** An access-to-subprogram type. */
  record SubprogramAccess(Subprogram profile) implements Form {}

  /** A task or protected type. */
  record Concurrent(ConcurrentUnit unit) implements Form {}

  /** A private or incomplete type whose full view has not been seen. */
  record Incomplete() implements Form {}

  /** A type from outside the source tree, or that of an expression that was not understood. */
  record Foreign() implements Form {}
}
