package rendez.cli.lqn;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import rendez.solver.model.Network;

/** An entry of an {@link LqnModel}. Lists have a value for each phase, and may stop early. */
final class LqnEntry {
  private final String name;
  private final boolean ofReferenceTask;
  private final Set<String> given = new HashSet<>();
  private final Map<String, List<Double>> calls = new LinkedHashMap<>();
  private List<Double> demands = List.of();
  private List<Double> variabilities = List.of();
  private List<Double> deterministic = List.of();
  private List<Double> thinkTimes = List.of();
  private List<Network.Phase> wholePhases = List.of();
  private double arrivalRate;
  private int priority;

  LqnEntry(String name, boolean ofReferenceTask) {
    this.name = name;
    this.ofReferenceTask = ofReferenceTask;
  }

  void setDemands(Place place, List<Double> values) throws LqnException {
    once(place, "service times");
    demands = values;
  }

  /** Sets the squared coefficients of variation. */
  void setVariabilities(Place place, List<Double> values) throws LqnException {
    once(place, "coefficients of variation");
    variabilities = values;
  }

  /** Sets 1 for each phase whose numbers of calls are fixed, and 0 for the others. */
  void setDeterministic(Place place, List<Double> flags) throws LqnException {
    once(place, "phase types");
    if (flags.stream().anyMatch(flag -> flag != 0 && flag != 1)) {
      throw place.error("a phase type of entry " + name + " is neither 0 nor 1");
    }
    deterministic = flags;
  }

  void setThinkTimes(Place place, List<Double> values) throws LqnException {
    once(place, "think times");
    thinkTimes = values;
  }

  void setArrivalRate(Place place, double rate) throws LqnException {
    once(place, "arrivals");
    if (ofReferenceTask && rate > 0) {
      throw place.error("entry " + name + " belongs to a reference task and cannot have arrivals");
    }
    arrivalRate = rate;
  }

  void setPriority(Place place, int priority) throws LqnException {
    once(place, "priorities");
    this.priority = priority;
  }

  void addCalls(Place place, LqnEntry to, List<Double> counts) throws LqnException {
    once(place, "calls to " + to.name);
    to.checkCallable(place);
    calls.put(to.name, counts);
  }

  void checkCallable(Place place) throws LqnException {
    if (ofReferenceTask) {
      throw place.error("entry " + name + " belongs to a reference task and cannot be called");
    }
  }

  /** Sets the phases one by one, as XML gives them, in place of the lists of values. */
  void setPhases(Place place, List<Network.Phase> phases) throws LqnException {
    once(place, "activities");
    wholePhases = LqnPhases.trim(phases);
  }

  private void once(Place place, String what) throws LqnException {
    if (!given.add(what)) {
      throw place.error("the " + what + " of entry " + name + " are given twice");
    }
  }

  /**
   * The entry, without the empty phases at its end.
   *
   * @param rate the speed of its processor
   */
  Network.Entry build(Place declaration, double rate) throws LqnException {
    List<Network.Phase> phases = wholePhases.isEmpty() ? listedPhases(declaration) : wholePhases;
    return new Network.Entry(
        name, priority, arrivalRate, phases.stream().map(phase -> atRate(phase, rate)).toList());
  }

  private static Network.Phase atRate(Network.Phase p, double rate) {
    return new Network.Phase(
        p.demand() / rate, p.demandScv(), p.sleep(), p.sleepScv(), p.structure(), p.calls());
  }

  private List<Network.Phase> listedPhases(Place declaration) throws LqnException {
    if (demands.isEmpty() && thinkTimes.isEmpty() && calls.isEmpty()) {
      throw declaration.error("entry " + name + " has no service time, think time or calls");
    }
    int count = Math.max(1, Math.max(usedPhases(demands), usedPhases(thinkTimes)));
    for (List<Double> counts : calls.values()) {
      count = Math.max(count, usedPhases(counts));
    }
    List<Network.Phase> phases = new ArrayList<>();
    for (int p = 0; p < count; p++) {
      phases.add(phase(p));
    }
    return phases;
  }

  private Network.Phase phase(int p) {
    List<Network.Call> made = new ArrayList<>();
    calls.forEach(
        (to, counts) -> {
          // A call that no phase makes is kept in the first, so that it still gets a row.
          if (valueAt(counts, p, 0) > 0 || (p == 0 && usedPhases(counts) == 0)) {
            made.add(new Network.Call(to, valueAt(counts, p, 0), 0));
          }
        });
    return new Network.Phase(
        valueAt(demands, p, 0),
        valueAt(variabilities, p, 1),
        valueAt(thinkTimes, p, 0),
        1,
        valueAt(deterministic, p, 0) == 1 ? Network.Structure.FIXED : Network.Structure.MARKOV,
        List.copyOf(made));
  }

  private static int usedPhases(List<Double> values) {
    int used = values.size();
    while (used > 0 && values.get(used - 1) == 0) {
      used--;
    }
    return used;
  }

  private static double valueAt(List<Double> values, int phase, double absent) {
    return phase < values.size() ? values.get(phase) : absent;
  }
}
