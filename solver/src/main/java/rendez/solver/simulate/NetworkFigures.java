package rendez.solver.simulate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import rendez.solver.model.CallSite;
import rendez.solver.model.Figures;
import rendez.solver.model.Network;
import rendez.solver.model.NetworkSolution;

/** The way back from the figures of an {@link Expansion} to those of its network. */
record NetworkFigures(Network network) {

  /** Adds the communication delays, which are slept before each call, to the waits. */
  Map<CallSite, Figures.Blocking> withTransit(Map<CallSite, Figures.Blocking> calls) {
    Map<List<String>, double[]> sums = new HashMap<>();
    for (Network.Entry entry : entries()) {
      for (Network.Call call :
          entry.phases().stream().flatMap(phase -> phase.calls().stream()).toList()) {
        double[] sum =
            sums.computeIfAbsent(List.of(entry.name(), call.entry()), unused -> new double[2]);
        sum[0] += call.count() * call.transit();
        sum[1] += call.count();
      }
    }
    Map<CallSite, Figures.Blocking> longer = new HashMap<>();
    calls.forEach(
        (site, call) -> {
          double[] sum =
              requireNonNull(sums.get(List.of(requireNonNull(site.from()), site.entry())));
          longer.put(site, call.waitingLonger(sum[0] / sum[1]));
        });
    return longer;
  }

  List<NetworkSolution.EntryLoad> entryLoads(Outcome outcome) {
    Tally tally = outcome.counted;
    Map<String, Double> arrivalWaits = new HashMap<>();
    for (Image.Arrivals stream : outcome.image.arrivals) {
      SiteTally arrived = tally.site(stream.tally());
      if (arrived.count > 0) {
        arrivalWaits.put(
            stream.server().actor.entries().get(stream.entry()).name(),
            arrived.waiting / arrived.count);
      }
    }
    List<NetworkSolution.EntryLoad> loads = new ArrayList<>();
    int probe = 0;
    for (Network.Entry entry : entries()) {
      double throughput = entry.phases().isEmpty() ? 0 : outcome.rate(tally.probeCounts[probe]);
      List<Double> times = new ArrayList<>();
      for (; times.size() < entry.phases().size(); probe++) {
        times.add(tally.probeTimes[probe] / Math.max(1, tally.probeCounts[probe]));
      }
      loads.add(
          new NetworkSolution.EntryLoad(
              entry.name(), throughput, times, arrivalWaits.get(entry.name())));
    }
    return loads;
  }

  private List<Network.Entry> entries() {
    return network.tasks().stream().flatMap(task -> task.entries().stream()).toList();
  }
}
