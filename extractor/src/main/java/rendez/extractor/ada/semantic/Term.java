package rendez.extractor.ada.semantic;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.Operator;
import rendez.solver.model.Span;

/** A resolved expression. Implicit dereferences and default arguments are written out. */
public sealed interface Term {
  Type type();

  /** The terms directly inside this one, in the order in which they are evaluated. */
  default List<Term> parts() {
    return List.of();
  }

  /** A number, an enumeration literal's position, or 0 for null. */
  record Literal(double value, Type type) implements Term {}

  /** A value that the model does not follow; its parts are still evaluated. */
  record Unknown(Type type, List<Term> parts) implements Term {}

  /**
   * A name or call that the source tree does not declare.
   *
   * @param unresolved whether it selects from an object whose type should have been known
   */
  record Foreign(String name, List<Term> parts, boolean unresolved, Type type) implements Term {
    /** The last part of the name, in lower case. */
    public String key() {
      return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }
  }

  /** A whole object. */
  record Named(Datum datum) implements Term {
    @Override
    public Type type() {
      return datum.type();
    }
  }

  /** A component of a record, task or protected object. */
  record Field(Term prefix, Datum component) implements Term {
    @Override
    public Type type() {
      return component.type();
    }

    @Override
    public List<Term> parts() {
      return List.of(prefix);
    }
  }

  /** An element of an array. */
  record Element(Term prefix, List<Term> indices, Type type) implements Term {
    @Override
    public List<Term> parts() {
      List<Term> parts = new ArrayList<>(indices.size() + 1);
      parts.add(prefix);
      parts.addAll(indices);
      return parts;
    }
  }

  /** A slice of an array. */
  record Slice(Term prefix, Range range) implements Term {
    @Override
    public Type type() {
      return prefix.type().constrained(Type.Constraint.of(List.of(range)));
    }

    @Override
    public List<Term> parts() {
      return List.of(prefix, range.low(), range.high());
    }
  }

  /** The object that an access value designates. */
  record Dereference(Term pointer, Type type) implements Term {
    @Override
    public List<Term> parts() {
      return List.of(pointer);
    }
  }

  /** {@code Object'Access}. */
  record AccessTo(Term object, Type type) implements Term {
    @Override
    public List<Term> parts() {
      return List.of(object);
    }
  }

  /** {@code Subprogram'Access}, as a call that passes the subprogram its own parameters. */
  record AccessToSubprogram(Subprogram profile, Call call, Type type) implements Term {}

  /**
   * A call.
   *
   * @param span the statement or declaration that holds it
   * @param target the task or protected object; null for a plain or internal call
   * @param member which of an entry family
   * @param arguments one for each parameter, in their order
   */
  record Call(
      Span span,
      Subprogram callee,
      @Nullable Term target,
      @Nullable Term member,
      List<Term> arguments,
      boolean dispatching)
      implements Term {
    @Override
    public Type type() {
      return callee.resultType();
    }

    @Override
    public List<Term> parts() {
      return target == null && member == null
          ? arguments
          : Stream.concat(Stream.of(target, member).filter(Objects::nonNull), arguments.stream())
              .toList();
    }
  }

  /** A call through an access value, with the callee standing for its profile. */
  record IndirectCall(Term pointer, Call call) implements Term {
    @Override
    public Type type() {
      return call.type();
    }

    @Override
    public List<Term> parts() {
      return Stream.concat(Stream.of(pointer), call.arguments().stream()).toList();
    }
  }

  /** A predefined operation. */
  record Operation(Operator operator, Term left, Term right, Type type) implements Term {
    @Override
    public List<Term> parts() {
      return List.of(left, right);
    }
  }

  /** {@code and then} or {@code or else}. */
  record ShortCircuit(Operator operator, Term left, Term right) implements Term {
    @Override
    public Type type() {
      return left.type();
    }

    @Override
    public List<Term> parts() {
      return List.of(left, right);
    }
  }

  /** An if expression. */
  record Conditional(Term condition, Term whenTrue, Term whenFalse, Type type) implements Term {
    @Override
    public List<Term> parts() {
      return List.of(condition, whenTrue, whenFalse);
    }
  }

  /** The same value or object, seen as another type. */
  record Conversion(Term operand, Type type) implements Term {
    @Override
    public List<Term> parts() {
      return List.of(operand);
    }
  }

  /** A record aggregate. A component that it leaves out comes from the base or its default. */
  record RecordValue(@Nullable Term base, Map<Datum, Term> components, Type type) implements Term {
    @Override
    public List<Term> parts() {
      return Stream.concat(Stream.ofNullable(base), components.values().stream()).toList();
    }
  }

  /** One dimension of an array aggregate; the values of an outer dimension are these again. */
  record ArrayValue(List<Run> runs, Type type) implements Term {
    @Override
    public List<Term> parts() {
      return runs.stream().map(Run::value).filter(Objects::nonNull).toList();
    }
  }

  /**
   * Elements of an array aggregate.
   *
   * @param range their indices; null for the next positional one, or for {@code others}
   * @param index the variable of an iterated association
   * @param value null for a box
   */
  record Run(@Nullable Range range, boolean others, @Nullable Datum index, @Nullable Term value) {}

  /** An allocator, with the name by which reports know what it makes. */
  record Allocation(Span span, String name, Type subject, @Nullable Term initial, Type type)
      implements Term {
    @Override
    public List<Term> parts() {
      return initial == null ? List.of() : List.of(initial);
    }
  }

  /** {@code 'First} or {@code 'Last} of an array object whose subtype does not give it. */
  record Bound(Term array, int dimension, boolean upper, Type type) implements Term {
    @Override
    public List<Term> parts() {
      return List.of(array);
    }
  }

  /** {@code Entry'Count}. */
  record Queued(Subprogram entry, @Nullable Term member) implements Term {
    @Override
    public Type type() {
      return Type.UNIVERSAL_INTEGER;
    }

    @Override
    public List<Term> parts() {
      return member == null ? List.of() : List.of(member);
    }
  }

  /** {@code Task'Terminated}. */
  record Ended(Term task) implements Term {
    @Override
    public Type type() {
      return Type.TRUTH;
    }

    @Override
    public List<Term> parts() {
      return List.of(task);
    }
  }

  /** A value that takes actions to work out: a quantified or declare expression. */
  record Sequence(List<Action> actions, Term value) implements Term {
    @Override
    public Type type() {
      return value.type();
    }

    @Override
    public List<Term> parts() {
      return List.of(value);
    }
  }

  /** Something that only the run-time system can do; the predefined units are written with it. */
  record Intrinsic(Service service, List<Term> parts, Type type) implements Term {}

  /** What an {@link Intrinsic} asks for. */
  enum Service {
    CLOCK,
    /** A random number from 0 to 1. */
    FRACTION,
    /** A random whole number between two bounds. */
    PICK,
    /** A number that tells the running task from every other. */
    TASK,
    HALT
  }
}
