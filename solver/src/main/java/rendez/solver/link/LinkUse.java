package rendez.solver.link;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import rendez.solver.model.CallSite;
import rendez.solver.model.Figures;
import rendez.solver.model.Link;
import rendez.solver.model.LinkMap;
import rendez.solver.model.Program;
import rendez.solver.model.Rows;
import rendez.solver.model.Wiring;

/** Which of a program's calls cross which links. */
final class LinkUse {
  final List<Link> links;

  /** For each call that crosses any, in text order: the share of it that crosses each link. */
  final Map<CallSite, Map<Integer, Double>> calls = new LinkedHashMap<>();

  private final Map<List<String>, Map<Integer, Double>> pairs = new HashMap<>();
  private final Map<String, Integer> instances = new HashMap<>();

  /**
   * The calls on one link.
   *
   * @param rate how many cross it in a second
   * @param senders how many tasks of equal activity would make them
   * @param hops the most links that any of them crosses, there and back
   */
  record Flow(double rate, double senders, int hops) {}

  LinkUse(Program program, Wiring wiring) {
    links = wiring.links();
    LinkMap map = new LinkMap(program, wiring);
    program.actors().forEach(actor -> instances.put(actor.name(), actor.instances().count()));
    for (CallSite site : new Rows(program).calls().keySet()) {
      Map<Integer, Double> shares =
          pairs.computeIfAbsent(
              List.of(site.caller(), site.server()),
              unused -> map.shares(site.caller(), site.server()));
      if (!shares.isEmpty()) {
        calls.put(site, shares);
      }
    }
  }

  /** The calls that cross a link. */
  List<CallSite> on(int link) {
    return calls.entrySet().stream()
        .filter(call -> call.getValue().containsKey(link))
        .map(Map.Entry::getKey)
        .toList();
  }

  /** The way from one actor to another, given the delay of each link. */
  double time(String caller, String server, double[] delays) {
    return pairs.getOrDefault(List.of(caller, server), Map.of()).entrySet().stream()
        .mapToDouble(share -> share.getValue() * delays[share.getKey()])
        .sum();
  }

  Flow flow(int link, Map<CallSite, Figures.Blocking> figures) {
    Map<String, Double> byCaller = new TreeMap<>();
    int hops = 2;
    for (CallSite site : on(link)) {
      Figures.Blocking blocking = figures.get(site);
      Map<Integer, Double> shares = requireNonNull(calls.get(site));
      if (blocking != null && blocking.throughput() > 0) {
        double rate = blocking.throughput() * requireNonNull(shares.get(link));
        byCaller.merge(site.caller(), rate, Double::sum);
        hops = Math.max(hops, 2 * shares.size());
      }
    }
    double rate = byCaller.values().stream().mapToDouble(Double::doubleValue).sum();
    double sameSender = 0;
    for (Map.Entry<String, Double> caller : byCaller.entrySet()) {
      double share = caller.getValue() / rate;
      sameSender += share * share / Math.max(1, instances.getOrDefault(caller.getKey(), 1));
    }
    return new Flow(rate, sameSender > 0 ? 1 / sameSender : 1, hops);
  }
}
