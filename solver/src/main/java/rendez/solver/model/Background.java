package rendez.solver.model;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Work from outside the program that takes a processor's time and makes no calls: the traffic tasks
 * of Sterrett 1991. It is under way before the program starts, and does not keep it from ending.
 *
 * @param name unique on its processor
 * @param demand the processor time of one job, at a speed of 1
 * @param priority null for that of a task which states none
 */
public record Background(
    String name, Span span, Source source, Distribution demand, @Nullable Integer priority) {
  public static final int MOST_CLIENTS = 1_000;

  /** The bounds of a mean demand, in seconds. The upper holds for a think time too. */
  private static final double LEAST_DEMAND = 1e-9;

  private static final double LONGEST_TIME = 1e8;

  /** Where the jobs come from. */
  public sealed interface Source {}

  /** Jobs arrive at random, however long the earlier ones take. */
  public record Open(double rate) implements Source {}

  /** Each client thinks, has one job done, and thinks again. */
  public record Closed(int clients, Distribution think) implements Source {}

  /** How reports and {@code sweep} name it. */
  public String nameOn(String processor) {
    return processor + "." + name;
  }

  public Background with(Source other) {
    return new Background(name, span, other, demand, priority);
  }

  public Background with(Distribution other) {
    return new Background(name, span, source, other, priority);
  }

  /** What is out of range, as words that follow the load's name; empty if nothing is. */
  public Optional<String> fault() {
    if (!(demand.mean() >= LEAST_DEMAND && demand.mean() <= LONGEST_TIME)) {
      return Optional.of("needs a demand from 1ns to 1e8s");
    } else if (source instanceof Closed closed) {
      if (closed.clients() < 1 || closed.clients() > MOST_CLIENTS) {
        return Optional.of("needs from 1 to " + MOST_CLIENTS + " clients; for more, give a rate");
      }
      return closed.think().mean() > LONGEST_TIME
          ? Optional.of("needs a think time of at most 1e8s")
          : Optional.empty();
    }
    return ((Open) source).rate() * LONGEST_TIME >= 1
        ? Optional.empty()
        : Optional.of("needs a rate of 1e-8/s or more");
  }
}
