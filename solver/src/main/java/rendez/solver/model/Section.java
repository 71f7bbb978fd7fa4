package rendez.solver.model;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A part of a program that starts tasks or parallel branches and waits for them.
 *
 * @param timing the most trustworthy figures that there are
 * @param graph what the graph method gives, where its assumptions hold
 * @param estimated whether its times rest materially on {@link Origin#ESTIMATE} inputs
 */
public record Section(Site site, Timing timing, @Nullable Timing graph, boolean estimated) {
  /**
   * The block, body or PAR, and the row that runs it.
   *
   * @param master the label of its {@link Step.Master}, or empty if it has none
   */
  public record Site(Span span, String owner, String master) {
    public static Site of(Step step, Actor owner) {
      return new Site(
          step.span(), owner.name(), step instanceof Step.Master master ? master.label() : "");
    }

    /** That of the branches which the owner runs itself, if its PAR has both kinds. */
    public Site withoutMaster() {
      return new Site(span, owner, "");
    }
  }

  /**
   * A PAR of a process that does nothing else, and so is left out of the program. The section lasts
   * from when the first of its tasks starts until the last has ended.
   */
  public record Group(Span span, String owner, List<String> tasks) {
    public Site site() {
      return new Site(span, owner, "");
    }
  }

  /** How figures were obtained. */
  public enum Way {
    MARKOV,
    SEGMENTS,
    SIMULATE;

    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * The means of one execution.
   *
   * @param work the time that it and its tasks spend computing or in delays
   * @param tasks how many tasks and branches it starts, at any depth
   * @param active for each number of them, itself included, the share of the time that so many have
   *     started and have neither ended nor begun to wait for their own
   */
  public record Timing(
      Way way,
      double time,
      double work,
      double tasks,
      NavigableMap<Integer, Double> active,
      @Nullable Sample sample) {
    /** Turns times into shares of their sum. */
    public static NavigableMap<Integer, Double> shares(Map<Integer, Double> times) {
      double sum = times.values().stream().mapToDouble(Double::doubleValue).sum();
      NavigableMap<Integer, Double> shares = new TreeMap<>(times);
      shares.values().removeIf(time -> time <= 1e-12 * sum);
      shares.replaceAll((level, time) -> time / sum);
      return shares;
    }

    /** How many tasks are at work on average: the gain over doing one thing at a time. */
    public double parallelism() {
      return time > 0 ? work / time : 0;
    }

    public double meanActive() {
      return active.entrySet().stream()
          .mapToDouble(level -> level.getKey() * level.getValue())
          .sum();
    }
  }

  /**
   * The simulated executions of a section.
   *
   * @param halfWidth that of the 95 % interval of the time; null if there was one run only
   */
  public record Sample(long executions, @Nullable Double halfWidth, double p95) {}
}
