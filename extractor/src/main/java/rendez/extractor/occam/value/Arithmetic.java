package rendez.extractor.occam.value;

import java.util.function.LongBinaryOperator;
import rendez.extractor.occam.network.Memory;
import rendez.extractor.occam.network.Point;
import rendez.extractor.occam.network.Row;
import rendez.extractor.simplify.Fold;
import rendez.solver.model.Expr;
import rendez.solver.model.Operator;

/** occam's operators on control values. */
public final class Arithmetic {
  private static final int SMALL = 1024;

  /** A way to write an operator on bits, which the model lacks. */
  private interface Bitwise {
    Expr apply(Expr a, Expr b, LongBinaryOperator operator);
  }

  private Arithmetic() {}

  /** {@code symbol} is the operator as written. */
  public static Value binary(String symbol, Value left, Value right, Row row) {
    return binary(symbol, left, right, (a, b, operator) -> bits(a, b, row, operator));
  }

  /** The same for two whole numbers, where NaN is one that is not known. */
  public static double binary(String symbol, double left, double right) {
    boolean known = !Double.isNaN(left) && !Double.isNaN(right);
    Bitwise bitwise =
        (a, b, operator) ->
            known
                ? Fold.number((double) operator.applyAsLong((long) left, (long) right))
                : Expr.UNKNOWN;
    return Fold.valueOf(binary(symbol, constant(left), constant(right), bitwise).number());
  }

  private static Value binary(String symbol, Value left, Value right, Bitwise bitwise) {
    boolean real = left.sort() == Sort.Plain.REAL || right.sort() == Sort.Plain.REAL;
    Expr a = left.number();
    Expr b = right.number();
    return switch (symbol) {
      case "+", "PLUS" -> new Value.Scalar(Fold.binary(Operator.ADD, a, b), real);
      case "-", "MINUS" -> new Value.Scalar(Fold.binary(Operator.SUBTRACT, a, b), real);
      case "*", "TIMES" -> new Value.Scalar(Fold.binary(Operator.MULTIPLY, a, b), real);
      case "/" ->
          new Value.Scalar(Fold.binary(real ? Operator.DIVIDE : Operator.QUOTIENT, a, b), real);
      case "\\", "REM" -> new Value.Scalar(Fold.binary(Operator.REMAINDER, a, b), real);
      case "=" -> Value.of(Fold.binary(Operator.EQUAL, a, b));
      case "<>" -> Value.of(Fold.binary(Operator.NOT_EQUAL, a, b));
      case "<" -> Value.of(Fold.binary(Operator.LESS, a, b));
      case "<=" -> Value.of(Fold.binary(Operator.LESS_OR_EQUAL, a, b));
      case ">", "AFTER" -> Value.of(Fold.binary(Operator.LESS, b, a));
      case ">=" -> Value.of(Fold.binary(Operator.LESS_OR_EQUAL, b, a));
      case "AND" -> Value.of(Fold.binary(Operator.AND, a, b));
      case "OR" -> Value.of(Fold.binary(Operator.OR, a, b));
      case "<<" -> Value.of(Fold.binary(Operator.MULTIPLY, a, power(b)));
      case ">>" -> Value.of(Fold.binary(Operator.QUOTIENT, a, power(b)));
      case "/\\", "BITAND" -> Value.of(and(a, b, bitwise));
      case "\\/", "BITOR" -> Value.of(bitwise.apply(a, b, (x, y) -> x | y));
      case "><" -> Value.of(bitwise.apply(a, b, (x, y) -> x ^ y));
      default -> Value.opaque();
    };
  }

  public static double unary(String symbol, double operand) {
    return Fold.valueOf(unary(symbol, constant(operand)).number());
  }

  public static Value unary(String symbol, Value operand) {
    return switch (symbol) {
      case "+" -> operand;
      case "-", "MINUS" -> subtractedFrom(0, operand);
      case "~", "BITNOT" -> subtractedFrom(-1, operand);
      case "NOT" -> Value.of(Fold.not(operand.number()));
      case "SIZE" -> Value.of(operand.length());
      case "CLONE" -> operand;
      default -> Value.opaque();
    };
  }

  /** A conversion to a whole number. */
  public static Value whole(Value operand, boolean rounded) {
    Expr number = operand.number();
    if (operand.sort() != Sort.Plain.REAL) {
      return Value.of(number);
    }
    Expr half =
        Fold.conditional(
            Fold.binary(Operator.LESS, number, Expr.ZERO), Fold.number(-0.5), Fold.number(0.5));
    return Value.of(
        Fold.binary(
            Operator.QUOTIENT,
            rounded ? Fold.binary(Operator.ADD, number, half) : number,
            Expr.ONE));
  }

  private static Value constant(double number) {
    return Value.of(Fold.number(number));
  }

  private static Value subtractedFrom(double number, Value operand) {
    return new Value.Scalar(
        Fold.binary(Operator.SUBTRACT, Fold.number(number), operand.number()),
        operand.sort() == Sort.Plain.REAL);
  }

  private static Expr power(Expr exponent) {
    return Fold.binary(Operator.POWER, Fold.number(2), exponent);
  }

  private static Expr and(Expr a, Expr b, Bitwise bitwise) {
    long mask = (long) Fold.valueOf(b);
    return mask > 0 && (mask & (mask + 1)) == 0
        ? Fold.binary(Operator.MODULO, a, Fold.number((double) (mask + 1)))
        : bitwise.apply(a, b, (x, y) -> x & y);
  }

  /** The operator as a sum over the low bits, for such subscripts as a hypercube has. */
  private static Expr bitByBit(Expr a, Expr b, LongBinaryOperator operator) {
    Expr sum = Expr.ZERO;
    for (int weight = 1; weight < SMALL; weight *= 2) {
      Expr ones = Fold.binary(Operator.ADD, bit(a, weight), bit(b, weight));
      for (int count = 1; count <= 2; count++) {
        if (operator.applyAsLong(1, count - 1L) == 1) {
          sum =
              Fold.binary(
                  Operator.ADD,
                  sum,
                  Fold.times(Fold.binary(Operator.EQUAL, ones, Fold.number(count)), weight));
        }
      }
    }
    Expr fits =
        Fold.binary(
            Operator.AND,
            Fold.binary(Operator.LESS_OR_EQUAL, Expr.ZERO, Fold.binary(Operator.MIN, a, b)),
            Fold.binary(Operator.LESS, Fold.binary(Operator.MAX, a, b), Fold.number(SMALL)));
    return Fold.conditional(fits, sum, Expr.UNKNOWN);
  }

  private static Expr bit(Expr number, int weight) {
    return Fold.binary(
        Operator.MODULO,
        Fold.binary(Operator.QUOTIENT, number, Fold.number(weight)),
        Fold.number(2));
  }

  /** The model has no operators on bits, so these are known only of constants and replicators. */
  private static Expr bits(Expr a, Expr b, Row row, LongBinaryOperator operator) {
    Memory memory = row.memory();
    if (!memory.isStatic(a) || !memory.isStatic(b)) {
      return memory.isSettled(a) && memory.isSettled(b) ? bitByBit(a, b, operator) : Expr.UNKNOWN;
    }
    return row.each(
        instance -> {
          Point point = new Point(row.memory(), instance);
          return (double) operator.applyAsLong((long) point.value(a), (long) point.value(b));
        });
  }
}
