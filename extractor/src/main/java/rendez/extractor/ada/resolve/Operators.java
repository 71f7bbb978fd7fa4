package rendez.extractor.ada.resolve;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import rendez.extractor.ada.semantic.Entity;
import rendez.extractor.ada.semantic.Form;
import rendez.extractor.ada.semantic.Subprogram;
import rendez.extractor.ada.semantic.Term;
import rendez.extractor.ada.semantic.Terms;
import rendez.extractor.ada.semantic.Type;
import rendez.extractor.ada.syntax.Association;
import rendez.extractor.ada.syntax.Expression;
import rendez.solver.model.Operator;

/** Resolves operators, user-defined or predefined (RM 4.5). */
final class Operators {
  private static final Map<String, Operator> ARITHMETIC =
      Map.of(
          "+", Operator.ADD,
          "-", Operator.SUBTRACT,
          "*", Operator.MULTIPLY,
          "/", Operator.DIVIDE,
          "mod", Operator.MODULO,
          "rem", Operator.REMAINDER,
          "**", Operator.POWER);
  private static final Map<String, Operator> RELATIONAL =
      Map.of(
          "=", Operator.EQUAL,
          "/=", Operator.NOT_EQUAL,
          "<", Operator.LESS,
          "<=", Operator.LESS_OR_EQUAL,
          ">", Operator.LESS,
          ">=", Operator.LESS_OR_EQUAL);
  private static final Map<String, Operator> LOGICAL =
      Map.of("and", Operator.AND, "or", Operator.OR, "xor", Operator.NOT_EQUAL);

  private final Expressions expressions;

  Operators(Expressions expressions) {
    this.expressions = expressions;
  }

  static Term not(Term condition) {
    return new Term.Operation(Operator.EQUAL, condition, Terms.FALSE, Type.TRUTH);
  }

  /** {@code left operator right}, wrapped round if the type is modular. */
  static Term arithmetic(Operator operator, Term left, Term right, Type type) {
    Term result = new Term.Operation(operator, left, right, type);
    return type.form() instanceof Form.Whole whole && whole.modulus() != null
        ? new Term.Operation(Operator.MODULO, result, whole.modulus(), type)
        : result;
  }

  List<Meaning> apply(String symbol, List<Expression> operands) {
    Expression first = operands.get(0);
    Expression last = operands.get(operands.size() - 1);
    if (symbol.equals("and then") || symbol.equals("or else")) {
      Operator operator = symbol.equals("or else") ? Operator.OR : Operator.AND;
      return List.of(
          new Meaning.Value(
              Type.TRUTH,
              Fit.YES,
              unused ->
                  new Term.ShortCircuit(
                      operator, expressions.condition(first), expressions.condition(last))));
    }
    List<Meaning.Value> declared = declared(symbol, operands);
    Type operandType = commonType(first, last);
    List<Meaning> meanings = new ArrayList<>(declared);
    Meaning.Value predefined =
        operands.size() == 1
            ? unary(symbol, first, operandType)
            : binary(symbol, first, last, operandType);
    // A declared operator that surely fits goes first, unless only literals say that it does.
    if (Fit.isLiteral(operandType) || declared.stream().noneMatch(v -> v.doubt() == Fit.YES)) {
      meanings.add(0, predefined);
    } else {
      meanings.add(new Meaning.Value(predefined.type(), Fit.MAYBE, predefined.build()));
    }
    return meanings;
  }

  /** The type that two operands of one type have: that of the one that says most. */
  Type commonType(Expression left, Expression right) {
    Type best = Type.UNKNOWN;
    int leastDoubt = Integer.MAX_VALUE;
    int leastVagueness = 0;
    for (Expression operand : List.of(left, right)) {
      for (Meaning.Value value : expressions.values(operand)) {
        Type type = value.type();
        if (type == Type.NONE || type == Type.UNKNOWN) {
          continue;
        }
        int doubt =
            Math.min(
                Fit.NO,
                value.doubt() + expressions.doubt(left, type) + expressions.doubt(right, type));
        int vagueness = vagueness(type, doubt == Fit.NO);
        if (doubt < leastDoubt || (doubt == leastDoubt && vagueness < leastVagueness)) {
          best = type;
          leastDoubt = doubt;
          leastVagueness = vagueness;
        }
      }
    }
    return best;
  }

  /**
   * A named type says more than a literal, and a real type more than a whole one. In a product of a
   * real and a whole number, which fit no one type, even a real literal sets the type.
   */
  private static int vagueness(Type type, boolean mixed) {
    int literal = Fit.isLiteral(type) ? 1 : 0;
    int whole = type.form() instanceof Form.Real ? 0 : 1;
    return mixed ? 2 * whole + literal : 2 * literal + whole;
  }

  private List<Meaning.Value> declared(String symbol, List<Expression> operands) {
    boolean negated = symbol.equals("/=");
    String key = '"' + (negated ? "=" : symbol) + '"';
    Set<Entity> candidates = new LinkedHashSet<>(expressions.scope().lookup(key));
    // Those of the operands' own packages, which a use type clause would make visible.
    for (Expression operand : operands) {
      for (Meaning.Value value : expressions.values(operand)) {
        if (!Fit.isLiteral(value.type())) {
          candidates.addAll(expressions.library().facts().neighbours(value.type(), key));
        }
      }
    }
    if (candidates.isEmpty()) {
      return List.of();
    }
    List<Association> arguments =
        operands.stream().map(operand -> new Association(List.of(), operand)).toList();
    List<Meaning.Value> calls = new ArrayList<>();
    for (Entity candidate : candidates) {
      Meaning.Value call =
          candidate instanceof Subprogram function
              ? new Arguments(expressions)
                  .call(new Meaning.Callable(function, null, null, null), arguments)
              : null;
      if (call != null) {
        calls.add(
            negated ? new Meaning.Value(call.type(), call.doubt(), t -> not(call.term())) : call);
      }
    }
    return calls;
  }

  private Meaning.Value unary(String symbol, Expression operand, Type operandType) {
    return predefined(
        operandType,
        type -> {
          Term value = expressions.term(operand, type);
          UnaryOperator<Term> negative =
              term -> arithmetic(Operator.SUBTRACT, Terms.integer(0), term, type);
          return switch (symbol) {
            case "+" -> value;
            case "-" -> negative.apply(value);
            case "abs" ->
                new Conditionals(expressions)
                    .reusing(
                        value,
                        term -> new Term.Operation(Operator.MAX, term, negative.apply(term), type));
            default ->
                value.type().isBoolean() ? not(value) : new Term.Unknown(type, List.of(value));
          };
        });
  }

  private Meaning.Value binary(String symbol, Expression left, Expression right, Type operandType) {
    Operator relation = RELATIONAL.get(symbol);
    if (relation != null) {
      return new Meaning.Value(
          Type.TRUTH,
          Fit.YES,
          unused -> {
            Term one = expressions.term(left, operandType);
            Term other = expressions.term(right, operandType);
            return symbol.startsWith(">")
                ? new Term.Operation(relation, other, one, Type.TRUTH)
                : new Term.Operation(relation, one, other, Type.TRUTH);
          });
    }
    Type resultType = operandType;
    if (symbol.equals("**")) {
      resultType = commonType(left, left);
    } else if (symbol.equals("&") && !(operandType.form() instanceof Form.Array)) {
      resultType = Fit.AGGREGATE;
    }
    return predefined(
        resultType,
        type -> combine(symbol, expressions.term(left, type), expressions.term(right, type), type));
  }

  private static Term combine(String symbol, Term left, Term right, Type type) {
    Operator logical = LOGICAL.get(symbol);
    if (logical != null && type.isBoolean()) {
      return new Term.Operation(logical, left, right, type);
    }
    Operator operator = ARITHMETIC.get(symbol);
    if (operator == null) {
      return new Term.Unknown(type, List.of(left, right));
    }
    boolean whole = left.type().isDiscrete() && right.type().isDiscrete();
    return arithmetic(
        operator == Operator.DIVIDE && whole ? Operator.QUOTIENT : operator, left, right, type);
  }

  /** A value of the operands' type, or of the expected one where they are only literals. */
  private static Meaning.Value predefined(Type operandType, Function<Type, Term> build) {
    return new Meaning.Value(
        operandType,
        Fit.YES,
        expected ->
            build.apply(
                Fit.isLiteral(operandType) && Fit.of(expected, operandType) == Fit.YES
                    ? expected
                    : operandType));
  }
}
