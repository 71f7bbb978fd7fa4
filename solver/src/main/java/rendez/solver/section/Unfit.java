package rendez.solver.section;

import rendez.solver.model.Step;

/** The graph method does not apply to a section. The message is a clause that says why. */
final class Unfit extends Exception {
  private static final long serialVersionUID = 1;

  Unfit(String reason) {
    super(reason, null, false, false);
  }

  Unfit(String reason, Step step) {
    this(reason + " (" + step.span().location() + ")");
  }
}
