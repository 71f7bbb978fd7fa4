package rendez.solver.reduction;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import rendez.solver.model.Actor;
import rendez.solver.model.Capacity;
import rendez.solver.model.Caveat;
import rendez.solver.model.Entry;
import rendez.solver.model.Figures;
import rendez.solver.model.Rows;
import rendez.solver.model.ServerCapacity;
import rendez.solver.queue.Mix;
import rendez.solver.queue.OpenQueue;
import rendez.solver.reduction.Costs.Cost;

/** How much each entry and each server can take. It serves every method, and solves nothing. */
public final class Capacities {
  private final Plans plans;
  private final Costs costs;
  private final Figures figures;
  private final Set<String> guessedLoad;
  private final Demand demand;
  private final Gates gates;
  private final Variability variability;

  /** {@code guessedLoad} names the servers whose callers' rates rest on estimates. */
  Capacities(Plans plans, Rows rows, Costs costs, Figures figures, Set<String> guessedLoad) {
    this.plans = plans;
    this.costs = costs;
    this.figures = figures;
    this.guessedLoad = guessedLoad;
    this.demand = new Demand(plans, rows, figures);
    this.gates = new Gates(plans);
    this.variability = new Variability(plans, gates);
  }

  /** What each entry that is accepted somewhere, and each protected operation, costs by itself. */
  public List<Capacity> entries() {
    List<Capacity> capacities = new ArrayList<>();
    for (Plan plan : plans.all()) {
      Mix present = present(plan);
      for (Entry entry : plan.actor().entries()) {
        if (plan.firstPhase(entry.id()) != null) {
          capacities.add(entry(plan, entry, present));
        }
      }
    }
    return capacities;
  }

  /** The rows that go on serving calls. One that is called only to start it is no server. */
  public List<ServerCapacity> servers() {
    return plans.all().stream().filter(plan -> !served(plan).isEmpty()).map(this::server).toList();
  }

  /** The calls that one instance has now, where it has an entry with none that would meet them. */
  private Mix present(Plan plan) {
    Mix mix = Mix.NONE;
    List<String> entries = served(plan);
    if (entries.stream().anyMatch(entry -> demand.rate(plan, entry) == 0)) {
      for (String entry : entries) {
        double rate = demand.rate(plan, entry) / Math.max(1, plan.actor().instances().count());
        double scv = variability.occupancy(plan.actor(), entry).scv();
        mix = mix.plus(rate, occupancy(plan, entry).total(), scv);
      }
    }
    return mix;
  }

  private Capacity entry(Plan plan, Entry entry, Mix present) {
    double service = costs.service(plan, entry.id()).total();
    Cost both = costs.occupancy(plan, entry.id());
    List<Capacity.AtLoad> delays = new ArrayList<>();
    Set<Caveat> caveats = EnumSet.noneOf(Caveat.class);
    if (plan.services().containsKey(entry.id()) && demand.rate(plan, entry.id()) == 0) {
      addCaveats(plan, entry.id(), true, caveats);
      if (present.rate() > 0) {
        caveats.add(Caveat.OTHER_LOAD);
      }
      if (both.total() > 0 && !caveats.contains(Caveat.PERIOD)) {
        double scv = variability.occupancy(plan.actor(), entry.id()).scv();
        for (double load : OpenQueue.TYPICAL_LOADS) {
          double rate = (load - present.load()) / both.total();
          if (rate > 0) {
            double delay = present.plus(rate, both.total(), scv).queue(service).delay();
            delays.add(new Capacity.AtLoad(load, rate, delay));
          }
        }
      }
    }
    return new Capacity(
        plan.actor().name(),
        entry.name(),
        entry.span(),
        service,
        both.total(),
        both.isEstimate(),
        demand.isCalled(plan, entry.id()),
        List.copyOf(delays),
        List.copyOf(caveats));
  }

  /**
   * A server that does nothing but serve is as loaded as it is busy, and that figure has all that
   * the method saw. For any other, the load is worked out from the calls.
   */
  private ServerCapacity server(Plan plan) {
    Actor actor = plan.actor();
    double rate = rate(plan);
    Figures.Load busy = figures.tasks().get(actor.name());
    boolean onDemand = actor.instances().onDemand();
    boolean measured = rate > 0 && plan.own() == null && !onDemand;
    Set<Caveat> caveats = EnumSet.noneOf(Caveat.class);
    Cost mean = Cost.ZERO;
    List<String> entries = served(plan);
    for (String entry : entries) {
      double share = rate > 0 ? demand.rate(plan, entry) / rate : 1.0 / entries.size();
      if (share > 0) {
        mean = mean.plus(occupancy(plan, entry), share);
        addCaveats(plan, entry, !measured, caveats);
      }
    }
    int instances = onDemand ? 1 : Math.max(1, actor.instances().count());
    double capacity =
        measured && busy != null && !caveats.contains(Caveat.PERIOD)
            ? rate / busy.utilization()
            : instances / mean.total();
    if (onDemand) {
      caveats.add(Caveat.ON_DEMAND);
    } else if (instances > 1 && actor.entries().stream().anyMatch(Entry::isShared)) {
      caveats.remove(Caveat.OVERLAP);
    } else if (instances > 1) {
      capacity /= imbalance(plan, rate * mean.total());
      caveats.add(Caveat.SPREAD);
    }
    if (rate == 0 && entries.size() > 1) {
      caveats.add(Caveat.EVEN_MIX);
    }
    boolean known = busy != null && !onDemand;
    return new ServerCapacity(
        actor.name(),
        actor.span(),
        busy == null ? null : rate,
        known ? Math.min(1, rate / capacity) : null,
        capacity,
        known ? Math.max(0, capacity - rate) : null,
        mean.isEstimate() || guessedLoad.contains(actor.name()),
        List.copyOf(caveats));
  }

  /** How much busier the busiest instance is than the mean, where calls name their instances. */
  private double imbalance(Plan plan, double work) {
    double named = 0;
    double most = 0;
    for (Map<String, Double> rates : demand.byInstance(plan)) {
      double own =
          rates.entrySet().stream()
              .filter(calls -> plan.services().containsKey(calls.getKey()))
              .mapToDouble(calls -> calls.getValue() * occupancy(plan, calls.getKey()).total())
              .sum();
      named += own;
      most = Math.max(most, own);
    }
    return work > 0 ? 1 + (most * plan.actor().instances().count() - named) / work : 1;
  }

  /** Both phases with the present waits of their calls, or the period that they wait for. */
  private Cost occupancy(Plan plan, String entry) {
    Work both = phases(plan, entry);
    Cost cost = costs.occupancy(plan, entry).plus(new Cost(demand.waiting(both), 0), 1);
    return both.period() > cost.total()
        ? new Cost(both.period(), both.only(Work.Part::estimated).period())
        : cost;
  }

  /** {@code byFormula}: whether the time is read off the program, and not taken from the method. */
  private void addCaveats(Plan plan, String entry, boolean byFormula, Set<Caveat> caveats) {
    Actor actor = plan.actor();
    Work both = phases(plan, entry);
    caveats.addAll(gates.caveats(actor, entry));
    for (Item.Use use : both.all(Item.Use.class).keySet()) {
      if (!use.internal()) {
        caveats.add(Caveat.CALLS);
      }
      if (gates
          .caveats(plans.of(use.site().server()).actor(), use.entry())
          .contains(Caveat.GUARD)) {
        caveats.add(Caveat.GUARD);
      }
    }
    if (!plans.program().processors().isEmpty() && !plans.program().isUnplaced(actor)) {
      caveats.add(Caveat.PROCESSOR);
    }
    if (plan.own() != null && plan.own().betweenCalls()) {
      caveats.add(Caveat.OWN_WORK);
    }
    if (both.period() > 0) {
      caveats.add(Caveat.PERIOD);
    }
    if (byFormula && restsOnState(plan, entry)) {
      caveats.add(Caveat.STATE);
    }
  }

  private boolean restsOnState(Plan plan, String entry) {
    Moments time = variability.occupancy(plan.actor(), entry);
    return time.doubtful() > Costs.MATERIAL * time.first()
        || plan.flow().diagnostics().stream()
            .anyMatch(found -> found.id().equals(ReductionDiagnostic.SRN_COMPUTED_DELAY.id()));
  }

  private double rate(Plan plan) {
    return served(plan).stream().mapToDouble(entry -> demand.rate(plan, entry)).sum();
  }

  private static List<String> served(Plan plan) {
    return plan.services().keySet().stream().filter(entry -> !entry.equals(Plan.START)).toList();
  }

  private static Work phases(Plan plan, String entry) {
    Plan.Service service = requireNonNull(plan.services().get(entry));
    return service.first().per(1).add(service.second(), 1);
  }
}
