package rendez.extractor.ada.resolve;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rendez.extractor.ada.semantic.Calls;
import rendez.extractor.ada.semantic.Code;
import rendez.extractor.ada.semantic.Datum;
import rendez.extractor.ada.semantic.Form;
import rendez.extractor.ada.semantic.Lazy;
import rendez.extractor.ada.semantic.Subprogram;
import rendez.extractor.ada.semantic.Term;
import rendez.extractor.ada.semantic.Type;
import rendez.extractor.ada.syntax.Identifier;

/** Keeps track of primitive operations: their inheritance and overriding (RM 3.4, 3.9.2). */
final class Primitives {
  private final TypeFacts facts;
  private final Scope scope;

  Primitives(TypeFacts facts, Scope scope) {
    this.facts = facts;
    this.scope = scope;
  }

  /** The specific type that a parameter of this type makes its subprogram operate on. */
  static Type operandType(Type type) {
    Type operand =
        type.form() instanceof Form.Access access && access.anonymous()
            ? access.designated()
            : type;
    return operand.isClassWide() ? Type.UNKNOWN : operand.base();
  }

  /** Records a newly declared subprogram with the types that it is a primitive operation of. */
  void adopt(Subprogram subprogram) {
    Set<Type> operands = new LinkedHashSet<>();
    subprogram.parameters().forEach(parameter -> operands.add(operandType(parameter.type())));
    operands.add(operandType(subprogram.resultType()));
    for (Type type : operands) {
      TypeFacts.Facts known = facts.of(type);
      if (known.home != scope.region()) {
        continue;
      }
      Subprogram overridden = find(known.primitives, subprogram);
      if (overridden != null) {
        known.primitives.remove(overridden);
        forward(overridden, Calls.passing(overridden, subprogram));
        overridden.addHeir(subprogram);
      }
      known.primitives.add(subprogram);
      Type current = subprogram.controlling();
      if (current == null || (current.isElementary() && !type.isElementary())) {
        subprogram.belongTo(type);
      }
    }
  }

  /** Declares for {@code type} the literals and operations of {@code ancestor}. */
  void inherit(Type type, Type ancestor) {
    if (ancestor.form() instanceof Form.Enumeration enumeration) {
      declareLiterals(type, enumeration.literals());
    }
    List<Subprogram> own = facts.of(type).primitives;
    for (Subprogram operation : List.copyOf(facts.of(ancestor).primitives)) {
      Subprogram inherited = copy(operation, ancestor, type);
      Subprogram existing = find(own, inherited);
      if (existing != null) {
        operation.addHeir(existing);
        continue;
      }
      inherited.belongTo(type);
      forward(inherited, Calls.passing(inherited, operation));
      operation.addHeir(inherited);
      own.add(inherited);
      facts.of(type).inherited.add(inherited);
      scope.region().declare(Names.key(operation), inherited);
    }
  }

  void declareLiterals(Type type, List<Identifier> literals) {
    for (int i = 0; i < literals.size(); i++) {
      Identifier literal = literals.get(i);
      scope.region().declare(literal.key(), new EnumerationLiteral(literal.text(), type, i));
    }
  }

  /** Lets the entries and protected subprograms of a type implement its interfaces (RM 9.1). */
  void implementBy(Type type, List<Subprogram> operations) {
    TypeFacts.Facts known = facts.of(type);
    for (Subprogram inherited : known.primitives) {
      if (!known.inherited.contains(inherited)) {
        continue;
      }
      List<Datum> parameters = inherited.parameters();
      for (Subprogram operation : operations) {
        if (!parameters.isEmpty()
            && Names.key(operation).equals(Names.key(inherited))
            && Profiles.conform(parameters.subList(1, parameters.size()), operation.parameters())) {
          List<Term> passed = Calls.parametersOf(inherited);
          Term target = Names.through(passed.get(0));
          List<Term> rest = passed.subList(1, passed.size());
          forward(inherited, new Term.Call(inherited.span(), operation, target, null, rest, false));
        }
      }
    }
  }

  private static void forward(Subprogram from, Term.Call call) {
    from.define(new Lazy<>(() -> new Subprogram.Forwarded(call)));
  }

  private static @Nullable Subprogram find(List<Subprogram> operations, Subprogram like) {
    for (Subprogram operation : operations) {
      if (operation.simpleName().equalsIgnoreCase(like.simpleName())
          && Profiles.conform(operation, like)) {
        return operation;
      }
    }
    return null;
  }

  private Subprogram copy(Subprogram operation, Type ancestor, Type type) {
    Subprogram copy =
        new Subprogram(
            scope.qualify(operation.simpleName()), operation.span(), scope.home().owner());
    List<Datum> parameters = new ArrayList<>();
    for (Datum original : operation.parameters()) {
      Type replaced = replace(original.type(), ancestor, type);
      Datum parameter =
          new Datum(original.name(), original.span(), original.role(), replaced, copy);
      parameter.define(replaced, original.initial());
      parameters.add(parameter);
    }
    copy.declareProfile(
        parameters,
        operation.result() == null ? null : replace(operation.resultType(), ancestor, type));
    return copy;
  }

  private static Type replace(Type used, Type ancestor, Type type) {
    if (operandType(used) != ancestor.base()) {
      return used;
    }
    return used.base() == ancestor.base()
        ? type
        : Type.special("", new Form.Access(type, true, Code.ENVIRONMENT));
  }
}
