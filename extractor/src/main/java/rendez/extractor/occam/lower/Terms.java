package rendez.extractor.occam.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import rendez.extractor.occam.syntax.Direction;
import rendez.extractor.occam.syntax.OccamType;
import rendez.extractor.occam.syntax.Replicator;
import rendez.extractor.occam.syntax.Term;
import rendez.extractor.occam.value.Arithmetic;
import rendez.extractor.occam.value.Sort;
import rendez.extractor.occam.value.Value;
import rendez.extractor.simplify.Fold;
import rendez.solver.model.Expr;
import rendez.solver.model.Operator;
import rendez.solver.model.Span;

/**
 * Evaluates expressions and elements.
 *
 * @param guessing whether a number that is not constant is to be guessed
 */
record Terms(Cursor at, boolean guessing) {
  private static final int MOST_ITEMS = 10_000;

  Terms(Cursor at) {
    this(at, false);
  }

  Value value(Term term) {
    if (term instanceof Term.Name name) {
      Value value =
          at.scope.find(name.text()) instanceof Meaning.Datum datum
              ? datum.seenFrom(at.row())
              : Value.opaque();
      boolean number = value.sort() == Sort.Plain.WHOLE || value.sort() == Sort.Plain.OTHER;
      return guessing && number ? Value.of(Sizes.guessed(at, value.number())) : value;
    } else if (term instanceof Term.Whole whole) {
      return Value.of(Fold.number((double) whole.value()));
    } else if (term instanceof Term.Real real) {
      return new Value.Scalar(Fold.number(real.value()), true);
    } else if (term instanceof Term.Truth truth) {
      return Value.of(truth.value() ? Expr.TRUE : Expr.FALSE);
    } else if (term instanceof Term.Text text) {
      return table(text.value().chars().mapToObj(code -> Value.of(Fold.number(code))).toList());
    } else if (term instanceof Term.Table table) {
      return table(table.items().stream().map(this::value).toList());
    } else if (term instanceof Term.Subscript subscript) {
      Value base = value(subscript.base());
      return subscript.index() instanceof Term.Name field
              && base.sort().fields().containsKey(field.text())
          ? base.field(field.text())
          : base.element(value(subscript.index()).number());
    } else if (term instanceof Term.Slice slice) {
      return slice(slice);
    } else if (term instanceof Term.Directed directed) {
      return Sorts.directed(value(directed.channel()), directed.direction());
    } else if (term instanceof Term.Unary unary) {
      return Arithmetic.unary(unary.operator(), value(unary.operand()));
    } else if (term instanceof Term.Binary binary) {
      return Arithmetic.binary(
          binary.operator(), value(binary.left()), value(binary.right()), at.row());
    } else if (term instanceof Term.Conversion conversion) {
      return Sorts.converted(
          value(conversion.operand()),
          Sorts.of(at, conversion.type(), Direction.UNMARKED),
          conversion.rounding().equals("ROUND"));
    } else if (term instanceof Term.OfType property) {
      return Value.of(property(property));
    } else if (term instanceof Term.Comprehension table) {
      return comprehension(table);
    }
    return term instanceof Term.Allocation
        ? Value.opaque()
        : values(term).stream().findFirst().orElse(Value.opaque());
  }

  /** A function or VALOF may have several. */
  List<Value> values(Term term) {
    if (term instanceof Term.Call call) {
      return Functions.call(at, call, call.arguments().stream().map(this::value).toList());
    }
    return term instanceof Term.Valof valof ? Functions.valof(at, valof) : List.of(value(term));
  }

  /** The value of a replicator's name in one round, counted from 0. */
  static UnaryOperator<Expr> index(Cursor at, Replicator replicator) {
    Span span = replicator.span();
    Expr start = at.frozen(span, replicator.name() + ".start", at.number(replicator.start()));
    Term written = replicator.step();
    Expr step =
        written == null
            ? Expr.ONE
            : at.frozen(span, replicator.name() + ".step", at.number(written));
    return round -> Fold.binary(Operator.ADD, start, Fold.binary(Operator.MULTIPLY, round, step));
  }

  private Value table(List<Value> items) {
    return new Value.Listed(items, List.of(), at.memory());
  }

  private Value slice(Term.Slice slice) {
    Value base = value(slice.base());
    Term start = slice.from();
    Term count = slice.count();
    Expr from = start == null ? Expr.ZERO : value(start).number();
    return new Value.Slice(
        base,
        from,
        count == null
            ? Fold.binary(Operator.SUBTRACT, base.length(), from)
            : value(count).number());
  }

  private Value comprehension(Term.Comprehension table) {
    Replicator replicator = table.replicator();
    Expr count = at.number(replicator.count());
    double most = at.reach.most(count);
    List<Value> items = new ArrayList<>();
    UnaryOperator<Expr> index = index(at, replicator);
    for (int round = 0;
        most <= MOST_ITEMS && round < most && at.job.hasRoom(table.span());
        round++) {
      items.add(
          at.bind(replicator.name(), Value.of(index.apply(Fold.number(round))))
              .value(table.item()));
    }
    return new Value.Slice(table(items), Expr.ZERO, count);
  }

  private Expr property(Term.OfType property) {
    if (property.operator().equals("SIZE")) {
      return Sorts.of(at, property.type(), Direction.UNMARKED) instanceof Sort.Array array
          ? array.length()
          : Expr.UNKNOWN;
    }
    String word = property.type() instanceof OccamType.Primitive primitive ? primitive.word() : "";
    int bits = word.equals("BYTE") ? 8 : word.endsWith("16") ? 16 : word.endsWith("64") ? 64 : 32;
    boolean signed = word.startsWith("INT");
    double limit = Math.scalb(1.0, signed ? bits - 1 : bits);
    return switch (word.isEmpty() ? "" : property.operator()) {
      case "MOSTPOS" -> Fold.number(limit - 1);
      case "MOSTNEG" -> Fold.number(signed ? -limit : 0);
      case "BYTESIN" -> Fold.number(bits / 8.0);
      default -> Expr.UNKNOWN;
    };
  }
}
