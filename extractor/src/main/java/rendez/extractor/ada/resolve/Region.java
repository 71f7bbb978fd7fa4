package rendez.extractor.ada.resolve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import rendez.extractor.ada.semantic.Entity;

/** A declarative region (RM 8.1): names and use clauses, numbered in the order of the text. */
final class Region {
  /** A limit that lets everything be seen. */
  static final int ALL = Integer.MAX_VALUE;

  private record Item(Entity entity, int position, @Nullable Item earlier) {}

  private record Use(Namespace used, int position) {}

  private final Map<String, Item> items = new HashMap<>();
  private final List<Use> uses = new ArrayList<>(0);
  private final Set<Entity> withed = new HashSet<>();
  private final @Nullable Entity construct;
  private int size;

  /** A region of {@code construct}, which an expanded name may name as its prefix. */
  Region(@Nullable Entity construct) {
    this.construct = construct;
  }

  @Nullable Entity construct() {
    return construct;
  }

  int size() {
    return size;
  }

  void declare(String key, Entity entity) {
    items.put(key, new Item(entity, size++, items.get(key)));
  }

  void use(Namespace used) {
    uses.add(new Use(used, size++));
  }

  void with(Entity libraryUnit) {
    withed.add(libraryUnit);
  }

  boolean withs(Entity libraryUnit) {
    return withed.contains(libraryUnit);
  }

  /** What the first {@code limit} items declare under {@code key}, the latest first. */
  List<Entity> find(String key, int limit) {
    Item item = items.get(key);
    if (item == null) {
      return List.of();
    }
    if (item.earlier() == null) {
      return item.position() < limit ? List.of(item.entity()) : List.of();
    }
    List<Entity> found = new ArrayList<>(2);
    for (; item != null; item = item.earlier()) {
      if (item.position() < limit) {
        found.add(item.entity());
      }
    }
    return found;
  }

  boolean hasUses() {
    return !uses.isEmpty();
  }

  void forEachUse(int limit, Consumer<Namespace> visitor) {
    for (Use use : uses) {
      if (use.position() < limit) {
        visitor.accept(use.used());
      }
    }
  }

  /** What the first {@code limit} items declare, in the order of the text. */
  List<Entity> entities(int limit) {
    List<Item> all = new ArrayList<>();
    for (Item latest : items.values()) {
      for (Item item = latest; item != null; item = item.earlier()) {
        all.add(item);
      }
    }
    return all.stream()
        .filter(item -> item.position() < limit)
        .sorted(Comparator.comparingInt(Item::position))
        .map(Item::entity)
        .toList();
  }
}
