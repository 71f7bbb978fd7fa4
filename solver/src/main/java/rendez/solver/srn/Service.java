package rendez.solver.srn;

import java.util.List;
import rendez.solver.model.Network;

/** An entry of a {@link Station}, with its state in the iteration. */
final class Service {
  final String name;
  final Station station;

  /** Its rank in the station's queue; 0 where the queue ignores priorities. */
  final int priority;

  /** The phases; at least one. */
  final Stage[] stages;

  double rate;

  /** The part of the rate that goes back to arrivals from outside, which no wait can slow. */
  double openRate;

  /** X: the length of all phases. */
  double time;

  /** The length of the first phase, for which the caller is blocked. */
  double firstTime;

  double laterTime;

  /** x V of the first phase: the work that an observer finds left, for each unit of rate. */
  double firstResidual;

  /** The sum of x V over the later phases. */
  double laterResidual;

  /** For each of the station's {@link Interlock} holders, how likely it is blocked on this. */
  double[] held = {};

  Service(String name, Station station, int priority, List<Network.Phase> phases) {
    this.name = name;
    this.station = station;
    this.priority = station.usesPriorities() ? priority : 0;
    this.stages = new Stage[phases.size()];
    for (int p = 0; p < stages.length; p++) {
      stages[p] = new Stage(this, phases.get(p), p == 0 ? null : stages[p - 1]);
    }
  }

  Stage first() {
    return stages[0];
  }
}
