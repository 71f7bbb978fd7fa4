package rendez.api;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** A call or an occam output. Its figures are means, and are empty where the method has none. */
public final class Call {
  private final Fields fields;

  Call(Fields fields) {
    this.fields = fields;
  }

  /** The {@link Task#name} of the row that calls. */
  public String caller() {
    return fields.text("caller");
  }

  /** The caller's own entry whose body holds the call, if any. */
  public Optional<String> from() {
    return fields.optionalText("from");
  }

  /** The {@link Task#name} of the row that is called. */
  public String server() {
    return fields.text("server");
  }

  /** The entry, protected operation or channel. */
  public String entry() {
    return fields.text("entry");
  }

  /** Relative to the git root, or else to the analysed directory. Empty for a network. */
  public Optional<String> file() {
    return fields.optionalText("file");
  }

  /** From 1. Empty for a network. */
  public OptionalInt line() {
    return fields.whole("line");
  }

  /** Calls in a second, summed over instances. */
  public OptionalDouble throughput() {
    return fields.figure("throughput");
  }

  /** From the call until the server accepts it or the barrier lets it in. */
  public OptionalDouble waiting() {
    return fields.figure("wait");
  }

  /** From then until the caller is released. */
  public OptionalDouble service() {
    return fields.figure("service");
  }

  /** How long the caller is blocked: {@link #waiting} and {@link #service}. */
  public OptionalDouble delay() {
    return fields.figure("delay");
  }

  /** Whether the figures rest on times that were neither stated nor measured. */
  public boolean isEstimated() {
    return fields.flag("estimated");
  }

  @Override
  public String toString() {
    return fields.placePrefix() + caller() + " -> " + server() + "." + entry();
  }
}
