package rendez.solver.reduction;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** How long work takes, with the calls in it, if nothing waits in a queue. */
final class Costs {
  /** The share of a time above which its estimated part matters. */
  static final double MATERIAL = 0.1;

  /** A time without any waiting in queues, and the part of it that is estimated. */
  record Cost(double total, double estimated) {
    static final Cost ZERO = new Cost(0, 0);

    boolean isEstimate() {
      return estimated > MATERIAL * total;
    }

    Cost plus(Cost other, double times) {
      return new Cost(total + times * other.total, estimated + times * other.estimated);
    }
  }

  private final Plans plans;
  private final Map<List<String>, Cost> services = new HashMap<>();

  Costs(Plans plans) {
    this.plans = plans;
  }

  /** The first phase of an entry. */
  Cost service(Plan server, String entry) {
    List<String> key = List.of(server.actor().name(), entry);
    // The placeholder ends a ring of calls after one turn.
    Cost cost = services.putIfAbsent(key, Cost.ZERO);
    if (cost == null) {
      Work body = server.firstPhase(entry);
      cost = body == null ? Cost.ZERO : of(body);
      services.put(key, cost);
    }
    return cost;
  }

  /** Both phases of an entry. */
  Cost occupancy(Plan server, String entry) {
    Plan.Service steady = server.services().get(entry);
    return service(server, entry).plus(steady == null ? Cost.ZERO : of(steady.second()), 1);
  }

  Cost of(Work work) {
    double total = 0;
    double estimated = 0;
    for (Map.Entry<Work.Part, Double> part : work.parts().entrySet()) {
      Cost each = of(part.getKey().item());
      total += part.getValue() * each.total();
      estimated += part.getValue() * (part.getKey().estimated() ? each.total() : each.estimated());
    }
    return new Cost(total, estimated);
  }

  private Cost of(Item item) {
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
