package rendez.extractor.ada.resolve;

import rendez.extractor.ada.semantic.Form;
import rendez.extractor.ada.semantic.Type;

/** How well the type of an expression suits the type that its context expects (RM 8.6). */
final class Fit {
  /** The types agree. */
  static final int YES = 0;

  /** A type is not known well enough to tell. Doubts add up, and the least doubt wins. */
  static final int MAYBE = 1;

  /** The types cannot agree. */
  static final int NO = 1 << 16;

  static final Type AGGREGATE = Type.special("aggregate", new Form.Foreign());
  static final Type STRING_LITERAL = Type.special("string literal", new Form.Foreign());
  static final Type CHARACTER_LITERAL = Type.special("character literal", new Form.Foreign());
  static final Type ANY_ACCESS = Type.special("access value", new Form.Foreign());

  private Fit() {}

  static int of(Type expected, Type actual) {
    if (expected == Type.NONE || actual == Type.NONE) {
      return expected == actual ? YES : NO;
    }
    if (expected == Type.UNKNOWN || actual == Type.UNKNOWN) {
      return MAYBE;
    }
    if (same(expected, actual) || (expected.isClassWide() && actual.descendsFrom(expected))) {
      return YES;
    }
    if (isVague(expected)) {
      return mayRenameAnother(expected) ? 2 * MAYBE : isLiteral(actual) ? MAYBE : NO;
    }
    if (isLiteral(actual)) {
      return takesLiteral(expected, actual) ? YES : NO;
    }
    if (isVague(actual)) {
      return mayRenameAnother(actual) ? 2 * MAYBE : NO;
    }
    if (expected == Type.UNIVERSAL_INTEGER || expected == Type.TRUTH) {
      return takesLiteral(actual, expected) ? YES : NO;
    }
    if (expected.form() instanceof Form.Access wanted
        && actual.form() instanceof Form.Access given
        && (wanted.anonymous() || given.anonymous())) {
      return of(wanted.designated(), given.designated());
    }
    return expected.form() instanceof Form.SubprogramAccess
            && actual.form() instanceof Form.SubprogramAccess
        ? MAYBE
        : NO;
  }

  /** Whether two subtype marks in profiles name the same type (RM 6.3.1). */
  static boolean same(Type left, Type right) {
    if (left.base() == right.base()) {
      return true;
    }
    if (isOutside(left) && isOutside(right)) {
      return left.simpleName().equalsIgnoreCase(right.simpleName());
    }
    if (left.form() instanceof Form.Access one && right.form() instanceof Form.Access other) {
      return one.anonymous() && other.anonymous() && same(one.designated(), other.designated());
    }
    return left.form() instanceof Form.SubprogramAccess
        && right.form() instanceof Form.SubprogramAccess
        && left.name().isEmpty()
        && right.name().isEmpty();
  }

  /** Whether the context, not the expression, settles the type. */
  static boolean isLiteral(Type type) {
    return type == Type.UNIVERSAL_INTEGER
        || type == Type.UNIVERSAL_REAL
        || type == Type.TRUTH
        || type == AGGREGATE
        || type == STRING_LITERAL
        || type == CHARACTER_LITERAL
        || type == ANY_ACCESS;
  }

  private static boolean takesLiteral(Type expected, Type literal) {
    Form form = expected.form();
    if (literal == Type.UNIVERSAL_INTEGER) {
      return form instanceof Form.Whole;
    } else if (literal == Type.UNIVERSAL_REAL) {
      return form instanceof Form.Real;
    } else if (literal == Type.TRUTH) {
      return expected.isBoolean();
    } else if (literal == CHARACTER_LITERAL) {
      return form instanceof Form.Enumeration enumeration && enumeration.character();
    } else if (literal == STRING_LITERAL) {
      return form instanceof Form.Array array && of(array.component(), CHARACTER_LITERAL) < NO;
    }
    return literal == ANY_ACCESS ? expected.isAccess() : !expected.isElementary();
  }

  private static boolean isVague(Type type) {
    return type.form() instanceof Form.Foreign || type.form() instanceof Form.Incomplete;
  }

  private static boolean isOutside(Type type) {
    return type.form() instanceof Form.Foreign && type.parent() == null;
  }

  /** A name from outside the tree may be a subtype of anything; a type declared here is not. */
  private static boolean mayRenameAnother(Type type) {
    return type.parent() == null;
  }
}
