package rendez.extractor.ada.semantic;

import org.jspecify.annotations.Nullable;
import rendez.solver.model.Span;

/** An object, component or parameter. */
public final class Datum implements Entity {
  /** What declares it. */
  public enum Role {
    VARIABLE,
    CONSTANT,
    /** Another name for an object: a renaming, or the current instance of a type. */
    ALIAS,
    COMPONENT,
    DISCRIMINANT,
    IN_PARAMETER,
    /** A parameter of mode {@code out} or {@code in out}. */
    OUT_PARAMETER,
    RESULT
  }

  private final String name;
  private final Span span;
  private final Role role;
  private final @Nullable Entity owner;
  private Type type;
  private @Nullable Term initial;
  private boolean external;

  public Datum(String name, Span span, Role role, Type type, @Nullable Entity owner) {
    this.name = name;
    this.span = span;
    this.role = role;
    this.type = type;
    this.owner = owner;
  }

  @Override
  public String name() {
    return name;
  }

  public Span span() {
    return span;
  }

  public Role role() {
    return role;
  }

  public Type type() {
    return type;
  }

  /** The subprogram or type that it is local to; null at library level. */
  public @Nullable Entity owner() {
    return owner;
  }

  /** Its initial or default value. */
  public @Nullable Term initial() {
    return initial;
  }

  /** Whether something outside the program sets it, as with an imported or mapped object. */
  public boolean isExternal() {
    return external;
  }

  /** Gives it a value, which for a deferred constant comes with the full subtype (RM 7.4). */
  public void define(Type fullType, @Nullable Term value) {
    type = fullType;
    initial = value;
  }

  public void markExternal() {
    external = true;
  }

  @Override
  public String toString() {
    return name;
  }
}
