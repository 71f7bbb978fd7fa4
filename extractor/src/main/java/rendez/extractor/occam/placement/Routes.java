package rendez.extractor.occam.placement;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import rendez.extractor.simplify.Fold;
import rendez.solver.model.Actor;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Expr;
import rendez.solver.model.Operator;
import rendez.solver.model.Program;
import rendez.solver.model.Scheduling;
import rendez.solver.model.Step;
import rendez.solver.model.Steps;
import rendez.solver.model.Variable;

/** Works out how many links each output of a placed program crosses. */
final class Routes {
  /**
   * The links that one output statement crosses.
   *
   * @param possible the numbers that can occur, in order
   * @param hops which of them it is, where there are several
   */
  record Route(List<Integer> possible, Expr hops) {
    static final Route LOCAL = new Route(List.of(0), Expr.ZERO);
  }

  private final Program program;
  private final Hardware hardware;
  private final Consumer<Diagnostic> problems;
  private final Map<String, int[]> seats = new HashMap<>();
  private final Map<String, List<Double>> constants = new HashMap<>();
  private final Map<List<Double>, Variable> tables = new LinkedHashMap<>();

  Routes(Program program, Hardware hardware, Consumer<Diagnostic> problems) {
    this.program = program;
    this.hardware = hardware;
    this.problems = problems;
    for (Actor actor : program.actors()) {
      if (actor instanceof Actor.Task task && !program.isUnplaced(task)) {
        seats.put(task.name(), program.seats(task));
      }
    }
    program.variables().stream()
        .filter(variable -> variable.table() != null)
        .forEach(variable -> constants.put(variable.name(), requireNonNull(variable.table())));
    Steps.forEach(
        program,
        step -> {
          if (step instanceof Step.Assign assign) {
            constants.remove(assign.variable());
          }
        });
  }

  /** The variables that the routes so far read. */
  Collection<Variable> tables() {
    return tables.values();
  }

  Route of(String sender, Step.Call call) {
    int[] from = seats.get(sender);
    int[] to = seats.get(call.target().actor());
    if (from == null || to == null) {
      return Route.LOCAL;
    }
    Expr receiver = isOnOne(to) ? Expr.ZERO : call.target().instance();
    double[] receivers =
        IntStream.range(0, from.length).mapToDouble(i -> valueIn(i, receiver)).toArray();
    if (Arrays.stream(receivers).noneMatch(Double::isNaN)) {
      // An instance whose receiver is out of range does not make this output.
      return tabled(
          Expr.SELF,
          IntStream.range(0, from.length)
              .map(
                  i ->
                      receivers[i] < 0 || receivers[i] >= to.length
                          ? -1
                          : hops(from[i], to[(int) receivers[i]], call)));
    } else if (isOnOne(from)) {
      return tabled(receiver, Arrays.stream(to).map(seat -> hops(from[0], seat, call)));
    }
    // Both ends vary as the program runs, so only whether they differ is told.
    return new Route(
        List.of(0, 1), Fold.binary(Operator.NOT_EQUAL, read(from, Expr.SELF), read(to, receiver)));
  }

  private static boolean isOnOne(int[] seats) {
    return Arrays.stream(seats).distinct().count() == 1;
  }

  private Route tabled(Expr index, IntStream hops) {
    int[] all = hops.toArray();
    List<Integer> possible =
        Arrays.stream(all).filter(n -> n >= 0).distinct().sorted().boxed().toList();
    return possible.isEmpty()
        ? Route.LOCAL
        : new Route(possible, possible.size() == 1 ? Expr.ZERO : read(all, index));
  }

  private Expr read(int[] values, Expr index) {
    Variable table =
        tables.computeIfAbsent(
            Arrays.stream(values).asDoubleStream().boxed().toList(),
            cells -> Variable.of("links'" + tables.size(), cells));
    return new Expr.Read(table.name(), index);
  }

  /** NaN unless the expression is constant for that instance. */
  private double valueIn(int instance, Expr expr) {
    return Fold.valueOf(
        Fold.rewrite(
            expr,
            node -> {
              if (node instanceof Expr.Read read && read.index() instanceof Expr.Literal at) {
                List<Double> cells = constants.getOrDefault(read.variable(), List.of());
                return at.value() >= 0 && at.value() < cells.size()
                    ? Fold.number(cells.get((int) at.value()))
                    : node;
              }
              return node instanceof Expr.Self ? Fold.number(instance) : node;
            }));
  }

  private int hops(int from, int to, Step.Call call) {
    if (!isTransputer(from) || !isTransputer(to)) {
      return 0;
    }
    String one = program.processors().get(from).name();
    String other = program.processors().get(to).name();
    OptionalInt hops = hardware.hops(one, other);
    if (hops.isEmpty()) {
      problems.accept(
          PlacementDiagnostic.UNCLEAR_HARDWARE.at(
              call.span(),
              "No CONNECT leads from %s to %s. This output is taken to cross one link."
                  .formatted(one, other)));
    }
    return hops.orElse(1);
  }

  private boolean isTransputer(int seat) {
    return seat >= 0 && program.processors().get(seat).scheduling() == Scheduling.TRANSPUTER;
  }
}
