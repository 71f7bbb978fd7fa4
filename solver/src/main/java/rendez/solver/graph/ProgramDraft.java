package rendez.solver.graph;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
import rendez.solver.model.Variable;

/** The tasks, counters and processors of a program in the making, and the steps that use them. */
final class ProgramDraft {
  static final Span PLACE = Span.at("graph", 1, 1);
  private static final String MASTER = "run";

  private final List<Actor> actors = new ArrayList<>();
  private final Map<String, Variable> variables = new LinkedHashMap<>();
  private final Map<Station, Processor> processors = new LinkedHashMap<>();

  /** The program whose main task does these steps, and waits for all that they start. */
  Program program(List<Step> first) {
    // A task that no step starts would run from the start.
    List<Step> never =
        actors.stream()
            .<Step>map(actor -> new Step.Spawn(PLACE, actor.name(), Expr.ZERO, 1, MASTER))
            .toList();
    Step run = new Step.Master(PLACE, MASTER, first);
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

  List<Station> stations() {
    return List.copyOf(processors.keySet());
  }

  /** How many tasks it has. */
  int size() {
    return actors.size();
  }

  boolean has(String task) {
    return variables.containsKey(task + " free");
  }

  /** An instance that has ended goes on a stack, from which {@link #start} takes it. */
  void actor(String name, @Nullable String processor, int instances, List<Step> body) {
    variables.put(name + " free", new Variable(name + " free", instances, 0.0));
    variables.put(name + " last", new Variable(name + " last", 1, instances - 1.0));
    List<Step> steps = new ArrayList<>(body);
    steps.add(new Step.Assign(PLACE, name + " free", read(name + " top"), Expr.SELF));
    steps.add(change(name + " top", 1));
    actors.add(task(name, Actor.Kind.TASK, processor, instances, steps));
  }

  /** With no instance left, the last is started again, which the simulator reports. */
  List<Step> start(String name) {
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

  String processor(Station station) {
    Scheduling scheduling = station.inTurn() ? Scheduling.FIFO : Scheduling.SHARING;
    return processors
        .computeIfAbsent(
            station,
            unused -> new Processor("station " + processors.size(), station.servers(), scheduling))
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

  static List<Step> draw(List<Map.Entry<List<Step>, Double>> ways) {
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

  static Step when(Expr condition, List<Step> then, List<Step> otherwise) {
    return new Step.Branch(PLACE, List.of(new Step.Arm(PLACE, condition, then)), otherwise);
  }

  static Expr join(Operator operator, Stream<Expr> operands) {
    return operands
        .reduce((left, right) -> new Expr.Binary(operator, left, right))
        .orElse(Expr.FALSE);
  }

  Expr isAbove(String variable, int bound) {
    return new Expr.Binary(Operator.LESS, new Expr.Literal(bound), read(variable));
  }

  Step change(String variable, int by) {
    return assign(variable, new Expr.Binary(Operator.ADD, read(variable), new Expr.Literal(by)));
  }

  Step assign(String variable, Expr value) {
    return new Step.Assign(PLACE, read(variable).variable(), Expr.ZERO, value);
  }

  private Expr.Read read(String variable) {
    variables.putIfAbsent(variable, new Variable(variable, 1, 0.0));
    return new Expr.Read(variable, Expr.ZERO);
  }
}
