package rendez.solver.model;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One or more cores that take tasks from one ready queue.
 *
 * @param speed what divides the processor times of a {@link Program}; null for 1. The demands of a
 *     {@link Network} allow for it already.
 * @param slice the seconds of one turn under {@link Scheduling#TRANSPUTER}; null for {@link
 *     #DEFAULT_SLICE}
 * @param guests single instances that run here, of tasks that name no processor; null for none
 * @param background the work from outside the program that runs here too; null for none
 */
public record Processor(
    String name,
    int cores,
    Scheduling scheduling,
    @Nullable Double speed,
    @Nullable Double slice,
    @Nullable List<Guest> guests,
    @Nullable List<Background> background) {
  /** One instance, from 0, of a task whose instances are spread over several processors. */
  public record Guest(String task, int instance) {}

  /** Two of the transputer's time-slice periods of 1,024 microseconds. */
  public static final double DEFAULT_SLICE = 2 * 1024e-6;

  public static final double LEAST_SLICE = 1e-6;

  /** The name of the processor that the tasks share which have none, if they are told to. */
  public static final String SHARED = "CPU";

  public Processor(String name, int cores, Scheduling scheduling) {
    this(name, cores, scheduling, null, null);
  }

  public Processor(String name, int cores, Scheduling scheduling, @Nullable Double speed) {
    this(name, cores, scheduling, speed, null);
  }

  public Processor(
      String name,
      int cores,
      Scheduling scheduling,
      @Nullable Double speed,
      @Nullable Double slice) {
    this(name, cores, scheduling, speed, slice, null, null);
  }

  public Processor withCores(int count) {
    return new Processor(name, count, scheduling, speed, slice, guests, background);
  }

  public Processor withSlice(double seconds) {
    return new Processor(name, cores, scheduling, speed, seconds, guests, background);
  }

  public Processor withoutBackground() {
    return new Processor(name, cores, scheduling, speed, slice, guests, null);
  }

  /** Its {@link #background}, or an empty list. */
  public List<Background> backgrounds() {
    return background == null ? List.of() : background;
  }

  /** The instances of a task that run here as guests. */
  IntStream guestsOf(Actor.Task task) {
    return guests == null || task.processor() != null
        ? IntStream.empty()
        : guests.stream()
            .filter(guest -> guest.task().equals(task.name()))
            .mapToInt(Guest::instance);
  }

  /** Whether any instance of a task runs here. */
  public boolean runs(Actor.Task task) {
    return name.equals(task.processor()) || guestsOf(task).findAny().isPresent();
  }

  /** The cores that its utilization is a share of. An unlimited one counts as one. */
  public int countedCores() {
    return scheduling == Scheduling.UNLIMITED ? 1 : cores;
  }

  /** How long one second of a program's processor time takes here. */
  public double slowness() {
    return speed == null ? 1 : 1 / speed;
  }
}
