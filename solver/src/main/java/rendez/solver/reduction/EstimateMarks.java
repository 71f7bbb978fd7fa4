package rendez.solver.reduction;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import rendez.solver.model.Actor;
import rendez.solver.model.CallSite;
import rendez.solver.model.Figures;
import rendez.solver.model.Origin;
import rendez.solver.model.Program;
import rendez.solver.model.Rows;
import rendez.solver.reduction.Costs.Cost;

/**
 * Tells which calls' figures rest materially on {@link Origin#ESTIMATE} inputs. It looks only at
 * the program and the figures, so it serves every method.
 */
public final class EstimateMarks {
  private final Plans plans;
  private final Costs costs;

  private final Rows rows;
  private final Figures figures;
  private final Set<String> guessedLoad = new HashSet<>();
  private final Set<CallSite> guessedRate = new HashSet<>();

  public EstimateMarks(Program program, Figures figures) {
    Channels channels = new Channels(program);
    this.plans = Planner.plan(new ChannelFolding(program, channels, Transit.NONE).program());
    this.rows = channels.hasReplies() ? new Rows(program) : plans.rows();
    this.costs = new Costs(plans);
    this.figures = figures;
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
    Cost service = costs.service(server, requireNonNull(rows.calls().get(site)).target().entry());
    Figures.Blocking blocking = figures.calls().get(site);
    if (guessedRate.contains(site)) {
      return true;
    } else if (blocking == null || blocking.delay() == 0) {
      return service.isEstimate();
    }
    double doubtfulWait = blocking.waiting();
    if (!guessedLoad.contains(site.server())) {
      double ahead = 0;
      for (Plan.Service other : server.services().values()) {
        ahead += costs.of(other.first()).estimated() + costs.of(other.second()).estimated();
      }
      doubtfulWait = Math.min(doubtfulWait, ahead);
    }
    return new Cost(blocking.delay(), service.estimated() + doubtfulWait).isEstimate();
  }

  /** Whether the time that these tasks take in all is in good part an estimate. */
  public boolean isEstimated(List<Actor> tasks) {
    Cost sum = Cost.ZERO;
    for (Actor task : tasks) {
      Work life = plans.of(task.name()).flow().wholeLife();
      sum = sum.plus(costs.of(life), task.instances().count());
    }
    return sum.isEstimate();
  }

  /** How much the entries and servers can take, with the same marks. */
  public Capacities capacities() {
    return new Capacities(plans, rows, costs, figures, guessedLoad);
  }

  /** A period, or waiting in queues, can set the pace however the work itself is known. */
  private boolean paceIsEstimate(Work round) {
    Cost cost = costs.of(round);
    double waiting =
        round.sum(
            Item.Use.class,
            use ->
                figures
                    .calls()
                    .getOrDefault(given(use.site()), new Figures.Blocking(0, 0, 0))
                    .waiting());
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
    return rows.calls().containsKey(site) ? site : site.withoutFrom();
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
}
