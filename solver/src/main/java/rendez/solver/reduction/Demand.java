package rendez.solver.reduction;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.CallSite;
import rendez.solver.model.Figures;
import rendez.solver.model.Rows;

/** The calls that each entry serves, as a method found them. */
final class Demand {
  private final Map<List<String>, Double> rates = new HashMap<>();

  /** For each server, by instance and entry, the rates of the calls that name that instance. */
  private final Map<String, Map<Integer, Map<String, Double>>> named = new HashMap<>();

  private final Map<CallSite, Double> waits = new HashMap<>();

  /** {@code rows} are those of the program as it was given, which the figures are for. */
  Demand(Plans plans, Rows rows, Figures figures) {
    Set<CallSite> internal = new HashSet<>();
    Map<CallSite, Set<@Nullable Integer>> instances = new HashMap<>();
    for (Plan plan : plans.all()) {
      for (Item.Use use : plan.flow().wholeLife().all(Item.Use.class).keySet()) {
        CallSite site = use.site().withoutFrom();
        instances.computeIfAbsent(site, key -> new HashSet<>()).add(use.instance());
        if (use.internal()) {
          internal.add(site);
        }
      }
    }
    for (Map.Entry<CallSite, Rows.Statement> row : rows.calls().entrySet()) {
      CallSite site = row.getKey().withoutFrom();
      String entry = row.getValue().target().entry();
      Figures.Blocking blocking = figures.calls().get(row.getKey());
      double rate = blocking == null || internal.contains(site) ? 0 : served(blocking);
      rates.merge(List.of(site.server(), entry), rate, Double::sum);
      waits.merge(site, blocking == null ? 0 : blocking.waiting(), Math::max);
      Set<@Nullable Integer> targets = instances.getOrDefault(site, Set.of());
      Integer only = targets.size() == 1 ? targets.iterator().next() : null;
      if (only != null) {
        named
            .computeIfAbsent(site.server(), key -> new HashMap<>())
            .computeIfAbsent(only, key -> new HashMap<>())
            .merge(entry, rate, Double::sum);
      }
    }
  }

  private static double served(Figures.Blocking blocking) {
    return blocking.throughput() * (1 - blocking.gaveUp());
  }

  /** Whether any statement calls the entry, however seldom. */
  boolean isCalled(Plan server, String entry) {
    return rates.containsKey(List.of(server.actor().name(), entry));
  }

  /** Calls a second, over all instances. A requeue within the server is no new call. */
  double rate(Plan server, String entry) {
    return rates.getOrDefault(List.of(server.actor().name(), entry), 0.0);
  }

  /** For each instance that some calls name, their rates by entry. */
  Collection<Map<String, Double>> byInstance(Plan server) {
    return named.getOrDefault(server.actor().name(), Map.of()).values();
  }

  /** How long the calls in some work wait, together. */
  double waiting(Work work) {
    return work.sum(
        Item.Use.class,
        use -> use.internal() ? 0 : waits.getOrDefault(use.site().withoutFrom(), 0.0));
  }
}
