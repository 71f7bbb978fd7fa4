package rendez.solver.graph;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import rendez.solver.model.SizingException;
import rendez.solver.numeric.Allowance;

/**
 * Generates the Markov process of a net (Kapelnikov 1987, sections 4.2.1 and 4.2.3). State 0 stands
 * before the start, and is left at a rate of one.
 */
final class StateSpace {
  /** What it costs to keep a key of a marking, against handling it once. */
  private static final int KEEPING = 20;

  private final Net net;
  private final Speeds speeds;
  private final Firing firing;
  private final Allowance allowance;
  private final int[] classes;
  private final double[] work;
  private final int stateLimit;
  private final Map<Counts, Integer> numbers = new HashMap<>();
  private final List<Counts> markings = new ArrayList<>();

  StateSpace(Net net, Speeds speeds, int stateLimit) {
    this.net = net;
    this.speeds = speeds;
    this.stateLimit = stateLimit;
    allowance =
        new Allowance(
            1e6 + 1000.0 * stateLimit,
            refusal("takes more work than a limit of %,d states allows"));
    firing = new Firing(net, allowance);
    classes = new int[net.nodes().size()];
    work = new double[classes.length];
    for (int node = 0; node < classes.length; node++) {
      Route route = net.nodes().get(node).route();
      if (route != null) {
        classes[node] = speeds.classOf(route);
        work[node] = route.work();
      }
    }
  }

  /** The states that have no more than {@code most} customers and operands. */
  List<State> generate(long most) throws SizingException {
    numbers.clear();
    markings.clear();
    markings.add(Counts.NONE);
    Map<Integer, Double> first = new LinkedHashMap<>();
    reach(firing.start(), 1, most, first);
    List<State> states = new ArrayList<>(List.of(State.of(Counts.NONE, 0, false, first)));
    while (states.size() < markings.size()) {
      states.add(state(states.size(), most));
    }
    return states;
  }

  private State state(int number, long most) throws SizingException {
    Counts marking = markings.get(number);
    int running = firing.running(marking);
    Counts population = Counts.NONE;
    for (int i = 0; i < running; i++) {
      population = population.plus(classes[marking.key(i)], marking.count(i));
    }
    double[] speed = speeds.of(population);
    Map<Integer, Double> rates = new LinkedHashMap<>();
    double taskRate = 0;
    boolean doubtful = speeds.isApproximate(population);
    for (int i = 0; i < running; i++) {
      int node = marking.key(i);
      double rate = marking.count(i) * speed[population.indexOf(classes[node])] / work[node];
      reach(firing.after(marking, node), rate, most, rates);
      taskRate += net.nodes().get(node).isTask() ? rate : 0;
      doubtful |= !requireNonNull(net.nodes().get(node).route()).isOneVisitWith(1);
    }
    rates.remove(number);
    // The mean time of a customer that is alone is right whatever its distribution.
    return State.of(population, taskRate, doubtful && population.total() > 1, rates);
  }

  private void reach(
      Map<Counts, Double> outcomes, double rate, long most, Map<Integer, Double> rates)
      throws SizingException {
    for (Map.Entry<Counts, Double> outcome : outcomes.entrySet()) {
      if (rate * outcome.getValue() > 0) {
        rates.merge(number(outcome.getKey(), most), rate * outcome.getValue(), Double::sum);
      }
    }
  }

  private int number(Counts marking, long most) throws SizingException {
    if (firing.running(marking) == 0) {
      return firing.hasStranded(marking) ? State.STRANDED : State.END;
    } else if (firing.load(marking) > most) {
      return State.BEYOND;
    }
    Integer known = numbers.putIfAbsent(marking, markings.size());
    if (known != null) {
      return known;
    } else if (markings.size() > stateLimit) {
      throw new SizingException(tooManyStates());
    }
    allowance.spend(KEEPING * marking.size());
    markings.add(marking);
    return markings.size() - 1;
  }

  String tooManyStates() {
    return refusal("has more than %,d states");
  }

  private String refusal(String problem) {
    return "the Markov process "
        + String.format(Locale.ROOT, problem, stateLimit)
        + " (--max-states).";
  }
}
