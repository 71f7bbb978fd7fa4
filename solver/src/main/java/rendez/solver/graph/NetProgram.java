package rendez.solver.graph;

import static rendez.solver.graph.ProgramDraft.PLACE;
import static rendez.solver.graph.ProgramDraft.draw;
import static rendez.solver.graph.ProgramDraft.join;
import static rendez.solver.graph.ProgramDraft.when;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rendez.solver.model.Expr;
import rendez.solver.model.Operator;
import rendez.solver.model.Origin;
import rendez.solver.model.Program;
import rendez.solver.model.Step;
import rendez.solver.model.Time;

/**
 * Writes a net as a program for the simulator. Each visit to a station is a task on that station's
 * processor, which starts the next when it ends. Tokens are variables.
 */
final class NetProgram {

  private final Net net;
  private final int room;
  private final ProgramDraft draft = new ProgramDraft();

  /** Each node may run {@code room} times over. */
  NetProgram(Net net, int room) {
    this.net = net;
    this.room = room;
  }

  Program program() {
    for (int node = 0; node < net.nodes().size(); node++) {
      Net.Node own = net.nodes().get(node);
      int instances = own.copies() * room;
      if (own.route() == null) {
        draft.actor("node " + node, null, instances, ending(node));
      } else {
        define("node " + node, own.route(), instances, ending(node));
      }
    }
    return draft.program(put(net.entry(), 1));
  }

  /** In the order of the program's processors. */
  List<Station> stations() {
    return draft.stations();
  }

  /** Adds the task of this name, which goes along the route and then does the steps. */
  private void define(String name, Route route, int instances, List<Step> then) {
    if (route instanceof Route.Visit visit) {
      Step service = new Step.Compute(PLACE, new Time(visit.time(), Origin.SOURCE));
      draft.actor(
          name,
          draft.processor(visit.station()),
          instances,
          Stream.concat(Stream.of(service), then.stream()).toList());
    } else if (route instanceof Route.Series series) {
      List<Step> next = then;
      for (int i = series.parts().size() - 1; i >= 0; i--) {
        String part = i == 0 ? name : name + "+" + draft.size();
        define(part, series.parts().get(i), instances, next);
        next = draft.start(part);
      }
    } else {
      List<Route> options = ((Route.OneOf) route).options();
      List<Map.Entry<List<Step>, Double>> ways = new ArrayList<>();
      for (Route option : options) {
        String part = name + "|" + draft.size();
        define(part, option, instances, then);
        ways.add(Map.entry(draft.start(part), 1.0 / options.size()));
      }
      draft.actor(name, null, instances, draw(ways));
    }
  }

  private List<Step> ending(int node) {
    List<Map.Entry<List<Step>, Double>> ways = new ArrayList<>();
    net.nodes()
        .get(node)
        .outcomes()
        .forEach(
            (tokens, chance) -> {
              List<Step> puts = new ArrayList<>();
              IntStream.range(0, tokens.size())
                  .forEach(i -> puts.addAll(put(tokens.key(i), tokens.count(i))));
              ways.add(Map.entry(puts, chance));
            });
    List<Step> steps = new ArrayList<>(draw(ways));
    for (int number : net.regionsOf(node)) {
      Net.Region region = net.regions().get(number);
      steps.add(draft.change("region " + number, -1));
      steps.add(when(draft.isAbove("region " + number, 0), List.of(), closing(number, region)));
    }
    return steps;
  }

  /** One task of the region does it, so that the steps are not written out for every node. */
  private List<Step> closing(int number, Net.Region region) {
    String name = "end of region " + number;
    if (!draft.has(name)) {
      List<Step> steps = new ArrayList<>();
      region.operands().forEach(place -> steps.add(draft.assign("place " + place, Expr.ZERO)));
      steps.addAll(put(region.then(), 1));
      // It has just started a node of the outer region, so that one goes on.
      steps.addAll(count(region.outer(), -1));
      draft.actor(name, null, room, steps);
    }
    List<Step> steps = new ArrayList<>(count(region.outer(), 1));
    steps.addAll(draft.start(name));
    return steps;
  }

  /** Counts one more or one fewer as running in a region and those around it. */
  private List<Step> count(int region, int more) {
    List<Step> steps = new ArrayList<>();
    for (int r = region; r != Net.NO_REGION; r = net.regions().get(r).outer()) {
      steps.add(draft.change("region " + r, more));
    }
    return steps;
  }

  private List<Step> put(int place, int tokens) {
    int node = net.owners().get(place);
    Needs needs = net.nodes().get(node).needs();
    List<Step> starting = new ArrayList<>(count(net.nodes().get(node).region(), 1));
    starting.addAll(draft.start("node " + node));
    List<Step> one = starting;
    if (!needs.equals(new Needs.From(place, 1))) {
      starting.add(0, take(needs));
      one = List.of(draft.change("place " + place, 1), when(isMet(needs), starting, List.of()));
    }
    return tokens == 1 ? one : List.of(new Step.Loop(PLACE, new Expr.Literal(tokens), one));
  }

  private Expr isMet(Needs needs) {
    if (needs instanceof Needs.From from) {
      return draft.isAbove("place " + from.source(), from.count() - 1);
    } else if (needs instanceof Needs.First first) {
      return join(
          Operator.OR, first.rivals().stream().map(source -> draft.isAbove("place " + source, 0)));
    } else if (needs instanceof Needs.All all) {
      return join(Operator.AND, all.parts().stream().map(this::isMet));
    }
    return join(Operator.OR, ((Needs.Any) needs).parts().stream().map(this::isMet));
  }

  private Step take(Needs needs) {
    if (needs instanceof Needs.From from) {
      return draft.change("place " + from.source(), -from.count());
    } else if (needs instanceof Needs.Any any) {
      return new Step.Branch(
          PLACE,
          any.parts().stream()
              .map(part -> new Step.Arm(PLACE, isMet(part), List.of(take(part))))
              .toList(),
          List.of());
    }
    Stream<Step> steps =
        needs instanceof Needs.First first
            ? first.rivals().stream().map(source -> draft.change("place " + source, -1))
            : ((Needs.All) needs).parts().stream().map(this::take);
    return new Step.Block(PLACE, "take", steps.toList());
  }
}
