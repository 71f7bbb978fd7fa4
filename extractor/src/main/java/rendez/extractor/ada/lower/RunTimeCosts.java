package rendez.extractor.ada.lower;

import rendez.extractor.timing.Annotation;
import rendez.extractor.timing.Estimates;
import rendez.solver.model.Step;
import rendez.solver.model.Time;

/** Writes what the run-time system itself takes for a rendezvous or a protected action. */
final class RunTimeCosts {
  private RunTimeCosts() {}

  /** A stated cost comes on top of any other time; an estimated one only on top of estimates. */
  static void spend(Cursor at, Annotation.Service service) {
    Time stated = at.draft().annotations.overhead(service);
    if (stated == null) {
      at.estimate(Estimates.of(service));
    } else {
      at.emit(new Step.Compute(at.span(), stated));
    }
  }
}
