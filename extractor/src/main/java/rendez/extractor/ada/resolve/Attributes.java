package rendez.extractor.ada.resolve;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rendez.extractor.ada.semantic.Form;
import rendez.extractor.ada.semantic.Partition;
import rendez.extractor.ada.semantic.Range;
import rendez.extractor.ada.semantic.Subprogram;
import rendez.extractor.ada.semantic.Term;
import rendez.extractor.ada.semantic.Terms;
import rendez.extractor.ada.semantic.Type;
import rendez.extractor.ada.syntax.Association;
import rendez.extractor.ada.syntax.Expression;
import rendez.solver.model.Operator;

/** Resolves attributes (RM K.2). Those that do not bear on control give an unknown value. */
final class Attributes {
  /** The one real range that matters: a delay of {@code Duration'Last} never ends. */
  private static final Range DURATION =
      new Range(
          new Term.Literal(-9e9, Type.UNIVERSAL_REAL), new Term.Literal(9e9, Type.UNIVERSAL_REAL));

  private final Expressions expressions;
  private final Subtypes subtypes;

  Attributes(Expressions expressions) {
    this.expressions = expressions;
    this.subtypes = new Subtypes(expressions);
  }

  static boolean isSubtype(Expression.Attribute attribute) {
    String key = attribute.designator().key();
    return key.equals("class") || key.equals("base");
  }

  Meaning read(Expression.Attribute attribute, List<Association> arguments) {
    Expression prefix = attribute.prefix();
    String key = attribute.designator().key();
    return switch (key) {
      case "class" -> new Meaning.Declared(subtypes.subtype(prefix).classWide());
      case "base" -> new Meaning.Declared(subtypes.subtype(prefix).base());
      case "access", "unchecked_access", "unrestricted_access" -> access(prefix);
      default -> Meaning.Value.of(value(key, prefix, arguments));
    };
  }

  /** The subtype that {@code Prefix'Range (N)} stands for. */
  Type range(Expression prefix, List<Association> arguments) {
    int dimension =
        !arguments.isEmpty() && arguments.get(0).value() instanceof Expression.Numeral numeral
            ? (int) numeral.value() - 1
            : 0;
    if (expressions.entity(prefix) instanceof Type type) {
      return type.form() instanceof Form.Array ? indexOf(type, null, dimension) : type;
    }
    Term array = Names.through(expressions.term(prefix));
    return indexOf(array.type(), array, dimension);
  }

  /** The subtype of one index of an array type or object. */
  static Type indexOf(Type arrayType, @Nullable Term object, int dimension) {
    if (!(arrayType.form() instanceof Form.Array array)
        || dimension < 0
        || dimension >= array.indices().size()) {
      return Type.UNKNOWN;
    }
    Type index = array.indices().get(dimension);
    Range range =
        dimension < arrayType.ranges().size() ? arrayType.ranges().get(dimension) : Range.UNKNOWN;
    boolean given = range.low() instanceof Term.Literal && range.high() instanceof Term.Literal;
    if (object != null && !given && !(object instanceof Term.Slice)) {
      // The object has the last word: its bounds may depend on a discriminant or an assumption.
      range =
          new Range(
              new Term.Bound(object, dimension, false, index),
              new Term.Bound(object, dimension, true, index));
    }
    return index.constrained(Type.Constraint.of(List.of(range)));
  }

  private static boolean isDuration(Type type) {
    return type == type.base()
        && Partition.isPredefined(type.span())
        && type.simpleName().equals("Duration");
  }

  private Term value(String key, Expression prefix, List<Association> arguments) {
    return switch (key) {
      case "first", "last" -> {
        Type index = range(prefix, arguments);
        Range range = isDuration(index) ? DURATION : index.range();
        yield typed(key.equals("first") ? range.low() : range.high(), index);
      }
      case "length" -> length(range(prefix, arguments).range());
      case "count" -> count(prefix);
      case "terminated" -> new Term.Ended(Names.through(expressions.term(prefix)));
      case "callable" -> Operators.not(new Term.Ended(Names.through(expressions.term(prefix))));
      default ->
          expressions.entity(prefix) instanceof Type type
              ? ofSubtype(key, type, arguments)
              : opaque(key, List.of());
    };
  }

  private Term ofSubtype(String key, Type type, List<Association> arguments) {
    List<Term> operands =
        arguments.stream().map(argument -> expressions.term(argument.value(), type)).toList();
    Term first = operands.isEmpty() ? Terms.UNKNOWN : operands.get(0);
    Term last = operands.isEmpty() ? Terms.UNKNOWN : operands.get(operands.size() - 1);
    return switch (key) {
      case "pos" -> typed(first, Type.UNIVERSAL_INTEGER);
      case "val" -> typed(first, type);
      case "succ" -> Operators.arithmetic(Operator.ADD, first, Terms.integer(1), type);
      case "pred" -> Operators.arithmetic(Operator.SUBTRACT, first, Terms.integer(1), type);
      case "mod" -> Operators.arithmetic(Operator.ADD, first, Terms.integer(0), type);
      case "min" -> new Term.Operation(Operator.MIN, first, last, type);
      case "max" -> new Term.Operation(Operator.MAX, first, last, type);
      case "truncation" -> new Term.Operation(Operator.QUOTIENT, first, Terms.integer(1), type);
      case "floor" -> new Conditionals(expressions).reusing(first, operand -> floor(operand, type));
      case "modulus" ->
          type.form() instanceof Form.Whole whole && whole.modulus() != null
              ? typed(whole.modulus(), Type.UNIVERSAL_INTEGER)
              : Terms.UNKNOWN;
      case "value", "input" -> new Term.Unknown(type, operands);
      case "read", "write", "output" -> new Term.Foreign(key, operands, false, Type.NONE);
      case "rendez_clock" -> new Term.Intrinsic(Term.Service.CLOCK, List.of(), type);
      case "rendez_fraction" -> new Term.Intrinsic(Term.Service.FRACTION, List.of(), type);
      case "rendez_pick" -> new Term.Intrinsic(Term.Service.PICK, List.of(first, last), type);
      case "rendez_task" -> new Term.Intrinsic(Term.Service.TASK, List.of(), type);
      case "rendez_halt" -> new Term.Intrinsic(Term.Service.HALT, List.of(), Type.NONE);
      default -> opaque(key, operands);
    };
  }

  private static Term opaque(String key, List<Term> operands) {
    boolean text = key.endsWith("image") || key.equals("img");
    return new Term.Unknown(text ? Fit.STRING_LITERAL : Type.UNKNOWN, operands);
  }

  private static Term typed(Term value, Type type) {
    return value instanceof Term.Literal literal
        ? new Term.Literal(literal.value(), type)
        : new Term.Conversion(value, type);
  }

  private static Term floor(Term value, Type type) {
    Term fraction = new Term.Operation(Operator.MODULO, value, Terms.integer(1), type);
    return new Term.Operation(Operator.SUBTRACT, value, fraction, type);
  }

  private static Term length(Range range) {
    Type type = Type.UNIVERSAL_INTEGER;
    Term difference = new Term.Operation(Operator.SUBTRACT, range.high(), range.low(), type);
    Term length = new Term.Operation(Operator.ADD, difference, Terms.integer(1), type);
    return new Term.Operation(Operator.MAX, length, Terms.integer(0), type);
  }

  private Term count(Expression entry) {
    for (Meaning meaning : expressions.meanings(entry)) {
      if (meaning instanceof Meaning.Callable callable && callable.subprogram().isEntry()) {
        return new Term.Queued(callable.subprogram(), callable.member());
      }
    }
    return Terms.UNKNOWN;
  }

  private Meaning access(Expression prefix) {
    if (!(expressions.meanings(prefix).get(0) instanceof Meaning.Callable first)) {
      Term object = expressions.term(prefix);
      Type anonymous = subtypes.anonymousAccess(object.type());
      return new Meaning.Value(
          anonymous,
          Fit.YES,
          expected -> new Term.AccessTo(object, expected.isAccess() ? expected : anonymous));
    }
    return new Meaning.Value(
        Fit.ANY_ACCESS,
        Fit.YES,
        expected -> {
          Subprogram profile =
              expected.form() instanceof Form.SubprogramAccess access
                  ? access.profile()
                  : first.subprogram();
          return new Renamings(expressions).callWith(profile, prefix) instanceof Term.Call call
              ? new Term.AccessToSubprogram(profile, external(call), expected)
              : new Term.Unknown(expected, List.of());
        });
  }

  /** A call through an access value is external, even to the current instance (RM 9.5(4)). */
  private static Term.Call external(Term.Call call) {
    return call.target() == null
            && call.callee().owner() instanceof Type own
            && own.concurrent() != null
            && own.concurrent().operations().contains(call.callee())
        ? new Term.Call(
            call.span(), call.callee(), new Term.Named(own.self()), null, call.arguments(), false)
        : call;
  }
}
