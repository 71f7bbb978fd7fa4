package rendez.extractor.ada.syntax;

import org.jspecify.annotations.Nullable;

/**
 * One parameter or discriminant. {@code A, B : T} gives two.
 *
 * @param type a {@link TypeDefinition.Indication} or an anonymous access type
 */
public record Parameter(
    Identifier name, Mode mode, TypeDefinition type, @Nullable Expression initial) {
  /** Which way the value passes. */
  public enum Mode {
    IN,
    IN_OUT,
    OUT
  }
}
