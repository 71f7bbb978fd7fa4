package rendez.solver.processor;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import rendez.solver.model.PlacedBackground;
import rendez.solver.model.Processor;
import rendez.solver.model.Program;
import rendez.solver.model.Scheduling;
import rendez.solver.model.UnsolvableException;

/** Finds open background load that a processor could not carry even without the program. */
public final class Overload {
  private Overload() {}

  public static void refuse(Program program) throws UnsolvableException {
    Map<Processor, Double> offered = new HashMap<>();
    List<PlacedBackground> loads = PlacedBackground.in(program);
    loads.forEach(load -> offered.merge(load.processor(), load.offered(), Double::sum));
    for (PlacedBackground load : loads) {
      Processor processor = load.processor();
      double share = requireNonNull(offered.get(processor)) / processor.cores();
      if (load.offered() > 0
          && processor.scheduling() != Scheduling.UNLIMITED
          && Limits.isFull(share)) {
        throw new UnsolvableException(
            ProcessorDiagnostic.SATURATED.at(
                load.background().span(),
                "Processor %s is overloaded: its background load alone needs %s of its time, so jobs pile up without end. Lower the rate or the demand, or add cores."
                    .formatted(processor.name(), Limits.percent(share))));
      }
    }
  }
}
