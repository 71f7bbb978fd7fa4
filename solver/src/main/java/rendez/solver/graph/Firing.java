package rendez.solver.graph;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.SizingException;
import rendez.solver.numeric.Allowance;

/**
 * What follows when a node of a net ends. A marking is the state descriptor of Kapelnikov 1987,
 * section 4.2.1: its keys are the running nodes, then the places, which hold the incomplete operand
 * sets, then for each region how many of its nodes are running.
 */
final class Firing {
  /** Less likely outcomes are dropped, which ends a loop of gates. */
  private static final double NEGLIGIBLE = 1e-18;

  private final Net net;
  private final Allowance allowance;
  private final int places;
  private final int regions;

  /** The key that says that some region has dropped operands. */
  private final int stranded;

  Firing(Net net, Allowance allowance) {
    this.net = net;
    this.allowance = allowance;
    places = net.nodes().size();
    regions = places + net.owners().size();
    stranded = regions + net.regions().size();
  }

  Map<Counts, Double> start() throws SizingException {
    return settle(
        new LinkedHashMap<>(Map.of(put(Counts.NONE, Counts.NONE.plus(net.entry(), 1)), 1.0)));
  }

  /** The markings that may follow the end of one customer of a node, with their probabilities. */
  Map<Counts, Double> after(Counts marking, int node) throws SizingException {
    Map<Counts, Double> open = new LinkedHashMap<>();
    end(marking, node, 1, open);
    return settle(open);
  }

  /** How many of a marking's keys, from the first, are running nodes. */
  int running(Counts marking) {
    int index = marking.indexOf(places);
    return index < 0 ? -index - 1 : index;
  }

  boolean hasStranded(Counts marking) {
    return marking.get(stranded) > 0;
  }

  /** How many customers and operands it has. */
  long load(Counts marking) {
    long load = 0;
    for (int i = 0; i < marking.size() && marking.key(i) < regions; i++) {
      load += Math.abs(marking.count(i));
    }
    return load;
  }

  /** Ends gates until only tasks and packets are running. */
  private Map<Counts, Double> settle(Map<Counts, Double> open) throws SizingException {
    Map<Counts, Double> settled = new LinkedHashMap<>();
    while (!open.isEmpty()) {
      Counts marking = open.keySet().iterator().next();
      double chance = requireNonNull(open.remove(marking));
      int gate = running(marking) - 1;
      while (gate >= 0 && net.nodes().get(marking.key(gate)).route() != null) {
        gate--;
      }
      if (gate < 0) {
        settled.merge(marking, chance, Double::sum);
      } else if (chance > NEGLIGIBLE) {
        end(marking, marking.key(gate), chance, open);
      }
    }
    return settled;
  }

  private void end(Counts marking, int node, double chance, Map<Counts, Double> into)
      throws SizingException {
    Counts without = run(marking, node, -1);
    for (Map.Entry<Counts, Double> outcome : net.nodes().get(node).outcomes().entrySet()) {
      Counts next = put(without, outcome.getKey());
      for (int region : net.regionsOf(node)) {
        next = next.get(regions + region) == 0 ? close(next, net.regions().get(region)) : next;
      }
      into.merge(next, chance * outcome.getValue(), Double::sum);
    }
  }

  private Counts close(Counts marking, Net.Region region) throws SizingException {
    Counts next = marking;
    allowance.spend(region.operands().size());
    for (int place : region.operands()) {
      int left = next.get(places + place);
      next = left == 0 ? next : next.plus(places + place, -left);
      next = left > 0 && !hasStranded(next) ? next.plus(stranded, 1) : next;
    }
    return put(next, Counts.NONE.plus(region.then(), 1));
  }

  /**
   * Black Box B of section 3.1: takes operands in, and starts the nodes whose sets are complete.
   */
  private Counts put(Counts marking, Counts tokens) throws SizingException {
    Counts next = marking;
    allowance.spend((tokens.size() + 1.0) * (marking.size() + tokens.size() + 8));
    for (int i = 0; i < tokens.size(); i++) {
      int node = net.owners().get(tokens.key(i));
      Needs needs = net.nodes().get(node).needs();
      if (needs instanceof Needs.From from && from.count() == 1) {
        next = run(next, node, tokens.count(i));
        continue;
      }
      next = next.plus(places + tokens.key(i), tokens.count(i));
      for (Counts rest = take(next, needs); rest != null; rest = take(next, needs)) {
        next = run(rest, node, 1);
      }
    }
    return next;
  }

  private Counts run(Counts marking, int node, int more) {
    Counts next = marking.plus(node, more);
    for (int region : net.regionsOf(node)) {
      next = next.plus(regions + region, more);
    }
    return next;
  }

  /** The marking without one set of operands, if it has one. The losers of a race go into debt. */
  private @Nullable Counts take(Counts marking, Needs needs) {
    Counts rest = marking;
    if (needs instanceof Needs.From from) {
      int key = places + from.source();
      return marking.get(key) >= from.count() ? marking.plus(key, -from.count()) : null;
    } else if (needs instanceof Needs.First first) {
      for (int source : first.rivals()) {
        rest = rest.plus(places + source, -1);
      }
      return first.rivals().stream().anyMatch(source -> marking.get(places + source) > 0)
          ? rest
          : null;
    } else if (needs instanceof Needs.All all) {
      for (int i = 0; i < all.parts().size() && rest != null; i++) {
        rest = take(rest, all.parts().get(i));
      }
      return rest;
    }
    return ((Needs.Any) needs)
        .parts().stream()
            .map(part -> take(marking, part))
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
  }
}
