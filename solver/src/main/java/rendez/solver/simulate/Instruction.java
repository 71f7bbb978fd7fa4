package rendez.solver.simulate;

import org.jspecify.annotations.Nullable;

/** One compiled step. Instructions hold no state of a run, so all replications share them. */
interface Instruction {
  /** Does the step, and gives the next; null once the activity has been suspended or has ended. */
  @Nullable Instruction run(Activity activity);
}
