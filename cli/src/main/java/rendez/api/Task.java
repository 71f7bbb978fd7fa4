package rendez.api;

import java.util.OptionalDouble;
import java.util.OptionalInt;

/** A row of tasks, protected objects or processes. A figure is empty where it has no meaning. */
public final class Task {
  private final Fields fields;

  Task(Fields fields) {
    this.fields = fields;
  }

  /** The name by which {@link Call#caller} and {@link Call#server} refer to it. */
  public String name() {
    return fields.text("name");
  }

  /** How many instances it has; empty if they are unlimited. */
  public OptionalInt multiplicity() {
    return fields.whole("multiplicity");
  }

  /** The calls served or the rounds made in a second, summed over instances. */
  public OptionalDouble throughput() {
    return fields.figure("throughput");
  }

  /** The share of time that one instance is serving, computing or in a call. */
  public OptionalDouble utilization() {
    return fields.figure("utilization");
  }

  @Override
  public String toString() {
    return name();
  }
}
