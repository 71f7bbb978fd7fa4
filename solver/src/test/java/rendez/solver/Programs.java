package rendez.solver;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.Actor;
import rendez.solver.model.Alternative;
import rendez.solver.model.Distribution;
import rendez.solver.model.Entry;
import rendez.solver.model.Expr;
import rendez.solver.model.Operation;
import rendez.solver.model.Origin;
import rendez.solver.model.Pause;
import rendez.solver.model.Policies;
import rendez.solver.model.Program;
import rendez.solver.model.Routine;
import rendez.solver.model.Span;
import rendez.solver.model.Step;
import rendez.solver.model.Steps;
import rendez.solver.model.Target;
import rendez.solver.model.Time;
import rendez.solver.model.Variable;

/** Builds small programs for tests. Every node gets a line of its own. */
public final class Programs {
  private final List<Actor> actors = new ArrayList<>();
  private final List<Routine> routines = new ArrayList<>();
  private final List<Variable> variables = new ArrayList<>();
  private int line;

  public Program build() {
    return new Program(actors, routines, variables, List.of(), Policies.DEFAULT);
  }

  public Span span() {
    return Span.at("main.adb", ++line, 1);
  }

  /** Adds a task, whose entries are those that its body accepts. */
  public void task(String name, int count, Step... body) {
    add(name, Actor.Kind.TASK, count, List.of(body));
  }

  public void main(Step... body) {
    add("Main", Actor.Kind.ENVIRONMENT, 1, List.of(body));
  }

  private void add(String name, Actor.Kind kind, int count, List<Step> body) {
    Set<String> names = new LinkedHashSet<>();
    Steps.forEach(
        body,
        step -> {
          if (step instanceof Step.Accept accept) {
            names.add(accept.entry());
          }
        });
    List<Entry> entries = names.stream().map(this::entry).toList();
    actors.add(
        new Actor.Task(name, name, span(), kind, instances(count), Expr.ONE, null, entries, body));
  }

  public void object(String name, Operation... operations) {
    actors.add(new Actor.Protected(name, name, span(), instances(1), 97, List.of(operations)));
  }

  public Operation procedure(String name, Step... body) {
    return new Operation(entry(name), null, false, List.of(body));
  }

  public Operation entry(String name, Expr barrier, Step... body) {
    return new Operation(
        entry(name), new Operation.Barrier(span(), List.of(), barrier), false, List.of(body));
  }

  public Step routine(String name, Step... body) {
    routines.add(new Routine(name, List.of(body)));
    return new Step.Invoke(span(), name);
  }

  /** A variable that starts at zero. */
  public Expr variable(String name) {
    variables.add(new Variable(name, 1, 0.0));
    return new Expr.Read(name, Expr.ZERO);
  }

  public Step assign(String variable, Expr value) {
    return new Step.Assign(span(), variable, Expr.ZERO, value);
  }

  public Step compute(double seconds) {
    return new Step.Compute(span(), Time.constant(seconds, Origin.ANNOTATION));
  }

  public Step guess(double seconds) {
    return new Step.Compute(span(), Time.constant(seconds, Origin.ESTIMATE));
  }

  public Step.Sleep sleep(double seconds) {
    return new Step.Sleep(span(), new Pause.For(Time.constant(seconds, Origin.SOURCE)));
  }

  public Step sleepExp(double mean) {
    return new Step.Sleep(
        span(), new Pause.For(new Time(new Distribution.Exponential(mean), Origin.ANNOTATION)));
  }

  public Step period(double seconds) {
    return new Step.Sleep(span(), new Pause.Until(Expr.UNKNOWN, seconds, null));
  }

  public Step call(String actor, String entry) {
    return call(actor, Expr.UNKNOWN, entry, null);
  }

  public Step call(String actor, Expr instance, String entry, @Nullable Double budget) {
    return new Step.Call(
        span(),
        new Target(actor, instance, entry, Expr.ZERO),
        List.of(),
        List.of(),
        null,
        budget,
        null);
  }

  public Step requeue(String actor, String entry) {
    return new Step.Requeue(span(), new Target(actor, Expr.SELF, entry, Expr.ZERO), false);
  }

  public Step.Accept accept(String entry, Step... body) {
    return new Step.Accept(span(), entry, Expr.ZERO, List.of(body));
  }

  public Step select(Alternative... alternatives) {
    return new Step.Select(span(), List.of(alternatives));
  }

  public static Alternative open(Step.Accept accept, Step... after) {
    return new Alternative.Accepting(Expr.TRUE, accept, List.of(after));
  }

  public Step forever(Step... body) {
    return block("loop", new Step.Loop(span(), null, List.of(body)));
  }

  public Step times(double count, Step... body) {
    return new Step.Loop(span(), new Expr.Literal(count), List.of(body));
  }

  public Step block(String label, Step... body) {
    return new Step.Block(span(), label, List.of(body));
  }

  /** Leaves the innermost {@link #forever}. */
  public Step exit() {
    return new Step.Leave(span(), "loop");
  }

  public Step when(Expr condition, Step... body) {
    return new Step.Branch(
        span(), List.of(new Step.Arm(span(), condition, List.of(body))), List.of());
  }

  public Step chance(double probability, Step... body) {
    return when(new Expr.Chance(probability, Origin.ANNOTATION), body);
  }

  public Step spawn(String task, int count) {
    return new Step.Spawn(span(), task, Expr.ZERO, count, "master");
  }

  private Entry entry(String name) {
    return new Entry(name, name, span(), 1, List.of(), 0);
  }

  private static Actor.Instances instances(int count) {
    return new Actor.Instances(count, Origin.SOURCE, false);
  }
}
