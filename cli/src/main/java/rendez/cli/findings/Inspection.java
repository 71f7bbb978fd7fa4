package rendez.cli.findings;

import rendez.solver.model.CallSite;
import rendez.solver.simulate.Effort;
import java.util.Map;
import rendez.solver.simulate.Observation;
import rendez.solver.model.Prediction;
import rendez.solver.model.Program;
import rendez.solver.model.Timeline;
import rendez.solver.simulate.Watch;

/** Looks into a solved program. */
public final class Inspection {
  private final Model model;
  private final Observation seen;

  public Inspection(Program placed, Prediction prediction, Effort effort) {
    model = new Model(placed, prediction);
    seen = prediction.failure() == null ? Watch.of(placed, effort) : Observation.NONE;
  }

  public Map<CallSite, Trace> traces() {
    return Traces.of(model, seen);
  }

  public Timeline timeline() {
    return seen.timeline();
  }
}
