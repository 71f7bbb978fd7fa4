package rendez.solver.model;

/**
 * An operation on control values. False is 0 and true is 1. NaN stands for a value that is not
 * known, and makes the result unknown unless the other operand decides it alone.
 */
public enum Operator {
  ADD,
  SUBTRACT,
  MULTIPLY,
  DIVIDE,
  /** Division that truncates toward zero. */
  QUOTIENT,
  /** The remainder with the sign of the divisor. */
  MODULO,
  /** The remainder with the sign of the dividend. */
  REMAINDER,
  POWER,
  MIN,
  MAX,
  EQUAL,
  NOT_EQUAL,
  LESS,
  LESS_OR_EQUAL,
  AND,
  OR;

  /** From here on a double no longer holds every integer. */
  private static final double EXACT_LIMIT = 0x1p53;

  public double apply(double left, double right) {
    if (Double.isNaN(left) || Double.isNaN(right)) {
      if (this == AND && (left == 0 || right == 0)) {
        return 0;
      }
      return this == OR && (left == 1 || right == 1) ? 1 : Double.NaN;
    }
    double result =
        switch (this) {
          case ADD -> left + right;
          case SUBTRACT -> left - right;
          case MULTIPLY -> left * right;
          case DIVIDE -> left / right;
          case QUOTIENT -> (left - remainder(left, right)) / right;
          case MODULO -> modulo(left, right);
          case REMAINDER -> remainder(left, right);
          case POWER -> StrictMath.pow(left, right);
          case MIN -> Math.min(left, right);
          case MAX -> Math.max(left, right);
          case EQUAL -> left == right ? 1 : 0;
          case NOT_EQUAL -> left != right ? 1 : 0;
          case LESS -> left < right ? 1 : 0;
          case LESS_OR_EQUAL -> left <= right ? 1 : 0;
          case AND -> left != 0 && right != 0 ? 1 : 0;
          case OR -> left != 0 || right != 0 ? 1 : 0;
        };
    // Adding zero turns -0.0 into 0.0.
    return Double.isFinite(result) ? result + 0.0 : Double.NaN;
  }

  private static double remainder(double left, double right) {
    return Math.abs(left) < EXACT_LIMIT ? left % right : Double.NaN;
  }

  private static double modulo(double left, double right) {
    double rest = remainder(left, right);
    return rest != 0 && (rest < 0) != (right < 0) ? rest + right : rest;
  }
}
