package rendez.extractor.timing;

import org.jspecify.annotations.Nullable;
import rendez.solver.model.Distribution;
import rendez.solver.model.Link;
import rendez.solver.model.Origin;
import rendez.solver.model.Step;
import rendez.solver.model.TailBudget;
import rendez.solver.model.Time;

/** One thing that a {@code rendez:} comment or a configuration says about a part of a program. */
public sealed interface Annotation {
  /** Processor time, or on a delay the time asleep. */
  record Duration(Distribution distribution, Origin origin) implements Annotation {
    public Duration(Distribution distribution) {
      this(distribution, Origin.ANNOTATION);
    }

    public Time time() {
      return new Time(distribution, origin);
    }
  }

  /** How often a condition holds. */
  record Probability(double value) implements Annotation {}

  /** The mean number of rounds of a loop. */
  record Count(double value) implements Annotation {}

  /** How many tasks or objects a declaration or allocator makes. */
  record Instances(int value) implements Annotation {}

  /**
   * The calls that code outside the source tree, or an interrupt, makes on an entry or subprogram.
   */
  sealed interface Load extends Annotation {}

  /** Calls that arrive at random, however long the earlier ones take. */
  record Rate(double perSecond) implements Load {}

  /** Callers that each wait for their call, think, and call again. */
  record Clients(int count, Distribution think) implements Load {}

  /** The value of a constant or discriminant, as a control value. */
  record Constant(double value) implements Annotation {}

  /** The priority of a task, or the ceiling of a protected object. */
  record Priority(int value) implements Annotation {}

  /** The processor that a task runs on. */
  record Placement(String processor) implements Annotation {}

  /** A link between two processors, whose names are as the user wrote them. */
  record Joining(Link link) implements Annotation {}

  /** How fast data crosses a link between transputers. */
  record LinkSpeed(double bytesPerSecond) implements Annotation {
    /** On a link, each byte has two bits before it and one after. */
    public static LinkSpeed ofBits(double perSecond) {
      return new LinkSpeed(perSecond / 11);
    }
  }

  /** The length of a low-priority process's turn on a transputer. */
  record TimeSlice(double seconds) implements Annotation {}

  /** What a run-time system does for a call. */
  enum Service {
    RENDEZVOUS,
    PROTECTED_CALL
  }

  /** The processor time that the run-time system takes for each call of a kind. */
  record Overhead(Service service, Distribution distribution) implements Annotation {}

  /** The delay that a call is allowed: at a percentile, or with none on average. */
  record Budget(TailBudget.@Nullable Percentile percentile, double seconds) implements Annotation {
    public Step.Call applyTo(Step.Call call) {
      return percentile == null
          ? call.withBudget(seconds)
          : call.withBudget(new TailBudget(percentile, seconds));
    }
  }
}
