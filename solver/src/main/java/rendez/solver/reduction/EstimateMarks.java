package rendez.solver.reduction;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import rendez.solver.model.CallSite;
import rendez.solver.model.Capacity;
import rendez.solver.model.Entry;
import rendez.solver.model.Figures;
import rendez.solver.model.Origin;
import rendez.solver.model.Program;
import rendez.solver.model.Rows;

/**
 * Tells which calls' figures rest materially on {@link Origin#ESTIMATE} inputs. It looks only at
 * the program and the figures, so it serves every method.
 */
public final class EstimateMarks {
  /** The share of a time above which its estimated part matters. */
  private static final double MATERIAL = 0.1;

  /** A time without any waiting in queues, and the part of it that is estimated. */
  private record Cost(double total, double estimated) {
    static final Cost ZERO = new Cost(0, 0);

    boolean isEstimate() {
      return estimated > MATERIAL * total;
    }
  }

  private final Plans plans;
  private final Channels channels;
  private final Rows rows;
  private final Map<CallSite, Figures.Blocking> figures;
  private final Map<List<String>, Cost> services = new HashMap<>();
  private final Set<String> guessedLoad = new HashSet<>();
  private final Set<CallSite> guessedRate = new HashSet<>();

  public EstimateMarks(Program program, Figures figures) {
    this.channels = new Channels(program);
    this.plans = Planner.plan(channels.program());
    this.rows = channels.hasReplies() ? new Rows(program) : plans.rows();
    this.figures = figures.calls();
    for (Plan plan : plans.all()) {
      boolean guessedNumber = plan.actor().instances().origin() == Origin.ESTIMATE;
      Plan.Round own = plan.own();
      if (own != null) {
        markCalls(own.work(), guessedNumber || paceIsEstimate(own.work()));
      }
      markServices(plan, false);
      if (guessedNumber) {
        markLoad(plan);
      }
    }
  }

  /** Whether the call's rate, its wait or its service is in good part an estimate. */
  public boolean isEstimated(CallSite site) {
    Plan server = plans.of(site.server());
    Cost service = service(server, requireNonNull(rows.calls().get(site)).target().entry());
    Figures.Blocking blocking = figures.get(site);
    if (guessedRate.contains(site)) {
      return true;
    } else if (blocking == null || blocking.delay() == 0) {
      return service.isEstimate();
    }
    double doubtfulWait = blocking.waiting();
    if (!guessedLoad.contains(site.server())) {
      double ahead = 0;
      for (Plan.Service other : server.services().values()) {
        ahead += cost(other.first()).estimated() + cost(other.second()).estimated();
      }
      doubtfulWait = Math.min(doubtfulWait, ahead);
    }
    return new Cost(blocking.delay(), service.estimated() + doubtfulWait).isEstimate();
  }

  /** What each entry that is accepted somewhere, and each protected operation, costs by itself. */
  public List<Capacity> capacities() {
    List<Capacity> capacities = new ArrayList<>();
    for (Plan plan : plans.all()) {
      for (Entry entry : plan.actor().entries()) {
        Plan.Service steady = plan.services().get(entry.id());
        if (plan.firstPhase(entry.id()) != null) {
          Cost first = service(plan, entry.id());
          Cost second = steady == null ? Cost.ZERO : cost(steady.second());
          Cost both =
              new Cost(first.total() + second.total(), first.estimated() + second.estimated());
          capacities.add(
              new Capacity(
                  plan.actor().name(),
                  entry.name(),
                  entry.span(),
                  first.total(),
                  both.total(),
                  both.isEstimate()));
        }
      }
    }
    return capacities;
  }

  /** A period, or waiting in queues, can set the pace however the work itself is known. */
  private boolean paceIsEstimate(Work round) {
    Cost cost = cost(round);
    double waiting =
        round.sum(
            Item.Use.class,
            use ->
                figures.getOrDefault(given(use.site()), new Figures.Blocking(0, 0, 0)).waiting());
    double guessedPeriod = round.only(Work.Part::estimated).period();
    return guessedPeriod > 0
        || (round.period() < cost.total() + waiting
            && new Cost(cost.total() + waiting, cost.estimated()).isEstimate());
  }

  private void markCalls(Work work, boolean all) {
    for (Work.Part part : work.parts().keySet()) {
      if (all || part.estimated()) {
        if (part.item() instanceof Item.Use use && plans.isSteady(use)) {
          guessedRate.add(given(use.site()));
          markLoad(plans.of(use.site().server()));
        } else if (part.item() instanceof Item.Start start) {
          markLoad(plans.of(start.task()));
        }
      }
    }
  }

  /** The row as the program has it, before its requests and replies were joined. */
  private CallSite given(CallSite site) {
    return rows.calls().containsKey(site) ? site : Channels.outside(site);
  }

  private void markLoad(Plan server) {
    if (guessedLoad.add(server.actor().name())) {
      markServices(server, true);
    }
  }

  private void markServices(Plan server, boolean all) {
    for (Plan.Service service : server.services().values()) {
      markCalls(service.first(), all);
      markCalls(service.second(), all);
    }
  }

  private Cost service(Plan server, String entry) {
    List<String> key = List.of(server.actor().name(), entry);
    // The placeholder ends a ring of calls after one turn.
    Cost cost = services.putIfAbsent(key, Cost.ZERO);
    if (cost == null) {
      Work body = server.firstPhase(entry);
      cost = body == null ? Cost.ZERO : cost(body);
      services.put(key, cost);
    }
    return cost;
  }

  private Cost cost(Work work) {
    double total = 0;
    double estimated = 0;
    for (Map.Entry<Work.Part, Double> part : work.parts().entrySet()) {
      Cost each = cost(part.getKey().item());
      total += part.getValue() * each.total();
      estimated += part.getValue() * (part.getKey().estimated() ? each.total() : each.estimated());
    }
    return new Cost(total, estimated);
  }

  private Cost cost(Item item) {
    if (item instanceof Item.Busy busy) {
      return new Cost(busy.mean(), 0);
    } else if (item instanceof Item.Asleep sleep && !sleep.periodic()) {
      return new Cost(sleep.mean(), 0);
    } else if (item instanceof Item.Use use && !use.internal()) {
      return service(plans.of(use.site().server()), use.entry());
    }
    return Cost.ZERO;
  }
}
