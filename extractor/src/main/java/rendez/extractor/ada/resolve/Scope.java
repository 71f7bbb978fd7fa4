package rendez.extractor.ada.resolve;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import rendez.extractor.ada.semantic.Entity;
import rendez.extractor.ada.semantic.Subprogram;

/**
 * What can be seen from one point in the text (RM 8.3, 8.4).
 *
 * @param limit how many items of the region precede the point
 */
record Scope(Region region, int limit, @Nullable Scope outer, Home home) {
  /**
   * Where a declaration at this point belongs.
   *
   * @param prefix what its expanded name starts with; empty for a root library unit
   * @param owner the innermost subprogram, task or protected type
   * @param master the innermost body or block
   * @param unit the compilation unit's name in lower case, by which its subunits are found
   */
  record Home(String prefix, @Nullable Entity owner, String master, String unit) {}

  /** A scope inside this one that sees all of {@code inner}. */
  Scope enter(Region inner) {
    return new Scope(inner, Region.ALL, frozen(), home);
  }

  /** As {@link #enter(Region)}, for a region that lends its name to what it declares. */
  Scope enter(Region inner, String prefix, @Nullable Entity owner) {
    return new Scope(
        inner, Region.ALL, frozen(), new Home(prefix, owner, home.master(), home.unit()));
  }

  Scope at(Home moved) {
    return new Scope(region, limit, outer, moved);
  }

  Scope underMaster(String master) {
    return at(new Home(home.prefix(), home.owner(), master, home.unit()));
  }

  /** The innermost region, with another scope around it. */
  Scope movedInto(Scope around) {
    return new Scope(region, limit, around, home);
  }

  /** This scope without what its region declares from now on. */
  Scope frozen() {
    return limit == Region.ALL ? new Scope(region, region.size(), outer, home) : this;
  }

  String qualify(String simpleName) {
    return home.prefix().isEmpty() ? simpleName : home.prefix() + "." + simpleName;
  }

  /** Everything that a direct name may denote, the innermost first. */
  List<Entity> lookup(String key) {
    List<Entity> found = new ArrayList<>(0);
    for (Scope scope = this; scope != null; scope = scope.outer) {
      List<Entity> declared = scope.region.find(key, scope.limit);
      if (declared.isEmpty() && scope.region.construct() instanceof Namespace namespace) {
        declared = withedChild(namespace, key);
      }
      for (int i = 0; i < declared.size(); i++) {
        Entity entity = declared.get(i);
        if (!isOverloadable(entity)) {
          return found.isEmpty() ? List.of(entity) : found;
        }
        found.add(entity);
      }
    }
    boolean direct = !found.isEmpty();
    for (Scope scope = this; scope != null; scope = scope.outer) {
      if (!scope.region.hasUses()) {
        continue;
      }
      scope.region.forEachUse(
          scope.limit,
          used -> {
            List<Entity> visible = used.visible(key);
            for (Entity entity : visible.isEmpty() ? withedChild(used, key) : visible) {
              if ((!direct || isOverloadable(entity)) && !found.contains(entity)) {
                found.add(entity);
              }
            }
          });
    }
    return found;
  }

  /** What the enclosing {@code construct} has declared so far under {@code key} (RM 4.1.3). */
  List<Entity> lookupIn(Entity construct, String key) {
    List<Entity> found = new ArrayList<>();
    for (Scope scope = this; scope != null; scope = scope.outer) {
      if (scope.region.construct() == construct) {
        found.addAll(scope.region.find(key, scope.limit));
      }
    }
    return found;
  }

  /** What a declaration here could complete: the same name, in this region or its specification. */
  List<Entity> completable(String key) {
    Entity construct = region.construct();
    return construct == null ? region.find(key, Region.ALL) : lookupIn(construct, key);
  }

  boolean isInside(Entity construct) {
    return anyRegion(enclosing -> enclosing.construct() == construct);
  }

  private List<Entity> withedChild(Namespace parent, String key) {
    Entity child = parent.children().get(key);
    return child != null && anyRegion(enclosing -> enclosing.withs(child))
        ? List.of(child)
        : List.of();
  }

  private boolean anyRegion(Predicate<Region> test) {
    for (Scope scope = this; scope != null; scope = scope.outer) {
      if (test.test(scope.region)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isOverloadable(Entity entity) {
    return entity instanceof Subprogram || entity instanceof EnumerationLiteral;
  }
}
