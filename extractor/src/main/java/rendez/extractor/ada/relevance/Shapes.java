package rendez.extractor.ada.relevance;

import org.jspecify.annotations.Nullable;
import rendez.extractor.ada.semantic.Datum;
import rendez.extractor.ada.semantic.Form;
import rendez.extractor.ada.semantic.Term;
import rendez.extractor.ada.semantic.Type;

/** Questions about types and objects that both slicing and lowering ask. */
public final class Shapes {
  /** No legal type nests this deep; only one that contains itself does. */
  private static final int DEEPEST = 40;

  private Shapes() {}

  /** The type itself, or for an array that of its elements, at any depth. */
  static Type innermostElement(Type type) {
    Type element = type;
    for (int depth = 0; depth < DEEPEST && element.form() instanceof Form.Array array; depth++) {
      element = array.component();
    }
    return element;
  }

  /** Whether it is a record, task or protected type, or an array of such. */
  public static boolean hasRecordElements(Type type) {
    return isRecord(innermostElement(type));
  }

  static boolean isRecord(Type type) {
    return !type.isElementary() && !(type.form() instanceof Form.Array);
  }

  /** Strings are never control variables. */
  public static boolean isText(Type type) {
    return type.form() instanceof Form.Array array
        && array.component().form() instanceof Form.Enumeration element
        && element.character();
  }

  /** Whether it is a real type other than a time. */
  static boolean isFloating(Type type) {
    return type.form() instanceof Form.Real && !type.origin().name().equals("Standard.Duration");
  }

  /** Whether an array subtype gives its bounds without a discriminant. */
  static boolean hasOwnBounds(Type array) {
    return !array.ranges().isEmpty()
        && array.ranges().stream().noneMatch(r -> namesField(r.low()) || namesField(r.high()));
  }

  /** Whether some array in the type takes its bounds from outside it or from a discriminant. */
  public static boolean hasVaryingSize(Type type) {
    if (type.form() instanceof Form.Array) {
      return !isText(type) && !hasOwnBounds(type);
    }
    return !type.discriminants().isEmpty()
        && type.components().stream()
            .anyMatch(
                part -> part.type().form() instanceof Form.Array && hasVaryingSize(part.type()));
  }

  private static boolean namesField(Term term) {
    return term instanceof Term.Field || term.parts().stream().anyMatch(Shapes::namesField);
  }

  /** The object that {@code part} is a component, slice or view of; null if there is none. */
  public static @Nullable Term prefixOf(Term part) {
    boolean derived =
        part instanceof Term.Field
            || part instanceof Term.Element
            || part instanceof Term.Slice
            || part instanceof Term.Conversion;
    return derived ? part.parts().get(0) : null;
  }

  /** Whether {@code term} names an object that could be assigned. */
  public static boolean isVariable(Term term) {
    if (term instanceof Term.Named named) {
      Datum.Role role = named.datum().role();
      return role != Datum.Role.CONSTANT && role != Datum.Role.IN_PARAMETER;
    }
    Term whole = prefixOf(term);
    return term instanceof Term.Dereference || (whole != null && isVariable(whole));
  }
}
