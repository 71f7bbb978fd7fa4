package rendez.solver.simulate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import rendez.solver.model.Actor;
import rendez.solver.model.Alternative;
import rendez.solver.model.CallSite;
import rendez.solver.model.Distribution;
import rendez.solver.model.Entry;
import rendez.solver.model.Expr;
import rendez.solver.model.Figures;
import rendez.solver.model.Network;
import rendez.solver.model.NetworkSolution;
import rendez.solver.model.Operator;
import rendez.solver.model.Origin;
import rendez.solver.model.Pause;
import rendez.solver.model.Policies;
import rendez.solver.model.Program;
import rendez.solver.model.Rows;
import rendez.solver.model.Scheduling;
import rendez.solver.model.Span;
import rendez.solver.model.Step;
import rendez.solver.model.Target;
import rendez.solver.model.Time;
import rendez.solver.model.UnsolvableException;
import rendez.solver.model.Variable;

/** A network written out as a program, and the way back from that program's figures. */
final class Expansion {
  /** Calls between entries are numbered by the lines of spans in a file of this name. */
  private static final String CALLS = "network";

  private final Network network;
  private final Map<String, String> owners = new HashMap<>();
  private final Map<String, Integer> tasksOn = new HashMap<>();
  private final List<CallSite> rows;
  private final Map<List<String>, Integer> rowNumbers = new HashMap<>();
  private final Map<String, Scenario.Pool> pools = new HashMap<>();
  private final List<String> probes = new ArrayList<>();
  private final List<Variable> variables = new ArrayList<>();

  Expansion(Network network) {
    this.network = network;
    network
        .tasks()
        .forEach(task -> task.entries().forEach(entry -> owners.put(entry.name(), task.name())));
    network.tasks().stream()
        .map(Network.Task::processor)
        .filter(Objects::nonNull)
        .forEach(processor -> tasksOn.merge(processor, 1, Integer::sum));
    rows = Rows.calls(network);
    rows.forEach(
        row -> rowNumbers.put(List.of(requireNonNull(row.from()), row.entry()), rowNumbers.size()));
  }

  Scenario scenario() throws UnsolvableException {
    List<Actor> actors = new ArrayList<>();
    for (Network.Task task : network.tasks()) {
      actors.add(actor(task));
    }
    Program program =
        new Program(actors, List.of(), variables, network.processors(), Policies.DEFAULT);
    return new Scenario(
        program, pools, probes, false, site -> rows.get(requireNonNull(site.span()).line()));
  }

  /** Adds the communication delays, which are slept before each call, to the waits. */
  Map<CallSite, Figures.Blocking> withTransit(Map<CallSite, Figures.Blocking> calls) {
    Map<CallSite, double[]> sums = new HashMap<>();
    for (Network.Entry entry : entries()) {
      for (Network.Call call :
          entry.phases().stream().flatMap(phase -> phase.calls().stream()).toList()) {
        double[] sum = sums.computeIfAbsent(rows.get(rowOf(entry, call)), unused -> new double[2]);
        sum[0] += call.count() * call.transit();
        sum[1] += call.count();
      }
    }
    Map<CallSite, Figures.Blocking> longer = new HashMap<>();
    calls.forEach(
        (site, call) -> {
          double[] sum = requireNonNull(sums.get(site));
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

  private int rowOf(Network.Entry from, Network.Call call) {
    return requireNonNull(rowNumbers.get(List.of(from.name(), call.entry())));
  }

  private Actor actor(Network.Task task) throws UnsolvableException {
    Span span = Span.at(task.name(), 0, 0);
    boolean unlimited = task.copies() == Network.UNLIMITED;
    List<Entry> entries = new ArrayList<>();
    List<Step> body = new ArrayList<>();
    List<Step> round = new ArrayList<>();
    if (task.role() instanceof Network.Role.Server server) {
      pools.put(task.name(), pool(task, server, unlimited));
      List<Alternative> alternatives = new ArrayList<>();
      for (Network.Entry entry : task.entries()) {
        entries.add(new Entry(entry.name(), entry.name(), span, 1, List.of(), entry.arrivalRate()));

        Step.Accept accept =
            new Step.Accept(
                span,
                entry.name(),
                Expr.ZERO,
                phases(task, entry, 0, Math.min(1, entry.phases().size())));
        alternatives.add(
            new Alternative.Accepting(Expr.TRUE, accept, afterReply(task, entry, span)));
      }
      round.add(new Step.Select(span, alternatives));
    } else {
      Network.Entry entry = task.entries().get(0);
      if (!(task.role() instanceof Network.Role.Client client
          && client.thinkTime() == 0
          && !mayCompete(task))) {
        round.add(pace(task, span, body));
      }
      round.addAll(phases(task, entry, 0, entry.phases().size()));
    }
    body.add(new Step.Loop(span, null, round));
    Actor.Instances instances =
        new Actor.Instances(unlimited ? 1 : task.copies(), Origin.SOURCE, false);
    return new Actor.Task(
        task.name(),
        task.name(),
        span,
        Actor.Kind.TASK,
        instances,
        new Expr.Literal(task.priority()),
        task.processor(),
        entries,
        body);
  }

  /**
   * A released caller moves before its server takes another call, and as often before as after a
   * second phase starts. The order decides who gets a processor that they share.
   */
  private List<Step> afterReply(Network.Task task, Network.Entry entry, Span span) {
    int count = entry.phases().size();
    List<Step> later = phases(task, entry, Math.min(1, count), count);
    if (!mayCompete(task)) {
      return later;
    }
    Step giveWay = sleep(span, 0, 0);
    boolean idle = entry.phases().stream().skip(1).allMatch(Expansion::isEmpty);
    Step.Arm half = new Step.Arm(span, new Expr.Chance(0.5, Origin.SOURCE), List.of(giveWay));
    later.add(0, idle ? giveWay : new Step.Branch(span, List.of(half), List.of()));
    return later;
  }

  /** Whether a server and its caller can want the same thing at the instant of a reply. */
  private boolean mayCompete(Network.Task server) {
    return (server.processor() != null && tasksOn.getOrDefault(server.processor(), 0) > 1)
        || server.entries().stream()
            .anyMatch(
                entry ->
                    entry.priority() != 0
                        || entry.phases().stream()
                            .anyMatch(phase -> phase.demand() == 0 && !phase.calls().isEmpty()));
  }

  private static boolean isEmpty(Network.Phase phase) {
    return phase.demand() + phase.sleep() == 0 && phase.calls().isEmpty();
  }

  private static Scenario.Pool pool(
      Network.Task task, Network.Role.Server server, boolean unlimited) throws UnsolvableException {
    List<Integer> priorities =
        task.entries().stream()
            .map(entry -> server.queueing() == Scheduling.FIFO ? 0 : entry.priority())
            .toList();
    boolean preempts =
        server.queueing() == Scheduling.PREEMPTIVE && Set.copyOf(priorities).size() > 1;
    boolean shares =
        server.queueing() == Scheduling.SHARING
            || server.queueing() == Scheduling.PREEMPTIVE_SHARING;
    if (!unlimited && (preempts || shares)) {
      throw new UnsolvableException(
          SimulationDiagnostic.NOT_SIMULATED.at(
              null,
              "Task "
                  + task.name()
                  + " interrupts one call to serve another, which the simulator cannot do. Use --method srn."));
    }
    return new Scenario.Pool(unlimited || server.queueing() == Scheduling.UNLIMITED, priorities);
  }

  /**
   * The sleep between a client's rounds. What a periodic one needs first goes into {@code start}.
   */
  private Step pace(Network.Task task, Span span, List<Step> start) {
    if (task.role() instanceof Network.Role.Client client) {
      return sleep(span, client.thinkTime(), 1);
    }
    double period = ((Network.Role.Periodic) task.role()).period();
    variables.add(new Variable(task.name(), task.copies(), null));
    Expr next = new Expr.Read(task.name(), Expr.SELF);
    // Each copy starts at a random point of its period.
    start.add(
        new Step.Assign(
            span,
            task.name(),
            Expr.SELF,
            new Expr.Binary(Operator.MULTIPLY, new Expr.Fraction(), new Expr.Literal(period))));
    return new Step.Block(
        span,
        "period",
        List.of(
            new Step.Assign(
                span,
                task.name(),
                Expr.SELF,
                new Expr.Binary(Operator.ADD, next, new Expr.Literal(period))),
            new Step.Sleep(span, new Pause.Until(next, period, null))));
  }

  private List<Step> phases(Network.Task task, Network.Entry entry, int from, int to) {
    Span span = Span.at(task.name(), 0, 0);
    List<Step> steps = new ArrayList<>();
    for (Network.Phase phase : entry.phases().subList(from, to)) {
      String label = "phase " + probes.size();
      probes.add(label);
      if (isEmpty(phase) && (from > 0 || !steps.isEmpty())) {
        continue;
      }
      List<Step> body = new ArrayList<>();

      if (phase.sleep() > 0) {
        body.add(sleep(span, phase.sleep(), phase.sleepScv()));
      }
      body.addAll(slices(entry, phase, span, label));
      steps.add(new Step.Block(span, label, body));
    }
    return steps;
  }

  /** Woodside 1995, eq. 2: a slice before each call, and one after the last. */
  private List<Step> slices(Network.Entry entry, Network.Phase phase, Span span, String label) {
    double left = 1 + phase.calls().stream().mapToDouble(Network.Call::count).sum();
    List<Step> slice =
        phase.demand() > 0
            ? List.of(new Step.Compute(span, time(phase.demand() / left, phase.demandScv())))
            : List.of();
    List<Step> steps = new ArrayList<>(slice);
    List<Step.Arm> arms = new ArrayList<>();
    for (Network.Call call : phase.calls()) {
      List<Step> making = call(entry, call);
      if (phase.structure() == Network.Structure.FIXED) {
        making.addAll(slice);
        steps.add(new Step.Loop(span, new Expr.Literal(call.count()), making));
      } else {
        arms.add(new Step.Arm(span, new Expr.Chance(call.count() / left, Origin.SOURCE), making));
        left -= call.count();
      }
    }
    if (arms.isEmpty()) {
      return steps;
    }
    steps.add(new Step.Branch(span, arms, List.of(new Step.Leave(span, label))));
    return List.of(new Step.Loop(span, null, steps));
  }

  private List<Step> call(Network.Entry from, Network.Call call) {
    Span span = Span.at(CALLS, rowOf(from, call), 0);
    Target target =
        new Target(requireNonNull(owners.get(call.entry())), Expr.ZERO, call.entry(), Expr.ZERO);
    List<Step> steps = new ArrayList<>();
    if (call.transit() > 0) {
      steps.add(sleep(span, call.transit(), 1));
    }
    steps.add(Step.Call.plain(span, target, List.of(), List.of()));
    return steps;
  }

  private static Step sleep(Span span, double mean, double scv) {
    return new Step.Sleep(span, new Pause.For(time(mean, scv)));
  }

  private static Time time(double mean, double scv) {
    return new Time(new Distribution.Gamma(mean, Math.sqrt(scv)), Origin.SOURCE);
  }
}
