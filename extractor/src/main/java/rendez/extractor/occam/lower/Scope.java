package rendez.extractor.occam.lower;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rendez.extractor.occam.syntax.Specification;

/** The names that can be seen at some place. */
final class Scope {
  static final Scope EMPTY = new Scope(null, Map.of(), false);

  private final @Nullable Scope outer;
  private final Map<String, Meaning> names;
  private final boolean imported;

  private Scope(@Nullable Scope outer, Map<String, Meaning> names, boolean imported) {
    this.outer = outer;
    this.names = names;
    this.imported = imported;
  }

  Scope with(String name, Meaning meaning) {
    return new Scope(this, Map.of(name, meaning), false);
  }

  /** With a library's names. Only its PROCs and FUNCTIONs hide others. */
  Scope using(Map<String, Meaning> library) {
    return new Scope(this, library, true);
  }

  @Nullable Meaning find(String name) {
    Meaning spare = null;
    for (Scope scope = this; scope != null; scope = scope.outer) {
      Meaning meaning = scope.names.get(name);
      if (meaning != null && (!scope.imported || isCode(meaning))) {
        return meaning;
      }
      spare = spare == null ? meaning : spare;
    }
    return spare;
  }

  Map<String, Meaning> all() {
    Map<String, Meaning> all = new HashMap<>();
    for (Scope scope = this; scope != null; scope = scope.outer) {
      scope.names.forEach(all::putIfAbsent);
    }
    return all;
  }

  private static boolean isCode(Meaning meaning) {
    return meaning instanceof Meaning.Definition definition
        && (definition.text() instanceof Specification.Procedure
            || definition.text() instanceof Specification.Function);
  }
}
