package rendez.solver.graph;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import rendez.solver.model.SizingException;
import rendez.solver.numeric.Allowance;

/** Solves a segment by its Markov process (Kapelnikov 1987, section IV). */
final class Markov {
  /** A loop that runs ahead of its tasks has states without number. So few runs may be cut off. */
  private static final double MOST_CUT_OFF = 1e-6;

  /**
   * Where a wider bound still cuts off this share of what the last did, the graph most likely grows
   * without bound. Further attempts are then charged so many times over, and soon given up.
   */
  private static final double STALLED = 0.8;

  private static final double STALLED_COST = 20;

  /** Its figures, and the same as one stage for {@link Heuristics}. */
  record Solution(Estimate estimate, Stage stage) {}

  final Speeds speeds;
  private final int stateLimit;
  private final Map<Segment, Solution> solved = new HashMap<>();

  Markov(Speeds speeds, int stateLimit) {
    this.speeds = speeds;
    this.stateLimit = stateLimit;
  }

  Solution solve(Segment segment) throws SizingException {
    Solution solution = solved.get(segment);
    if (solution == null) {
      boolean loops =
          segment.all().anyMatch(part -> part instanceof Segment.Graph graph && graph.hasArcBack());
      solution = solve(NetBuilder.of(segment), loops ? 4 : Long.MAX_VALUE);
      solved.put(segment, solution);
    }
    return solution;
  }

  private Solution solve(Net net, long firstBound) throws SizingException {
    StateSpace space = new StateSpace(net, speeds, stateLimit);
    Allowance attempts = new Allowance(100 + 2.0 * stateLimit, space.tooManyStates());
    double lastCutOff = 1;
    boolean stalled = false;
    for (long bound = firstBound; ; bound += 1 + bound / 5) {
      List<State> generated = space.generate(bound);
      // A chain with cycles is slow to solve, so all the attempts together have a limit too.
      attempts.spend((stalled ? STALLED_COST : 1.0) * generated.size());
      List<State> states = Merging.of(generated);
      double[] times = Sojourns.of(states);
      double cutOff = Sojourns.chanceOf(State.BEYOND, states, times);
      if (cutOff <= MOST_CUT_OFF) {
        return solution(states, times, generated.size() - 1);
      }
      stalled = cutOff > STALLED * lastCutOff;
      lastCutOff = cutOff;
    }
  }

  private Solution solution(List<State> states, double[] times, int generated)
      throws SizingException {
    Map<Counts, Double> seconds = new LinkedHashMap<>();
    double tasks = 0;
    double doubt = 0;
    for (int i = 1; i < times.length; i++) {
      State state = states.get(i);
      seconds.merge(state.population(), times[i], Double::sum);
      tasks += times[i] * state.taskRate();
      doubt += state.doubtful() ? times[i] : 0;
    }
    Map<Station, Double> work = new LinkedHashMap<>();
    for (Map.Entry<Counts, Double> spent : seconds.entrySet()) {
      Counts population = spent.getKey();
      double[] speed = speeds.of(population);
      for (int i = 0; i < speed.length; i++) {
        double done = spent.getValue() * population.count(i) * speed[i];
        speeds
            .shares(population.key(i))
            .forEach((station, share) -> work.merge(station, done * share, Double::sum));
      }
    }
    Stage stage = Stage.of(seconds);
    Estimate.Trust trust =
        new Estimate.Trust(
            doubt,
            0,
            generated,
            states.size() - 1,
            Sojourns.chanceOf(State.STRANDED, states, times));
    return new Solution(new Estimate(Stage.levels(List.of(stage)), tasks, work, trust), stage);
  }
}
