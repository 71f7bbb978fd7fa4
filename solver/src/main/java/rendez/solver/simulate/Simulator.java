package rendez.solver.simulate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.Actor;
import rendez.solver.model.CallSite;
import rendez.solver.model.Figures;
import rendez.solver.model.Network;
import rendez.solver.model.NetworkSolution;
import rendez.solver.model.Processor;
import rendez.solver.model.Program;
import rendez.solver.model.UnsolvableException;

/** Simulates a program or network in independent replications, until the figures are precise. */
public final class Simulator {
  /** How many instructions the budget allows for each call. */
  private static final int WORK_PER_CALL = 60;

  /**
   * The calls of one replication in its first stage, at most. Each later stage doubles the total.
   */
  private static final long FIRST_STAGE = 2_000;

  /**
   * Narrow intervals are not believed before one replication has had a budget of this many calls.
   */
  private static final long LEAST_CALLS = 15_000;

  /** Measured for a task that makes one call. */
  private static final int BYTES_PER_TASK = 650;

  private Simulator() {}

  public static Figures simulate(Program program, Effort effort) throws UnsolvableException {
    Outcome outcome = outcome(program, effort);
    // A run that background load has cut short cannot tell a long wait from a deadlock.
    Outcome furthest =
        new BackgroundOutcome(outcome).tookTheBudget()
            ? outcome(program.withoutBackground(), effort)
            : outcome;
    return figures(outcome, furthest, effort, calls(outcome), List.of());
  }

  private static Outcome outcome(Program program, Effort effort) throws UnsolvableException {
    Image image = new Image(Scenario.of(program));
    Outcome single = SingleRun.of(image, effort);
    return single == null ? run(image, effort) : single;
  }

  /** Its call sites are those of {@link Rows#calls(Network)}. */
  public static Figures simulate(Network network, Effort effort) throws UnsolvableException {
    NetworkFigures back = new NetworkFigures(network);
    Outcome outcome = run(new Image(new Expansion(network).scenario()), effort);
    return figures(
        outcome, outcome, effort, back.withTransit(calls(outcome)), back.entryLoads(outcome));
  }

  private static Outcome run(Image image, Effort effort) {
    List<Replication> replications =
        IntStream.range(0, Outcome.REPLICATIONS)
            .mapToObj(i -> new Replication(image, Draws.combine(effort.seed(), i)))
            .toList();
    long budget = Math.max(1, effort.maxCalls() / Outcome.REPLICATIONS);
    int halvings = 3;
    while (budget >> halvings > FIRST_STAGE) {
      halvings++;
    }
    boolean endless = Endings.isEndless(image.scenario.program());
    while (true) {
      long calls = Math.max(1, budget >> halvings);
      long work = workFor(calls);
      replications.parallelStream()
          .forEach(
              replication -> {
                replication.advance(calls, work);
                requireMemory(replication.current());
              });
      replications.stream()
          .skip(1)
          .forEach(other -> replications.get(0).latest().takeHistograms(other.latest()));
      if (halvings-- == 0 || replications.stream().allMatch(Replication::isExhausted)) {
        return new Outcome(image, replications);
      }
      if (calls >= LEAST_CALLS && effort.precision() > 0) {
        Outcome outcome = new Outcome(image, replications);
        if ((endless || outcome.perRun) && outcome.isPrecise(effort.precision())) {
          return outcome;
        }
      }
    }
  }

  /** A heap that is nearly full keeps the collector busy for minutes before it gives up. */
  private static void requireMemory(@Nullable Run run) {
    long tasks = run == null ? 0 : (long) run.alive.size() * Outcome.REPLICATIONS;
    if (tasks * BYTES_PER_TASK > Runtime.getRuntime().maxMemory() / 10 * 9) {
      throw new OutOfMemoryError(tasks + " simulated tasks");
    }
  }

  /** The instructions that a run may take for so many calls. */
  static long workFor(long calls) {
    return Math.min(calls + FIRST_STAGE, Long.MAX_VALUE / (4 * WORK_PER_CALL)) * WORK_PER_CALL;
  }

  private static Map<CallSite, Figures.Blocking> calls(Outcome outcome) {
    Map<CallSite, Figures.Blocking> calls = new HashMap<>();
    for (int site = 0; site < outcome.image.sites.size(); site++) {
      Figures.Blocking blocking = outcome.blocking(site);
      if (blocking != null) {
        calls.put(outcome.image.sites.get(site), blocking);
      }
    }
    return calls;
  }

  /** The calls that are stuck are those of {@code furthest}. */
  private static Figures figures(
      Outcome outcome,
      Outcome furthest,
      Effort effort,
      Map<CallSite, Figures.Blocking> calls,
      List<NetworkSolution.EntryLoad> entries)
      throws UnsolvableException {
    Diagnosis diagnosis = new Diagnosis(outcome, furthest);
    diagnosis.requireStable();
    BackgroundOutcome background = new BackgroundOutcome(outcome);
    Tally tally = outcome.counted;
    Map<String, Figures.Load> tasks = new HashMap<>();
    for (ActorCode code : outcome.image.actors) {
      int index = code.index;
      int instances =
          Math.max(
              1,
              code.actor.instances().onDemand() && code.actor instanceof Actor.Task
                  ? tally.peak[index]
                  : code.count);
      // A task with a start-up entry serves nothing in the steady state, and a run of it only once.
      boolean serves = tally.served[index] >= tally.rounds[index] / 2 && tally.served[index] > 0;
      double throughput = outcome.rate(serves ? tally.served[index] : tally.rounds[index]);
      tasks.put(
          code.actor.name(),
          new Figures.Load(throughput, outcome.rate(tally.busy[index]) / instances));
    }
    List<NetworkSolution.ProcessorLoad> processors = new ArrayList<>();
    for (Processor processor : outcome.image.scenario.program().processors()) {

      processors.add(
          new NetworkSolution.ProcessorLoad(
              processor.name(),
              outcome.rate(tally.cpuBusy[processors.size()]) / processor.countedCores(),
              background.on(processor)));
    }
    boolean starved =
        !outcome.perRun
            && !outcome.image.sites.isEmpty()
            && outcome.calls() < effort.maxCalls() / 100
            && (outcome.calls() < FIRST_STAGE || !outcome.isPrecise(effort.precision()));
    Set<CallSite> stalled = new HashSet<>();
    furthest.replications.forEach(
        replication ->
            replication.stalls().stream()
                .filter(stall -> stall.site() >= 0)
                .forEach(stall -> stalled.add(outcome.image.sites.get(stall.site()))));
    Figures.Simulation simulation =
        new Figures.Simulation(
            outcome.calls(),
            outcome.replications.size(),
            outcome.replications.stream().mapToLong(Replication::runs).sum(),
            tally.elapsed,
            effort.seed(),
            stalled,
            outcome.sections());
    return new Figures(
        tasks,
        calls,
        entries,
        processors,
        outcome.completionTime(),
        simulation,
        diagnosis.all(calls, starved, effort.seed()),
        LinkTally.figures(outcome));
  }
}
