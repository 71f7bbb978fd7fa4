package rendez.extractor.timing;

import org.jspecify.annotations.Nullable;
import rendez.solver.model.Distribution;
import rendez.solver.model.Origin;
import rendez.solver.model.Step;
import rendez.solver.model.TailBudget;
import rendez.solver.model.Time;

/** What one {@code rendez:} comment says about the code on its line. */
public sealed interface Annotation {
  /** Processor time, or on a delay the time asleep. */
  record Duration(Distribution distribution) implements Annotation {
    public Time time() {
      return new Time(distribution, Origin.ANNOTATION);
    }
  }

  /** How often a condition holds. */
  record Probability(double value) implements Annotation {}

  /** The mean number of rounds of a loop. */
  record Count(double value) implements Annotation {}

  /** How many tasks or objects a declaration or allocator makes. */
  record Instances(int value) implements Annotation {}

  /** How often code outside the source tree, or an interrupt, calls an entry or subprogram. */
  record Rate(double perSecond) implements Annotation {}

  /** The delay that a call is allowed: at a percentile, or with none on average. */
  record Budget(TailBudget.@Nullable Percentile percentile, double seconds) implements Annotation {
    public Step.Call applyTo(Step.Call call) {
      return percentile == null
          ? call.withBudget(seconds)
          : call.withBudget(new TailBudget(percentile, seconds));
    }
  }
}
