package rendez.solver.graph;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.Actor;
import rendez.solver.model.Expr;
import rendez.solver.model.Operator;
import rendez.solver.model.Origin;
import rendez.solver.model.Policies;
import rendez.solver.model.Processor;
import rendez.solver.model.Program;
import rendez.solver.model.Scheduling;
import rendez.solver.model.Span;
import rendez.solver.model.Step;
import rendez.solver.model.Time;
import rendez.solver.model.Variable;

/**
 * Writes a net as a program for the simulator. Each visit to a station is a task on that station's
 * processor, which starts the next when it ends. Tokens are variables.
 */
final class NetProgram {
  private static final Span PLACE = Span.at("graph", 1, 1);
  private static final String MASTER = "run";

  private final Net net;
  private final int room;
  private final List<Actor> actors = new ArrayList<>();
  private final Map<String, Variable> variables = new LinkedHashMap<>();
  private final Map<Station, Processor> processors = new LinkedHashMap<>();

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
        actor("node " + node, null, instances, ending(node));
      } else {
        define("node " + node, own.route(), instances, ending(node));
      }
    }
    // A task that no step starts would run from the start.
    List<Step> never =
        actors.stream()
            .<Step>map(actor -> new Step.Spawn(PLACE, actor.name(), Expr.ZERO, 1, MASTER))
            .toList();
    Step run = new Step.Master(PLACE, MASTER, put(net.entry(), 1));
    actors.add(
        task(
            "main",
            Actor.Kind.ENVIRONMENT,
            null,
            1,
            List.of(when(Expr.FALSE, never, List.of(run)))));
    return new Program(
        actors,
        List.of(),
        List.copyOf(variables.values()),
        List.copyOf(processors.values()),
        Policies.DEFAULT);
  }

  /** In the order of the program's processors. */
  List<Station> stations() {
    return List.copyOf(processors.keySet());
  }

  /** Adds the task of this name, which goes along the route and then does the steps. */
  private void define(String name, Route route, int instances, List<Step> then) {
    if (route instanceof Route.Visit visit) {
      Step service = new Step.Compute(PLACE, new Time(visit.time(), Origin.SOURCE));
      actor(
          name,
          processor(visit.station()),
          instances,
          Stream.concat(Stream.of(service), then.stream()).toList());
    } else if (route instanceof Route.Series series) {
      List<Step> next = then;
      for (int i = series.parts().size() - 1; i >= 0; i--) {
        String part = i == 0 ? name : name + "+" + actors.size();
        define(part, series.parts().get(i), instances, next);
        next = start(part);
      }
    } else {
      List<Route> options = ((Route.OneOf) route).options();
      List<Map.Entry<List<Step>, Double>> ways = new ArrayList<>();
      for (Route option : options) {
        String part = name + "|" + actors.size();
        define(part, option, instances, then);
        ways.add(Map.entry(start(part), 1.0 / options.size()));
      }
      actor(name, null, instances, draw(ways));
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
      steps.add(change("region " + number, -1));
      steps.add(when(isAbove("region " + number, 0), List.of(), closing(number, region)));
    }
    return steps;
  }

  /** One task of the region does it, so that the steps are not written out for every node. */
  private List<Step> closing(int number, Net.Region region) {
    String name = "end of region " + number;
    if (!variables.containsKey(name + " free")) {
      List<Step> steps = new ArrayList<>();
      region.operands().forEach(place -> steps.add(assign("place " + place, Expr.ZERO)));
      steps.addAll(put(region.then(), 1));
      steps.addAll(leave(region.outer()));
      actor(name, null, room, steps);
    }
    List<Step> steps = new ArrayList<>(enter(region.outer()));
    steps.addAll(start(name));
    return steps;
  }

  private List<Step> enter(int region) {
    List<Step> steps = new ArrayList<>();
    for (int r = region; r != Net.NO_REGION; r = net.regions().get(r).outer()) {
      steps.add(change("region " + r, 1));
    }
    return steps;
  }

  /** For a task that has just started a node of the region, so that the region goes on. */
  private List<Step> leave(int region) {
    List<Step> steps = new ArrayList<>();
    for (int r = region; r != Net.NO_REGION; r = net.regions().get(r).outer()) {
      steps.add(change("region " + r, -1));
    }
    return steps;
  }

  private List<Step> put(int place, int tokens) {
    int node = net.owners().get(place);
    Needs needs = net.nodes().get(node).needs();
    List<Step> starting = new ArrayList<>(enter(net.nodes().get(node).region()));
    starting.addAll(start("node " + node));
    List<Step> one = starting;
    if (!needs.equals(new Needs.From(place, 1))) {
      starting.add(0, take(needs));
      one = List.of(change("place " + place, 1), when(isMet(needs), starting, List.of()));
    }
    return tokens == 1 ? one : List.of(new Step.Loop(PLACE, new Expr.Literal(tokens), one));
  }

  private Expr isMet(Needs needs) {
    if (needs instanceof Needs.From from) {
      return isAbove("place " + from.source(), from.count() - 1);
    } else if (needs instanceof Needs.First first) {
      return join(
          Operator.OR, first.rivals().stream().map(source -> isAbove("place " + source, 0)));
    } else if (needs instanceof Needs.All all) {
      return join(Operator.AND, all.parts().stream().map(this::isMet));
    }
    return join(Operator.OR, ((Needs.Any) needs).parts().stream().map(this::isMet));
  }

  private Step take(Needs needs) {
    if (needs instanceof Needs.From from) {
      return change("place " + from.source(), -from.count());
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
            ? first.rivals().stream().map(source -> change("place " + source, -1))
            : ((Needs.All) needs).parts().stream().map(this::take);
    return new Step.Block(PLACE, "take", steps.toList());
  }

  /** An instance that has ended goes on a stack, from which {@link #start} takes it. */
  private void actor(String name, @Nullable String processor, int instances, List<Step> body) {
    variables.put(name + " free", new Variable(name + " free", instances, 0.0));
    variables.put(name + " last", new Variable(name + " last", 1, instances - 1.0));
    List<Step> steps = new ArrayList<>(body);
    steps.add(new Step.Assign(PLACE, name + " free", read(name + " top"), Expr.SELF));
    steps.add(change(name + " top", 1));
    actors.add(task(name, Actor.Kind.TASK, processor, instances, steps));
  }

  /** With no instance left, the last is started again, which the simulator reports. */
  private List<Step> start(String name) {
    Expr fresh =
        new Expr.Binary(
            Operator.MIN, read(name + " used"), new Expr.Read(name + " last", Expr.ZERO));
    return List.of(
        when(
            isAbove(name + " top", 0),
            List.of(
                change(name + " top", -1),
                assign("next", new Expr.Read(name + " free", read(name + " top")))),
            List.of(assign("next", fresh), change(name + " used", 1))),
        new Step.Spawn(PLACE, name, read("next"), 1, MASTER));
  }

  private String processor(Station station) {
    Scheduling scheduling = station.inTurn() ? Scheduling.FIFO : Scheduling.SHARING;
    return processors
        .computeIfAbsent(
            station, unused -> new Processor(station.name(), station.servers(), scheduling))
        .name();
  }

  private static Actor.Task task(
      String name, Actor.Kind kind, @Nullable String processor, int instances, List<Step> body) {
    return new Actor.Task(
        name,
        name,
        PLACE,
        kind,
        new Actor.Instances(instances, Origin.SOURCE, false),
        Expr.ZERO,
        processor,
        List.of(),
        body);
  }

  private static List<Step> draw(List<Map.Entry<List<Step>, Double>> ways) {
    List<Step.Arm> arms = new ArrayList<>();
    double left = 1;
    for (Map.Entry<List<Step>, Double> way : ways.subList(0, ways.size() - 1)) {
      double chance = left > way.getValue() ? way.getValue() / left : 1;
      arms.add(new Step.Arm(PLACE, new Expr.Chance(chance, Origin.SOURCE), way.getKey()));
      left -= way.getValue();
    }
    List<Step> last = ways.get(ways.size() - 1).getKey();
    return arms.isEmpty() ? last : List.of(new Step.Branch(PLACE, arms, last));
  }

  private static Step when(Expr condition, List<Step> then, List<Step> otherwise) {
    return new Step.Branch(PLACE, List.of(new Step.Arm(PLACE, condition, then)), otherwise);
  }

  private static Expr join(Operator operator, Stream<Expr> operands) {
    return operands
        .reduce((left, right) -> new Expr.Binary(operator, left, right))
        .orElse(Expr.FALSE);
  }

  private Expr isAbove(String variable, int bound) {
    return new Expr.Binary(Operator.LESS, new Expr.Literal(bound), read(variable));
  }

  private Step change(String variable, int by) {
    return assign(variable, new Expr.Binary(Operator.ADD, read(variable), new Expr.Literal(by)));
  }

  private Step assign(String variable, Expr value) {
    return new Step.Assign(PLACE, read(variable).variable(), Expr.ZERO, value);
  }

  private Expr.Read read(String variable) {
    variables.putIfAbsent(variable, new Variable(variable, 1, 0.0));
    return new Expr.Read(variable, Expr.ZERO);
  }
}
