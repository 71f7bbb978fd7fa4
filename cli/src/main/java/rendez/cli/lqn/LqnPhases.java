package rendez.cli.lqn;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import rendez.solver.model.Network;

/** Operations on phases that readers and writers share. */
final class LqnPhases {
  /** The most phases that an LQN entry has. */
  static final int MAX = 3;

  /** What LQN assumes of a phase that a file leaves out. */
  static final Network.Phase ABSENT =
      new Network.Phase(0, 1, 0, 1, Network.Structure.MARKOV, List.of());

  private LqnPhases() {}

  static boolean isEmpty(Network.Phase phase) {
    return phase.demand() == 0 && phase.sleep() == 0 && phase.calls().isEmpty();
  }

  /** The phases up to the last that does anything, and always a first one. */
  static List<Network.Phase> trim(List<Network.Phase> phases) {
    int used = phases.size();
    while (used > 1 && isEmpty(phases.get(used - 1))) {
      used--;
    }
    return used == 0 ? List.of(ABSENT) : List.copyOf(phases.subList(0, used));
  }

  /** One phase with the calls of a sequence, and the means and variances of its times. */
  static Network.Phase join(List<Network.Phase> sequence) {
    if (sequence.size() == 1) {
      return sequence.get(0);
    }
    double demand = 0;
    double demandVariance = 0;
    double sleep = 0;
    double sleepVariance = 0;
    Network.Structure structure = Network.Structure.FIXED;
    List<Network.Call> calls = new ArrayList<>();
    for (Network.Phase phase : sequence) {
      demand += phase.demand();
      demandVariance += phase.demandScv() * phase.demand() * phase.demand() / slices(phase.calls());
      sleep += phase.sleep();
      sleepVariance += phase.sleepScv() * phase.sleep() * phase.sleep();
      calls.addAll(phase.calls());
      if (!phase.calls().isEmpty() && phase.structure() == Network.Structure.MARKOV) {
        structure = Network.Structure.MARKOV;
      }
    }
    return new Network.Phase(
        demand,
        demand == 0 ? 1 : slices(calls) * demandVariance / demand / demand,
        sleep,
        sleep == 0 ? 1 : sleepVariance / sleep / sleep,
        structure,
        onePerEntry(calls));
  }

  /** Adds up the calls that go to the same entry. */
  static List<Network.Call> onePerEntry(List<Network.Call> calls) {
    Map<String, Network.Call> byEntry = new LinkedHashMap<>();
    calls.forEach(call -> byEntry.merge(call.entry(), call, LqnPhases::sum));
    return List.copyOf(byEntry.values());
  }

  private static Network.Call sum(Network.Call a, Network.Call b) {
    double count = a.count() + b.count();
    double transit = a.count() * a.transit() + b.count() * b.transit();
    return new Network.Call(a.entry(), count, count == 0 ? 0 : transit / count);
  }

  private static double slices(List<Network.Call> calls) {
    return 1 + calls.stream().mapToDouble(Network.Call::count).sum();
  }
}
