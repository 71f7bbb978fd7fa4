package rendez.solver;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rendez.solver.model.Actor;
import rendez.solver.model.Alternative;
import rendez.solver.model.Distribution;
import rendez.solver.model.Entry;
import rendez.solver.model.Expr;
import rendez.solver.model.Figures;
import rendez.solver.model.Operator;
import rendez.solver.model.Origin;
import rendez.solver.model.Policies;
import rendez.solver.model.Processor;
import rendez.solver.model.Program;
import rendez.solver.model.Scheduling;
import rendez.solver.model.Step;
import rendez.solver.model.Steps;
import rendez.solver.model.Target;
import rendez.solver.model.Time;
import rendez.solver.model.Variable;

/** Builds small networks of processes for tests, on top of {@link Programs}. */
public final class Processes {
  public final Programs steps = new Programs();
  private final List<Actor> actors = new ArrayList<>();
  private final List<Variable> variables = new ArrayList<>();
  private final List<Processor> processors = new ArrayList<>();
  private final Map<String, Entry> declared = new HashMap<>();

  public Program build() {
    List<Actor> all = Stream.concat(actors.stream(), steps.build().actors().stream()).toList();
    return new Program(all, List.of(), variables, processors, Policies.DEFAULT);
  }

  /** Adds a row, whose channels are those that its body takes input from. */
  public void process(String name, int count, Step... body) {
    Map<String, Entry> entries = new LinkedHashMap<>();
    Steps.forEach(
        List.of(body),
        step -> {
          if (step instanceof Step.Accept input) {
            Entry plain = new Entry(input.entry(), input.entry(), input.span(), 1, List.of(), 0);
            entries.put(input.entry(), declared.getOrDefault(input.entry(), plain));
          }
        });
    actors.add(
        new Actor.Task(
            name,
            name,
            steps.span(),
            Actor.Kind.PROCESS,
            new Actor.Instances(count, Origin.SOURCE, false),
            Expr.ZERO,
            null,
            List.copyOf(entries.values()),
            List.of(body)));
  }

  /** A row that repeats its body for ever. */
  public void looping(String name, int count, Step... body) {
    process(name, count, steps.forever(body));
  }

  /** Puts the last row on the one transputer. */
  public void onTransputer(int priority) {
    if (processors.isEmpty()) {
      processors.add(new Processor("T", 1, Scheduling.TRANSPUTER));
    }
    Actor.Task last = (Actor.Task) actors.remove(actors.size() - 1);
    actors.add(last.withProcessor("T").withPriority(new Expr.Literal(priority)));
  }

  /** Declares a channel ahead of its row. Each parameter has a cell for one instance. */
  public void channel(String name, int members, boolean shared, String... parameters) {
    declared.put(
        name, new Entry(name, name, steps.span(), members, List.of(parameters), 0, shared));
    Stream.of(parameters).forEach(one -> variables.add(new Variable(one, 1, null)));
  }

  /** For each of {@code count} instances, the next one round. */
  public Expr next(int count) {
    variables.add(
        Variable.of("next", IntStream.range(0, count).mapToObj(i -> (i + 1.0) % count).toList()));
    return new Expr.Read("next", Expr.SELF);
  }

  public Step.Call send(String row, String channel) {
    return send(row, Expr.ZERO, channel, Expr.ZERO);
  }

  public Step.Call send(String row, Expr instance, String channel, Expr member) {
    return Step.Call.plain(
        steps.span(), new Target(row, instance, channel, member), List.of(), List.of());
  }

  public Step.Accept input(String channel) {
    return steps.accept(channel);
  }

  public Step work(double seconds) {
    return steps.compute(seconds);
  }

  public Step workExp(double mean) {
    return new Step.Compute(
        steps.span(), new Time(new Distribution.Exponential(mean), Origin.ANNOTATION));
  }

  /** Each step is a branch. */
  public Step parallel(Step... branches) {
    return new Step.Parallel(steps.span(), Stream.of(branches).map(List::of).toList());
  }

  public Step alt(Alternative... alternatives) {
    return new Step.Select(steps.span(), List.of(alternatives), true);
  }

  /** Runs {@code then} in one instance, and {@code otherwise} in the rest. */
  public Step inInstance(int instance, Step then, Step... otherwise) {
    Expr test = new Expr.Binary(Operator.EQUAL, Expr.SELF, new Expr.Literal(instance));
    return new Step.Branch(
        steps.span(), List.of(new Step.Arm(steps.span(), test, List.of(then))), List.of(otherwise));
  }

  /** The figures of the first output from one row on a channel. */
  public static Figures.Blocking row(Figures figures, String sender, String channel) {
    return figures.calls().entrySet().stream()
        .filter(row -> row.getKey().caller().equals(sender) && row.getKey().entry().equals(channel))
        .min(Comparator.comparing(row -> requireNonNull(row.getKey().span())))
        .orElseThrow()
        .getValue();
  }
}
