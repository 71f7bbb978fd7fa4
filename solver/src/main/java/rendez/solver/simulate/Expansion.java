package rendez.solver.simulate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import rendez.solver.model.Actor;
import rendez.solver.model.Alternative;
import rendez.solver.model.Entry;
import rendez.solver.model.Expr;
import rendez.solver.model.Network;
import rendez.solver.model.Operator;
import rendez.solver.model.Origin;
import rendez.solver.model.Pause;
import rendez.solver.model.Policies;
import rendez.solver.model.Program;
import rendez.solver.model.Scheduling;
import rendez.solver.model.Span;
import rendez.solver.model.Step;
import rendez.solver.model.UnsolvableException;
import rendez.solver.model.Variable;

/** A network written out as a program. */
final class Expansion {

  private final Network network;
  private final PhaseSteps steps;
  private final Map<String, Integer> tasksOn = new HashMap<>();
  private final Map<String, Scenario.Pool> pools = new HashMap<>();
  private final List<Variable> variables = new ArrayList<>();

  Expansion(Network network) {
    this.network = network;
    this.steps = new PhaseSteps(network);
    network.tasks().stream()
        .map(Network.Task::processor)
        .filter(Objects::nonNull)
        .forEach(processor -> tasksOn.merge(processor, 1, Integer::sum));
  }

  Scenario scenario() throws UnsolvableException {
    List<Actor> actors = new ArrayList<>();
    for (Network.Task task : network.tasks()) {
      actors.add(actor(task));
    }
    Program program =
        new Program(actors, List.of(), variables, network.processors(), Policies.DEFAULT);
    return new Scenario(program, pools, steps.probes(), false, steps::row);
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
                steps.phases(task, entry, 0, Math.min(1, entry.phases().size())));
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
      round.addAll(steps.phases(task, entry, 0, entry.phases().size()));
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
    List<Step> later = steps.phases(task, entry, Math.min(1, count), count);
    if (!mayCompete(task)) {
      return later;
    }
    Step giveWay = PhaseSteps.sleep(span, 0, 0);
    boolean idle = entry.phases().stream().skip(1).allMatch(PhaseSteps::isEmpty);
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
      return PhaseSteps.sleep(span, client.thinkTime(), 1);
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
}
