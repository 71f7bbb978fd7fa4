package rendez.extractor.ada.resolve;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rendez.extractor.ada.semantic.Form;
import rendez.extractor.ada.semantic.Range;
import rendez.extractor.ada.semantic.Subprogram;
import rendez.extractor.ada.semantic.Term;
import rendez.extractor.ada.semantic.Terms;
import rendez.extractor.ada.semantic.Type;
import rendez.extractor.ada.syntax.Association;
import rendez.extractor.ada.syntax.Expression;
import rendez.extractor.ada.syntax.Identifier;
import rendez.solver.model.Operator;

/** Decides what {@code Prefix (…)} is: a call, element, slice, conversion or family member. */
final class Applications {
  private final Expressions expressions;

  Applications(Expressions expressions) {
    this.expressions = expressions;
  }

  List<Meaning> apply(Expression.Apply apply) {
    Expression prefix = apply.prefix();
    List<Association> arguments = apply.arguments();
    if (prefix instanceof Expression.Attribute attribute && !Attributes.isSubtype(attribute)) {
      return List.of(new Attributes(expressions).read(attribute, arguments));
    }
    if (prefix instanceof Expression.Name name
        && name.identifier().key().startsWith("\"")
        && arguments.size() <= 2
        && !arguments.isEmpty()
        && arguments.stream().allMatch(argument -> argument.choices().isEmpty())) {
      return operator(name.identifier(), arguments);
    }
    List<Meaning> meanings = new ArrayList<>();
    for (Meaning meaning : expressions.meanings(prefix)) {
      if (meaning instanceof Meaning.Declared declared
          && declared.entity() instanceof Type type
          && arguments.size() == 1) {
        return List.of(conversion(type, arguments.get(0).value()));
      } else if (meaning instanceof Meaning.Callable callable) {
        Stream.ofNullable(call(callable, arguments)).forEach(meanings::add);
      }
    }
    for (Meaning.Value value : expressions.values(prefix)) {
      if (value.type() != Type.NONE && value.type() != Type.UNKNOWN) {
        index(value.term(), arguments, meanings);
      }
    }
    if (!meanings.isEmpty()) {
      return meanings;
    }
    // A package's predefined operator, as in Types."+" (A, B).
    return prefix instanceof Expression.Selected selected
            && selected.selector().key().startsWith("\"")
            && !arguments.isEmpty()
        ? operator(selected.selector(), arguments)
        : List.of(new Names(expressions).unmatched(apply));
  }

  private List<Meaning> operator(Identifier symbol, List<Association> arguments) {
    return new Operators(expressions)
        .apply(symbol.key().replace("\"", ""), arguments.stream().map(Association::value).toList());
  }

  private @Nullable Meaning call(Meaning.Callable callable, List<Association> arguments) {
    Type family = callable.subprogram().family();
    if (family == null || callable.member() != null) {
      return new Arguments(expressions).call(callable, arguments);
    }
    return arguments.size() == 1
        ? new Meaning.Callable(
            callable.subprogram(),
            callable.target(),
            expressions.term(arguments.get(0).value(), family),
            null)
        : null;
  }

  private Meaning conversion(Type type, Expression operand) {
    return new Meaning.Value(
        type,
        Fit.YES,
        unused -> {
          Term value = expressions.term(operand);
          if (type.form() instanceof Form.Whole && value.type().form() instanceof Form.Real) {
            return rounded(value, type);
          }
          return new Term.Conversion(value, type);
        });
  }

  /**
   * RM 4.6(33): the nearest integer, and away from zero on a tie. That takes the value twice, so
   * the result of a call, whose time would then count twice, is taken not to be negative.
   */
  private Term rounded(Term value, Type type) {
    if (holdsCall(value)) {
      return truncatedSum(value, new Term.Literal(0.5, value.type()), type);
    }
    Term zero = new Term.Literal(0, value.type());
    return new Conditionals(expressions)
        .reusing(
            value,
            x ->
                new Term.Operation(
                    Operator.SUBTRACT,
                    truncatedSum(x, x, type),
                    truncatedSum(x, zero, type),
                    type));
  }

  private static Term truncatedSum(Term left, Term right, Type type) {
    Term sum = new Term.Operation(Operator.ADD, left, right, left.type());
    return new Term.Operation(Operator.QUOTIENT, sum, Terms.integer(1), type);
  }

  private static boolean holdsCall(Term term) {
    return term instanceof Term.Call
        || term instanceof Term.IndirectCall
        || term instanceof Term.Foreign
        || term instanceof Term.Intrinsic
        || term.parts().stream().anyMatch(Applications::holdsCall);
  }

  private void index(Term prefix, List<Association> arguments, List<Meaning> meanings) {
    if (prefix.type().form() instanceof Form.SubprogramAccess) {
      Stream.ofNullable(new Arguments(expressions).indirectCall(prefix, arguments))
          .forEach(meanings::add);
      return;
    }
    Term object = Names.through(prefix);
    if (!(object.type().form() instanceof Form.Array array)) {
      userDefinedIndexing(object, arguments, meanings);
      return;
    }
    if (arguments.size() != array.indices().size()
        || arguments.stream().anyMatch(argument -> !argument.choices().isEmpty())) {
      return;
    }
    Subtypes subtypes = new Subtypes(expressions);
    Expression first = arguments.get(0).value();
    if (subtypes.isRange(first)) {
      Range range = subtypes.discrete(first, array.indices().get(0)).range();
      meanings.add(Meaning.Value.of(new Term.Slice(object, range)));
      return;
    }
    List<Term> indices = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      indices.add(expressions.term(arguments.get(i).value(), array.indices().get(i)));
    }
    meanings.add(Meaning.Value.of(new Term.Element(object, indices, array.component())));
  }

  /** RM 4.1.6. */
  private void userDefinedIndexing(
      Term object, List<Association> arguments, List<Meaning> meanings) {
    TypeFacts facts = expressions.library().facts();
    Identifier function = facts.inherited(object.type(), found -> found.indexing);
    if (function == null) {
      return;
    }
    for (Subprogram candidate : facts.neighbours(object.type(), function.key())) {
      Meaning.Value call =
          new Arguments(expressions)
              .call(new Meaning.Callable(candidate, null, null, object), arguments);
      if (call != null) {
        Term element = new Names(expressions).referent(call.term());
        meanings.add(new Meaning.Value(element.type(), call.doubt(), unused -> element));
      }
    }
  }
}
