package rendez.extractor.ada.resolve;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Orders library items so that each body comes as soon as what it needs allows (RM 10.2). */
final class ElaborationOrder {
  /** The declaration or the body of a library unit. */
  record Item(String unit, boolean body) {}

  private final Units units;
  private final Set<String> visited = new HashSet<>();
  private final Set<String> declared = new HashSet<>();
  private final List<String> postponed = new ArrayList<>();
  private final List<Item> order = new ArrayList<>();

  private ElaborationOrder(Units units) {
    this.units = units;
  }

  /** The items of {@code roots} and of everything that they need. */
  static List<Item> of(Collection<String> roots, Units units) {
    ElaborationOrder sorter = new ElaborationOrder(units);
    roots.forEach(sorter::visit);
    for (int i = 0; i < sorter.postponed.size(); i++) {
      String name = sorter.postponed.get(i);
      units.neededByBody(name).forEach(sorter::visit);
      sorter.order.add(new Item(name, true));
    }
    return sorter.order;
  }

  private void visit(String name) {
    if (!visited.add(name)) {
      return;
    }
    boolean present = units.specification(name) != null;
    units.neededBySpecification(name).forEach(this::visit);
    declared.add(name);
    if (present) {
      order.add(new Item(name, false));
      postponed.add(name);
    }
    for (String waiting : List.copyOf(postponed)) {
      List<String> needed = units.neededByBody(waiting);
      if (needed.stream().allMatch(unit -> canDeclare(unit, new HashSet<>()))
          && postponed.remove(waiting)) {
        needed.forEach(this::visit);
        order.add(new Item(waiting, true));
      }
    }
  }

  /** Whether a declaration can come now, without waiting for one that is itself still waiting. */
  private boolean canDeclare(String name, Set<String> seen) {
    if (declared.contains(name) || !seen.add(name)) {
      return true;
    }
    return !visited.contains(name)
        && units.neededBySpecification(name).stream().allMatch(unit -> canDeclare(unit, seen));
  }
}
