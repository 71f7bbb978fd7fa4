package rendez.extractor.ada.resolve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import rendez.extractor.ada.semantic.Entity;
import rendez.extractor.ada.semantic.Subprogram;
import rendez.extractor.ada.semantic.Type;
import rendez.extractor.ada.syntax.Identifier;

/** What resolution knows of each type beyond its form: where it is declared, and its operations. */
final class TypeFacts {
  private final Map<Type, Facts> facts = new HashMap<>();

  /** The facts of one type. */
  static final class Facts {
    /** The region that declares the type. */
    @Nullable Region home;

    /** The scope at the end of a task or protected specification. */
    @Nullable Scope members;

    /** Whether its components are hidden outside {@link #home}. */
    boolean hidden;

    /** The function that {@code Object (…)} calls (RM 4.1.6). */
    @Nullable Identifier indexing;

    /** The discriminant that a reference object stands for (RM 4.1.5). */
    @Nullable String implicitDereference;

    final List<Subprogram> primitives = new ArrayList<>(0);

    /** The operations that came from a parent or interface, whether or not overridden since. */
    final List<Subprogram> inherited = new ArrayList<>(0);
  }

  Facts of(Type type) {
    return facts.computeIfAbsent(type.base(), unused -> new Facts());
  }

  /** The first fact that {@code type} or one of its parents has. */
  <T> @Nullable T inherited(Type type, Function<Facts, @Nullable T> fact) {
    for (Type next = type; next != null; next = next.parent()) {
      T found = fact.apply(of(next));
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /** The subprograms named {@code key} that are declared beside {@code type} or an ancestor. */
  List<Subprogram> neighbours(Type type, String key) {
    List<Subprogram> found = new ArrayList<>(0);
    Region home = of(type).home;
    if (home != null) {
      for (Entity entity : home.find(key, Region.ALL)) {
        if (entity instanceof Subprogram subprogram) {
          found.add(subprogram);
        }
      }
    }
    type.progenitors().forEach(ancestor -> found.addAll(neighbours(ancestor, key)));
    return found;
  }
}
