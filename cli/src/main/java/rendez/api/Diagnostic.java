package rendez.api;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;

/** Something that was wrong, guessed or not understood. */
public final class Diagnostic {
  /** How far it puts the figures in doubt. */
  public enum Severity {
    /** Part of the input is left out, or has no answer. */
    ERROR,
    /** The figures may be off. */
    WARNING,
    /** A choice that the reader should know of. */
    NOTE
  }

  private final Fields fields;

  Diagnostic(Fields fields) {
    this.fields = fields;
  }

  /** The stable name of its kind, which {@code rendez explain} takes. */
  public String id() {
    return fields.text("id");
  }

  /** How grave it is. */
  public Severity severity() {
    return Severity.valueOf(fields.text("severity").toUpperCase(Locale.ROOT));
  }

  /** As {@link Call#file}. Empty if it is about no one place. */
  public Optional<String> file() {
    return fields.optionalText("file");
  }

  /** From 1. */
  public OptionalInt line() {
    return fields.whole("line");
  }

  /** The cause and, where there is one, the remedy. */
  public String message() {
    return fields.text("message");
  }

  @Override
  public String toString() {
    return fields.placePrefix() + fields.text("severity") + " " + id() + ": " + message();
  }
}
