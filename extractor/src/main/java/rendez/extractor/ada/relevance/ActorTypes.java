package rendez.extractor.ada.relevance;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import rendez.extractor.ada.semantic.Form;
import rendez.extractor.ada.semantic.Type;

/** Tells which types are, or have as components, tasks or protected objects. */
final class ActorTypes {
  private final Map<Type, Set<Type>> held = new HashMap<>();

  boolean holdsActors(Type type) {
    return !within(type).isEmpty();
  }

  /** The types that hold actors among {@code type} itself and its components at any depth. */
  Set<Type> within(Type type) {
    Type base = type.base();
    Set<Type> known = held.putIfAbsent(base, Set.of());
    if (known != null) {
      return known;
    }
    Set<Type> found = new HashSet<>();
    if (base.form() instanceof Form.Array array) {
      found.addAll(within(array.component()));
    }
    base.components().forEach(component -> found.addAll(within(component.type())));
    if (!found.isEmpty() || base.concurrent() != null) {
      found.add(base);
      held.put(base, found);
    }
    return found;
  }
}
