package rendez.extractor.timing;

import rendez.solver.model.Distribution;
import rendez.solver.model.Origin;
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

  /** The mean delay that a call is allowed. */
  record Budget(double seconds) implements Annotation {}
}
