package rendez.solver.model;

import org.jspecify.annotations.Nullable;

/**
 * One or more cores that take tasks from one ready queue.
 *
 * @param speed what divides the processor times of a {@link Program}; null for 1. The demands of a
 *     {@link Network} allow for it already.
 */
public record Processor(String name, int cores, Scheduling scheduling, @Nullable Double speed) {
  public Processor(String name, int cores, Scheduling scheduling) {
    this(name, cores, scheduling, null);
  }

  /** How long one second of a program's processor time takes here. */
  public double slowness() {
    return speed == null ? 1 : 1 / speed;
  }
}
