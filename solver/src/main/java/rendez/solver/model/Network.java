package rendez.solver.model;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A Stochastic Rendezvous Network (Woodside 1995, section III), with multiplicities and think
 * times. Task names are unique, and so are entry names across the whole network.
 */
public record Network(List<Processor> processors, List<Task> tasks) {
  /** The {@link Task#copies} of a task that serves any number of calls at once. */
  public static final int UNLIMITED = Integer.MAX_VALUE;

  /** Gives the phase that takes the place of one. */
  public interface PhaseChange {
    Phase apply(Task task, Entry entry, Phase phase);
  }

  /** The same tasks and entries, with each phase changed. */
  public Network withPhases(PhaseChange change) {
    List<Task> changed = new ArrayList<>();
    for (Task task : tasks) {
      List<Entry> entries = new ArrayList<>();
      for (Entry entry : task.entries()) {
        List<Phase> phases =
            entry.phases().stream().map(phase -> change.apply(task, entry, phase)).toList();
        entries.add(new Entry(entry.name(), entry.priority(), entry.arrivalRate(), phases));
      }
      changed.add(
          new Task(
              task.name(),
              task.role(),
              task.copies(),
              task.processor(),
              task.priority(),
              List.copyOf(entries)));
    }
    return new Network(processors, List.copyOf(changed));
  }

  /**
   * Identical copies of a task. The copies of a server share one queue.
   *
   * @param processor null if each copy has its own
   * @param priority at the processor; larger is more urgent
   */
  public record Task(
      String name,
      Role role,
      int copies,
      @Nullable String processor,
      int priority,
      List<Entry> entries) {}

  /** What sets a task going. */
  public sealed interface Role {
    /** Serves calls. The queue is FIFO, or by entry priority with or without preemption. */
    record Server(Scheduling queueing) implements Role {}

    /** Repeats its one entry, with an exponential think time between rounds. */
    record Client(double thinkTime) implements Role {}

    /** Runs its one entry once in each period, or without a break if that takes longer. */
    record Periodic(double period) implements Role {}
  }

  /**
   * One service of a task. The caller is released after the first phase.
   *
   * @param priority in the task's queue; larger is more urgent
   * @param arrivalRate Poisson calls from outside, which nobody waits for
   */
  public record Entry(String name, int priority, double arrivalRate, List<Phase> phases) {}

  /**
   * One phase of an entry.
   *
   * @param demand the mean processor time of the whole phase
   * @param demandScv the squared coefficient of variation of each slice between calls
   * @param sleep the mean time that the task is busy without its processor
   * @param sleepScv the squared coefficient of variation of that time
   */
  public record Phase(
      double demand,
      double demandScv,
      double sleep,
      double sleepScv,
      Structure structure,
      List<Call> calls) {}

  /** How the calls of a phase are spread (Woodside 1995, section IV-A). */
  public enum Structure {
    /** After each slice, chance decides whether the phase ends or which call it makes. */
    MARKOV,
    /** The numbers of calls are fixed: an independent phase, or LQN's deterministic one. */
    FIXED
  }

  /**
   * The calls that a phase makes to one entry.
   *
   * @param count their mean number
   * @param transit the mean round-trip communication delay of each
   */
  public record Call(String entry, double count, double transit) {}
}
