package rendez.extractor.ada.resolve;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rendez.extractor.ada.semantic.Entity;

/** A package, or an instance of a generic one. */
final class Namespace implements Entity {
  private final String name;
  private final Region region = new Region(this);
  private final Map<String, Entity> children = new HashMap<>();
  private int visibleLimit = Region.ALL;
  private @Nullable Scope inside;
  private @Nullable Instance instance;

  /** What makes a package an instance. */
  record Instance(Template template, Region formals) {}

  Namespace(String name) {
    this.name = name;
  }

  @Override
  public String name() {
    return name;
  }

  /** The visible and private parts. */
  Region region() {
    return region;
  }

  /** The child library units that have been loaded. */
  Map<String, Entity> children() {
    return children;
  }

  /** The scope at the end of the specification, once that is being resolved. */
  @Nullable Scope inside() {
    return inside;
  }

  @Nullable Instance instance() {
    return instance;
  }

  void open(Scope scope) {
    inside = scope;
  }

  void instantiate(Template template, Region formals) {
    instance = new Instance(template, formals);
  }

  void endVisiblePart() {
    visibleLimit = region.size();
  }

  List<Entity> visible(String key) {
    return region.find(key, visibleLimit);
  }

  /** What the visible and private parts declare. */
  List<Entity> entities() {
    return region.entities(Region.ALL);
  }
}
