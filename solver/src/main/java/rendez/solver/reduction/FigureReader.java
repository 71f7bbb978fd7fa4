package rendez.solver.reduction;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.CallSite;
import rendez.solver.model.Figures;
import rendez.solver.model.Figures.Blocking;
import rendez.solver.model.Network;
import rendez.solver.model.NetworkSolution;
import rendez.solver.model.NetworkSolution.CallDelay;
import rendez.solver.reduction.Flow.Stage;

/** Maps the solution of a network back to the program's tasks and call sites. */
final class FigureReader {
  private static final Blocking NO_DELAY = new Blocking(0, 0, 0);

  private final Plans plans;
  private final Layout layout;
  private final Transits transits;
  private final NetworkSolution solution;
  private final Map<String, Double> throughputs = new HashMap<>();
  private final Map<String, Double> utilizations = new HashMap<>();
  private final Map<List<String>, CallDelay> delays = new HashMap<>();
  private final Map<CallSite, List<Layout.Edge>> edges = new HashMap<>();
  private final Map<CallSite, Blocking> calls = new HashMap<>();

  FigureReader(Plans plans, Layout layout, Transits transits, NetworkSolution solution) {
    this.transits = transits;
    this.plans = plans;
    this.layout = layout;
    this.solution = solution;
    solution.entries().forEach(entry -> throughputs.put(entry.entry(), entry.throughput()));
    solution.tasks().forEach(task -> utilizations.put(task.task(), task.utilization()));
    solution.calls().forEach(call -> delays.put(List.of(call.from(), call.to()), call));
    layout.edges().forEach(e -> edges.computeIfAbsent(e.site(), s -> new ArrayList<>()).add(e));
  }

  Figures read(List<NetworkSolution.ProcessorLoad> processors) {
    Map<String, Figures.Load> tasks = new HashMap<>();
    plans.all().forEach(plan -> tasks.put(plan.actor().name(), load(plan)));
    plans.rows().calls().keySet().forEach(this::blocking);
    return new Figures(
        tasks, calls, List.of(), processors, completionTime(), null, solution.diagnostics());
  }

  private Figures.Load load(Plan plan) {
    double served = 0;
    double rounds = 0;
    double busy = 0;
    for (Network.Task server : layout.servers().getOrDefault(plan.actor().name(), List.of())) {
      busy += utilization(server) * server.copies();
      for (Network.Entry entry : server.entries()) {
        if (entry.name().endsWith(Plan.OWN) || entry.name().endsWith(Plan.START)) {
          rounds += throughput(entry.name());
        } else {
          served += throughput(entry.name());
        }
      }
    }
    Network.Task client = layout.clients().get(plan.actor().name());
    if (client != null) {
      rounds = throughput(client.name());
      double asleep = rounds * requireNonNull(plan.own()).work().sleep();
      busy += Math.max(0, utilization(client) * client.copies() - asleep);
    }
    int instances = Math.max(1, plan.actor().instances().count());
    return new Figures.Load(served > 0 ? served : rounds, Math.min(1, busy / instances));
  }

  /** How a call blocks; no delay, and no row of figures, if nothing ever accepts it. */
  private Blocking blocking(CallSite site) {
    String entry = requireNonNull(plans.rows().calls().get(site)).target().entry();
    Work body = plans.of(site.server()).firstPhase(entry);
    if (body == null) {
      return NO_DELAY;
    }
    // The placeholder ends a ring of start-up calls or requeues after one turn.
    Blocking blocking = calls.putIfAbsent(site, NO_DELAY);
    if (blocking == null) {
      List<Layout.Edge> steady = edges.get(site);
      blocking = steady == null ? occasional(site, entry, body) : steady(steady, body);
      blocking = transits.split(site, blocking, steady != null);
      calls.put(site, blocking);
    }
    return blocking;
  }

  private Blocking steady(List<Layout.Edge> steady, Work body) {
    double rate = 0;
    double waiting = 0;
    double service = 0;
    for (Layout.Edge edge : steady) {
      // A starved caller has no throughput, but its calls still have a delay.
      double weight = Math.max(Double.MIN_NORMAL, throughput(edge.from()) * edge.count());
      CallDelay delay = edge.to() == null ? null : delay(edge.from(), edge.to());
      rate += weight;
      waiting += ((delay == null ? 0 : delay.waiting()) - waiting) * (weight / rate);
      service += ((delay == null ? length(body) : delay.service()) - service) * (weight / rate);
    }
    return new Blocking(rate > steady.size() * Double.MIN_NORMAL ? rate : 0, waiting, service);
  }

  private Blocking occasional(CallSite site, String entry, Work body) {
    String probed = layout.probes().get(site);
    if (probed == null || plans.of(site.server()).acceptsOutsideLoad(entry)) {
      return new Blocking(0, 0, length(body));
    }
    CallDelay delay = delay(Layout.PROBE, probed);
    return new Blocking(
        0, delay.waiting(), probed.endsWith("." + entry) ? delay.service() : length(body));
  }

  /** How long work takes with its calls, if it does not have to wait for a processor. */
  private double length(Work work) {
    double calling =
        work.sum(Item.Use.class, use -> use.internal() ? 0 : blocking(use.site()).delay());
    return Math.max(work.period(), work.demand() + work.sleep() + calling);
  }

  /** The longest life of any task that acts by itself, if they all end after a known time. */
  private @Nullable Double completionTime() {
    double longest = 0;
    for (Plan plan : plans.all()) {
      if (plan.own() == null && !plan.services().isEmpty()) {
        continue;
      }
      if (plan.life() == Plan.Life.ENDLESS || !plan.flow().lengthKnown()) {
        return null;
      }
      longest = Math.max(longest, lifetime(plan));
    }
    boolean open =
        layout.network().tasks().stream()
            .flatMap(t -> t.entries().stream())
            .anyMatch(e -> e.arrivalRate() > 0);
    return longest > 0 && Double.isFinite(longest) && !open ? longest : null;
  }

  private double lifetime(Plan plan) {
    Network.Task client = layout.clients().get(plan.actor().name());
    if (client == null) {
      return length(plan.flow().wholeLife());
    }
    double rounds =
        requireNonNull(plan.own()).perRun() * client.copies() / throughput(client.name());
    return plan.life() == Plan.Life.WHOLE
        ? rounds
        : rounds + length(plan.flow().in(Set.of(Stage.ONCE, Stage.LAST)));
  }

  private double throughput(String entry) {
    return requireNonNull(throughputs.get(entry), entry);
  }

  private double utilization(Network.Task task) {
    return requireNonNull(utilizations.get(task.name()), task.name());
  }

  private CallDelay delay(String from, String to) {
    return requireNonNull(delays.get(List.of(from, to)), from + " to " + to);
  }
}
