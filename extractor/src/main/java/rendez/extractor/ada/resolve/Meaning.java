package rendez.extractor.ada.resolve;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import rendez.extractor.ada.semantic.Entity;
import rendez.extractor.ada.semantic.Subprogram;
import rendez.extractor.ada.semantic.Term;
import rendez.extractor.ada.semantic.Type;

/** One way to read a name or expression, before its context has chosen among them. */
sealed interface Meaning {
  /**
   * A value, or a procedure call if the type is {@link Type#NONE}.
   *
   * @param doubt as {@link Fit} counts it
   * @param build gives the term once the expected type is known
   */
  record Value(Type type, int doubt, Function<Type, Term> build) implements Meaning {
    static Value of(Term term) {
      return new Value(term.type(), Fit.YES, expected -> term);
    }

    /** The term where the context expects nothing in particular. */
    Term term() {
      return build.apply(Type.UNKNOWN);
    }
  }

  /** A package, type, generic unit, exception or block. */
  record Declared(Entity entity) implements Meaning {}

  /**
   * A subprogram or entry that has not been given its arguments yet.
   *
   * @param target the task or protected object that it was selected from
   * @param receiver the first argument, in a prefixed view (RM 4.1.3(9.1))
   */
  record Callable(
      Subprogram subprogram, @Nullable Term target, @Nullable Term member, @Nullable Term receiver)
      implements Meaning {}

  /** A name that the source tree does not declare. */
  record Foreign(String name, List<Term> parts, boolean unresolved) implements Meaning {}
}
