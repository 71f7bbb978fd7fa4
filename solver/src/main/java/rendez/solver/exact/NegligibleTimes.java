package rendez.solver.exact;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Network;
import rendez.solver.model.NetworkSolution;
import rendez.solver.model.NetworkSolver;
import rendez.solver.model.UnsolvableException;

/**
 * Gives a shape that a chain can have to the times whose shape cannot matter, such as the estimated
 * nanoseconds between a program's statements. No mean changes.
 *
 * <p>A time that comes r times a second, with its variance off by v, puts a wait behind it off by
 * about r v / 2 (Pollaczek and Khinchine). It is reshaped only if that is small beside the delays.
 */
public final class NegligibleTimes {
  /** The most that one time may put a wait off, as a share of the mean delay of all calls. */
  private static final double MOST_ERROR = 1e-3;

  /** The most of all time that it may take, weighted by how far its shape changes. */
  private static final double MOST_LOAD = 0.01;

  /** A time of more stages than this is as good as constant. */
  private static final int MOST_STAGES = 20;

  /** Work below this share of its phase's sleep joins that sleep, and so needs no states. */
  private static final double BRIEF = 0.01;

  private final Map<String, Double> rates = new HashMap<>();
  private final double meanDelay;
  private int reshaped;

  private NegligibleTimes(NetworkSolution rough) {
    rough.entries().forEach(entry -> rates.put(entry.entry(), entry.throughput()));
    meanDelay = meanDelay(rough);
  }

  /** Solves by {@code exact}, with the rates and delays of {@code rough} to judge the times by. */
  public static NetworkSolution solve(Network network, NetworkSolver rough, NetworkSolver exact)
      throws UnsolvableException {
    NegligibleTimes times = hasOnlyFewStages(network) ? null : judgedBy(rough, network);
    if (times == null) {
      return exact.solve(network);
    }
    NetworkSolution solution = exact.solve(network.withPhases(times::reshape));
    return times.reshaped == 0 ? solution : solution.with(times.note());
  }

  private static @Nullable NegligibleTimes judgedBy(NetworkSolver rough, Network network) {
    try {
      return new NegligibleTimes(rough.solve(network));
    } catch (UnsolvableException nothingToJudgeBy) {
      return null;
    }
  }

  private static boolean hasOnlyFewStages(Network network) {
    return network.tasks().stream()
        .flatMap(task -> task.entries().stream())
        .flatMap(entry -> entry.phases().stream())
        .allMatch(
            phase ->
                hasFewStages(phase.demand(), phase.demandScv())
                    && hasFewStages(phase.sleep(), phase.sleepScv()));
  }

  private static boolean hasFewStages(double mean, double scv) {
    return mean == 0 || (Token.isErlang(scv) && Token.stages(scv) <= MOST_STAGES);
  }

  /** Where nothing is called, the mean length of a round stands for it. */
  private static double meanDelay(NetworkSolution rough) {
    double time = 0;
    double count = 0;
    for (NetworkSolution.CallDelay call : rough.calls()) {
      time += call.throughput() * (call.waiting() + call.service());
      count += call.throughput();
    }
    if (rough.calls().isEmpty()) {
      for (NetworkSolution.EntryLoad entry : rough.entries()) {
        time += entry.throughput() * entry.phaseTimes().stream().reduce(0.0, Double::sum);
        count += entry.throughput();
      }
    }
    return count > 0 ? time / count : 0;
  }

  private Network.Phase reshape(Network.Task task, Network.Entry entry, Network.Phase phase) {
    double rate = rates.getOrDefault(entry.name(), 0.0);
    double demandScv = shape(rate, phase.demand(), phase.demandScv());
    double sleepScv = shape(rate, phase.sleep(), phase.sleepScv());
    boolean joins =
        demandScv != phase.demandScv()
            && task.processor() == null
            && phase.demand() <= BRIEF * phase.sleep();
    return new Network.Phase(
        joins ? 0 : phase.demand(),
        demandScv,
        phase.sleep() + (joins ? phase.demand() : 0),
        sleepScv,
        phase.structure(),
        phase.calls());
  }

  /** Exponential if that will do, or else the nearest Erlang shape; its own if neither will. */
  private double shape(double rate, double mean, double scv) {
    if (hasFewStages(mean, scv)) {
      return scv;
    }
    for (double other : new double[] {1, 1.0 / Token.stages(scv)}) {
      double load = rate * mean * Math.abs(other - scv);
      if (hasFewStages(mean, other)
          && load <= MOST_LOAD
          && load * mean / 2 <= MOST_ERROR * meanDelay) {
        reshaped++;
        return other;
      }
    }
    return scv;
  }

  private Diagnostic note() {
    return ExactDiagnostic.EXACT_NEGLIGIBLE_TIMES.at(
        null,
        (reshaped == 1 ? "1 time is" : reshaped + " times are")
            + " taken as exponential or Erlang with the same mean, since the difference is"
            + " negligible beside the delays. A wait behind very short work alone may show as up"
            + " to twice its length.");
  }
}
