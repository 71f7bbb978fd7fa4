package rendez.extractor.ada.resolve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import rendez.extractor.ada.semantic.Code;
import rendez.extractor.ada.semantic.Datum;
import rendez.extractor.ada.semantic.Entity;
import rendez.extractor.ada.semantic.Form;
import rendez.extractor.ada.semantic.Range;
import rendez.extractor.ada.semantic.Subprogram;
import rendez.extractor.ada.semantic.Term;
import rendez.extractor.ada.semantic.Type;
import rendez.extractor.ada.syntax.Association;
import rendez.extractor.ada.syntax.Expression;
import rendez.extractor.ada.syntax.TypeDefinition;

/** Resolves subtype indications, ranges and the types that have no declaration (RM 3.2.2). */
final class Subtypes {
  private final Expressions expressions;

  Subtypes(Expressions expressions) {
    this.expressions = expressions;
  }

  /** The type of an object, component or parameter. */
  Type of(TypeDefinition definition) {
    if (definition instanceof TypeDefinition.Indication indication) {
      return subtype(indication.subtype());
    } else if (definition instanceof TypeDefinition.Access access) {
      return anonymousAccess(subtype(access.designated()));
    }
    Type anonymous = new Type("", expressions.span(), expressions.scope().home().owner());
    if (definition instanceof TypeDefinition.Array array) {
      defineArray(anonymous, array);
    } else if (definition instanceof TypeDefinition.AccessToSubprogram access) {
      defineSubprogramAccess(anonymous, access);
    }
    return anonymous;
  }

  Type anonymousAccess(Type designated) {
    return Type.special("", new Form.Access(designated, true, Code.ENVIRONMENT));
  }

  void defineArray(Type type, TypeDefinition.Array array) {
    List<Type> indices =
        array.indices().stream().map(index -> discrete(index, Type.UNKNOWN)).toList();
    boolean unconstrained =
        array.indices().get(0) instanceof Expression.Constrained first
            && first.range() instanceof Expression.Box;
    Type component = of(array.component());
    type.define(
        new Form.Array(indices, component.base() == type ? Type.UNKNOWN : component),
        Type.Constraint.of(unconstrained ? List.of() : indices.stream().map(Type::range).toList()));
  }

  void defineSubprogramAccess(Type type, TypeDefinition.AccessToSubprogram access) {
    Subprogram profile = new Profiles(expressions).subprogram(type.name(), access.profile());
    type.define(new Form.SubprogramAccess(profile), Type.Constraint.NONE);
  }

  Type subtype(Expression indication) {
    if (indication instanceof Expression.Constrained constrained) {
      Type mark = subtype(constrained.mark());
      return constrained.range() instanceof Expression.Box
          ? mark
          : narrowed(mark, discrete(constrained.range(), mark).range());
    }
    if (indication instanceof Expression.Apply apply) {
      return constrain(subtype(apply.prefix()), apply.arguments());
    }
    Entity entity = expressions.entity(indication);
    return entity instanceof Type type ? type : Type.special(entity.name(), new Form.Foreign());
  }

  /** Whether {@code expression} stands for a range of values, not for one. */
  boolean isRange(Expression expression) {
    Expression name = expression instanceof Expression.Apply apply ? apply.prefix() : expression;
    return expression instanceof Expression.Range
        || expression instanceof Expression.Constrained
        || isRangeAttribute(name)
        || (name == expression && expressions.entity(expression) instanceof Type);
  }

  /** The subtype that a range, range attribute or subtype indication stands for. */
  Type discrete(Expression range, Type expected) {
    if (range instanceof Expression.Range bounds) {
      Type type = expected;
      if (type == Type.UNKNOWN || Fit.isLiteral(type)) {
        type = new Operators(expressions).commonType(bounds.low(), bounds.high());
      }
      Range resolved =
          new Range(expressions.term(bounds.low(), type), expressions.term(bounds.high(), type));
      return narrowed(expressions.library().concrete(type), resolved);
    }
    Expression name = range instanceof Expression.Apply apply ? apply.prefix() : range;
    if (isRangeAttribute(name)) {
      return new Attributes(expressions)
          .range(
              ((Expression.Attribute) name).prefix(),
              range instanceof Expression.Apply apply ? apply.arguments() : List.of());
    }
    return isRange(range) || expressions.entity(range) instanceof Outsider
        ? subtype(range)
        : Type.UNKNOWN;
  }

  /** The values of one choice. A single value is both bounds at once. */
  Range choice(Expression choice, Type expected) {
    if (isRange(choice)) {
      return discrete(choice, expected).range();
    }
    Term value = expressions.term(choice, expected);
    return new Range(value, value);
  }

  private static boolean isRangeAttribute(Expression name) {
    return name instanceof Expression.Attribute attribute
        && attribute.designator().key().equals("range");
  }

  private static Type narrowed(Type type, Range range) {
    return type.constrained(Type.Constraint.of(List.of(range)));
  }

  private Type constrain(Type mark, List<Association> constraints) {
    if (mark.form() instanceof Form.Array array && array.indices().size() == constraints.size()) {
      List<Range> ranges = new ArrayList<>();
      for (Association constraint : constraints) {
        ranges.add(discrete(constraint.value(), array.indices().get(ranges.size())).range());
      }
      return mark.constrained(Type.Constraint.of(ranges));
    }
    List<Datum> open = new ArrayList<>(mark.discriminants());
    Map<Datum, Term> values = new HashMap<>();
    for (Association constraint : constraints) {
      for (Datum discriminant : Aggregates.named(constraint, open)) {
        Term written = expressions.term(constraint.value(), discriminant.type());
        values.put(
            discriminant, expressions.library().constants().constraint(discriminant, written));
      }
      open.removeAll(values.keySet());
    }
    return mark.constrained(new Type.Constraint(List.of(), values));
  }
}
