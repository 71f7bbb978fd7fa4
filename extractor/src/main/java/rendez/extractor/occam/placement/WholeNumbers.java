package rendez.extractor.occam.placement;

import rendez.solver.model.Operator;

/** occam's operators on the constants of a configuration. NaN is a value that is not known. */
final class WholeNumbers {
  private WholeNumbers() {}

  static double unary(String operator, double operand) {
    return switch (operator) {
      case "-", "MINUS" -> -operand;
      case "NOT" -> 1 - operand;
      default -> Double.NaN;
    };
  }

  static double binary(String operator, double left, double right) {
    if (Double.isNaN(left) || Double.isNaN(right)) {
      return Double.NaN;
    }
    return switch (operator) {
      case "+", "PLUS" -> left + right;
      case "-", "MINUS" -> left - right;
      case "*", "TIMES" -> left * right;
      case "/" -> Operator.QUOTIENT.apply(left, right);
      case "\\", "REM" -> left % right;
      case "<<" -> (double) ((long) left << (long) right);
      case ">>" -> (double) ((long) left >> (long) right);
      case "/\\", "BITAND", "AND" -> (double) ((long) left & (long) right);
      case "\\/", "BITOR", "OR" -> (double) ((long) left | (long) right);
      case "><" -> (double) ((long) left ^ (long) right);
      case "=" -> left == right ? 1 : 0;
      case "<>" -> left != right ? 1 : 0;
      case "<" -> left < right ? 1 : 0;
      case "<=" -> left <= right ? 1 : 0;
      case ">" -> left > right ? 1 : 0;
      case ">=" -> left >= right ? 1 : 0;
      default -> Double.NaN;
    };
  }
}
