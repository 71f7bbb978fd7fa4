package rendez.solver.reduction;

import org.jspecify.annotations.Nullable;
import rendez.solver.model.CallSite;

/** Something that a body does, and that can be counted. Equal items are counted together. */
sealed interface Item {
  /** Time on the processor. */
  record Busy(double mean, double variance) implements Item {}

  /**
   * Time without the processor.
   *
   * @param periodic whether the mean is a period, which the rest of the round uses up
   * @param listening whether the task waits in a select meanwhile, and so can take calls
   */
  record Asleep(double mean, double variance, boolean periodic, boolean listening)
      implements Item {}

  /**
   * A call or requeue.
   *
   * @param entry the called {@link Entry#id}
   * @param instance null if any instance is as likely
   * @param internal whether the caller stays in the same server, and so does not queue again
   */
  record Use(CallSite site, String entry, @Nullable Integer instance, boolean internal)
      implements Item {}

  /** The start of one instance of a task. */
  record Start(String task) implements Item {}

  /** Events that take no time, and tell how the other items are grouped. */
  enum Mark implements Item {
    /** A call was accepted, or a select went on without one. */
    SERVICE,
    /** An outermost loop began a round. */
    ROUND,
    /** The same, where chance decides how often the loop goes round to make its calls. */
    CHANCE_ROUND,
    /** Such a loop, inside another, began a round. */
    INNER_CHANCE_ROUND
  }
}
