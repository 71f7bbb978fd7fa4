package rendez.extractor.simplify;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import rendez.solver.model.Expr;
import rendez.solver.model.Operator;

/** Builds expressions, working out at once whatever can be. */
public final class Fold {
  private Fold() {}

  public static Expr number(double value) {
    return Double.isNaN(value) ? Expr.UNKNOWN : new Expr.Literal(value + 0.0);
  }

  /** The value of a literal, and NaN for anything else. */
  public static double valueOf(Expr expr) {
    return expr instanceof Expr.Literal literal ? literal.value() : Double.NaN;
  }

  public static Expr plus(Expr left, double right) {
    return binary(Operator.ADD, left, number(right));
  }

  public static Expr times(Expr left, double right) {
    return binary(Operator.MULTIPLY, left, number(right));
  }

  public static Expr not(Expr condition) {
    if (condition instanceof Expr.Chance chance) {
      return new Expr.Chance(1 - chance.probability(), chance.origin());
    }
    if (condition instanceof Expr.Fallback fallback) {
      return fallback(not(fallback.value()), not(fallback.guess()));
    }
    return binary(Operator.EQUAL, condition, Expr.FALSE);
  }

  public static Expr binary(Operator operator, Expr left, Expr right) {
    double one = valueOf(left);
    double other = valueOf(right);
    double value = operator.apply(one, other);
    if (!Double.isNaN(value) || (isSettled(left) && isSettled(right))) {
      return number(value);
    }
    if (operator == Operator.AND || operator == Operator.OR) {
      // A literal that does not decide the result leaves it to the other operand.
      return !Double.isNaN(one)
          ? right
          : !Double.isNaN(other) ? left : new Expr.Binary(operator, left, right);
    }
    if (left instanceof Expr.Unknown || right instanceof Expr.Unknown) {
      return Expr.UNKNOWN;
    }
    if (operator == Operator.ADD && !Double.isNaN(one)) {
      return offset(right, one);
    }
    if (!Double.isNaN(other) && (operator == Operator.ADD || operator == Operator.SUBTRACT)) {
      return offset(left, operator == Operator.ADD ? other : -other);
    }
    if (other == 1 && (operator == Operator.MULTIPLY || operator == Operator.DIVIDE)) {
      return left;
    }
    return new Expr.Binary(operator, left, right);
  }

  public static Expr conditional(Expr condition, Expr whenTrue, Expr whenFalse) {
    if (condition instanceof Expr.Literal literal) {
      return literal.value() != 0 ? whenTrue : whenFalse;
    }
    if (whenTrue.equals(whenFalse)) {
      return whenTrue;
    }
    return condition instanceof Expr.Unknown
        ? condition
        : new Expr.Conditional(condition, whenTrue, whenFalse);
  }

  public static Expr fallback(Expr value, Expr guess) {
    if (value instanceof Expr.Literal || value instanceof Expr.Chance) {
      return value;
    }
    return value instanceof Expr.Unknown ? guess : new Expr.Fallback(value, guess);
  }

  /** The expressions directly inside {@code expr}. */
  public static List<Expr> operands(Expr expr) {
    List<Expr> operands = new ArrayList<>(3);
    mapOperands(
        expr,
        operand -> {
          operands.add(operand);
          return operand;
        });
    return operands;
  }

  /** Whether {@code test} holds for {@code expr} or anything in it. */
  public static boolean contains(Expr expr, Predicate<Expr> test) {
    return test.test(expr) || operands(expr).stream().anyMatch(operand -> contains(operand, test));
  }

  /** Applies {@code rule} to every node, the innermost first. */
  public static Expr rewrite(Expr expr, UnaryOperator<Expr> rule) {
    return rule.apply(mapOperands(expr, operand -> rewrite(operand, rule)));
  }

  private static Expr mapOperands(Expr expr, UnaryOperator<Expr> map) {
    if (expr instanceof Expr.Binary binary) {
      return binary(binary.operator(), map.apply(binary.left()), map.apply(binary.right()));
    } else if (expr instanceof Expr.Read read) {
      return new Expr.Read(read.variable(), map.apply(read.index()));
    } else if (expr instanceof Expr.Fallback fallback) {
      return fallback(map.apply(fallback.value()), map.apply(fallback.guess()));
    } else if (expr instanceof Expr.Conditional choice) {
      return conditional(
          map.apply(choice.condition()),
          map.apply(choice.whenTrue()),
          map.apply(choice.whenFalse()));
    } else if (expr instanceof Expr.Queued queued) {
      return new Expr.Queued(queued.entry(), map.apply(queued.member()));
    } else if (expr instanceof Expr.Ended ended) {
      return new Expr.Ended(ended.task(), map.apply(ended.instance()));
    } else if (expr instanceof Expr.Pick pick) {
      return new Expr.Pick(map.apply(pick.low()), map.apply(pick.high()), pick.origin());
    }
    return expr;
  }

  private static boolean isSettled(Expr expr) {
    return expr instanceof Expr.Literal || expr instanceof Expr.Unknown;
  }

  private static Expr offset(Expr base, double amount) {
    if (base instanceof Expr.Binary sum
        && sum.operator() == Operator.ADD
        && sum.right() instanceof Expr.Literal earlier) {
      return offset(sum.left(), earlier.value() + amount);
    }
    return amount == 0 ? base : new Expr.Binary(Operator.ADD, base, number(amount));
  }
}
