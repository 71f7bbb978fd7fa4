package rendez.solver.simulate;

import java.util.List;
import rendez.solver.model.Step;
import rendez.solver.model.Time;

/** Compiles the steps that use the processor. */
final class Computations {
  private Computations() {}

  /** The two usual distributions are written out, which saves a call in the hottest instruction. */
  static Instruction one(Formulas formulas, Time time, Instruction next) {
    double mean = time.mean();
    if (time.distribution().scv() == 0) {
      return activity -> activity.compute(mean, next);
    } else if (time.distribution().scv() == 1) {
      return activity -> activity.compute(activity.draws.exponential(mean), next);
    }
    Formula demand = formulas.of(time);
    return activity -> activity.compute(demand.of(activity), next);
  }

  /** Several in a row, as one event. */
  static Instruction joined(Formulas formulas, List<Step> computations, Instruction next) {
    List<Time> times = computations.stream().map(step -> ((Step.Compute) step).time()).toList();
    double fixed =
        times.stream().filter(t -> t.distribution().scv() == 0).mapToDouble(Time::mean).sum();
    Formula[] drawn =
        times.stream()
            .filter(t -> t.distribution().scv() != 0)
            .map(formulas::of)
            .toArray(Formula[]::new);
    return activity -> {
      double work = fixed;
      for (Formula part : drawn) {
        work += part.of(activity);
      }
      return activity.compute(work, next);
    };
  }
}
