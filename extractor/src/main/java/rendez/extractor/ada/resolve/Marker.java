package rendez.extractor.ada.resolve;

import rendez.extractor.ada.semantic.Entity;

/** An exception, or a named block or loop: an entity that is no more than its name. */
final class Marker implements Entity {
  private final String name;

  Marker(String name) {
    this.name = name;
  }

  @Override
  public String name() {
    return name;
  }
}
