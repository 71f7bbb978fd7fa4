package rendez.extractor.ada.semantic;

/** Anything that a name can denote. */
public interface Entity {
  /** The expanded name, such as {@code Main.Store.Get}. */
  String name();

  /** The last part of the expanded name. */
  default String simpleName() {
    return name().substring(name().lastIndexOf('.') + 1);
  }
}
