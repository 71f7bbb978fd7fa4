package rendez.extractor.occam.network;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rendez.extractor.simplify.Fold;
import rendez.solver.model.Expr;
import rendez.solver.model.Operator;
import rendez.solver.model.Origin;
import rendez.solver.model.Pause;
import rendez.solver.model.Span;
import rendez.solver.model.Step;
import rendez.solver.model.Target;
import rendez.solver.model.Time;

/**
 * Channels with several receivers. A variable names the present one: whoever holds the claim, the
 * one of them that was started, or else the last to offer an input, for which the sender first
 * waits.
 */
final class Handovers {
  /** A sender gives a receiver that is being chosen so many turns to start. */
  private static final int MOST_TURNS = 100;

  private static final Time TURN = Time.constant(10e-6, Origin.SOURCE);

  private final Set<Integer> chosen = new TreeSet<>();
  private final Sketch sketch;
  private final Inlets inlets;
  private final Monitors monitors;
  private final Map<Integer, Integer> cells = new HashMap<>();
  private final Map<Port, Integer> codes = new HashMap<>();
  private final String receiver;

  Handovers(Sketch sketch, Inlets inlets, Monitors monitors) {
    this.sketch = sketch;
    this.inlets = inlets;
    this.monitors = monitors;
    inlets.contested().forEach(channel -> cells.put(channel, cells.size()));
    receiver = sketch.memory().declare("receiver", Math.max(1, cells.size()));
    Map<String, Row> choices = new HashMap<>();
    sketch.rows.forEach(
        row -> Stream.ofNullable(row.choice()).forEach(one -> choices.put(row.name(), one)));
    for (int channel : cells.keySet()) {
      List<Port> ports = inlets.ports(channel);
      List<Row> rivals =
          ports.stream()
              .flatMap(port -> Stream.ofNullable(choices.get(port.actor())))
              .distinct()
              .toList();
      if (rivals.size() == ports.size()
          && rivals.stream().map(Row::parent).distinct().count() == 1) {
        chosen.add(channel);
      }
    }
  }

  /** What a row does first, to take the channels that it was chosen for. */
  List<Step> start(Row row) {
    Span span = row.title().span();
    List<Step> steps = new ArrayList<>();
    for (int channel : chosen) {
      for (Port port : inlets.ports(channel)) {
        if (port.actor().equals(row.name())) {
          Step take =
              new Step.Assign(
                  span,
                  receiver,
                  Fold.number(requireNonNull(cell(channel))),
                  Fold.number(code(port)));
          steps.addAll(
              StepShapes.when(
                  span,
                  Fold.binary(Operator.EQUAL, row.self(), Fold.number(port.instance())),
                  List.of(take)));
        }
      }
    }
    return steps;
  }

  boolean concerns(Use use) {
    return use.allNumbers().anyMatch(number -> cell(number) != null);
  }

  /** What a receiver does to become the present one. */
  List<Step> offer(Use use) {
    boolean claiming = use.kind == Use.Kind.HOLD;
    if (!concerns(use)) {
      return List.of();
    }
    Dispatch own =
        Dispatch.of(
            use,
            (instance, number) -> {
              Integer cell = cell(number);
              return cell == null || isChosen(number) || isClaimed(number) != claiming
                  ? Optional.empty()
                  : inlets
                      .port(use.row(), instance, number)
                      .map(port -> new Port("", "", cell, code(port)));
            });
    List<Step> steps =
        new ArrayList<>(
            own.steps(
                use.span,
                at -> List.of(new Step.Assign(use.span, receiver, at.instance(), at.member())),
                List.of()));
    if (!claiming) {
      steps.addAll(meet(use, Monitors.OFFER));
    }
    return steps;
  }

  /** The steps of an output, which {@code send} makes for each receiver. */
  List<Step> send(Use use, Function<Target, List<Step>> send) {
    Memory memory = sketch.memory();
    Expr.Read present =
        new Expr.Read(memory.declare("present receiver", use.row().size()), use.row().self());
    NavigableMap<Integer, Optional<Port>> all = new TreeMap<>();
    use.allNumbers()
        .map(sketch.channels()::identity)
        .distinct()
        .forEach(n -> inlets.ports(n).forEach(p -> all.put(code(p), Optional.of(p))));
    Dispatch lookUp =
        Dispatch.of(
            use,
            (instance, number) -> {
              Integer cell = cell(number);
              return inlets.ports(number).stream()
                  .findFirst()
                  .map(
                      first ->
                          new Port(
                              "",
                              cell == null ? "" : receiver,
                              cell == null ? 0 : cell,
                              code(first)));
            });
    List<Step> steps = new ArrayList<>(meet(use, Monitors.FIND));
    if (!steps.isEmpty()) {
      sketch.report(
          NetworkProblem.MOVING_CHANNEL,
          use.span,
          "Different processes input from this channel at different times. The output goes to"
              + " the last that was ready, and the wait for one shows as a call of 'find'.");
    }
    steps.addAll(
        lookUp.steps(
            use.span,
            at -> {
              Expr code =
                  at.entry().isEmpty()
                      ? at.member()
                      : Fold.fallback(new Expr.Read(receiver, at.instance()), at.member());
              List<Step> finding = new ArrayList<>();
              if (!at.entry().isEmpty() && use.allNumbers().anyMatch(this::isChosen)) {
                finding.addAll(awaitChoice(use.span, new Expr.Read(receiver, at.instance())));
              }
              finding.add(new Step.Assign(use.span, present.variable(), present.index(), code));
              return finding;
            },
            List.of(
                new Step.Assign(
                    use.span, present.variable(), present.index(), Fold.number(all.firstKey())))));
    steps.addAll(new Dispatch(memory, present, all).steps(use.span, send, List.of()));
    return steps;
  }

  private List<Step> meet(Use use, String operation) {
    return Dispatch.of(
            use,
            (instance, number) ->
                cell(number) == null || isChosen(number) || isClaimed(number)
                    ? Optional.empty()
                    : Optional.of(monitors.port(Monitors.Purpose.HANDOVER, operation, number)))
        .steps(
            use.span,
            at -> List.of(Step.Call.plain(use.span, at, List.of(), List.of())),
            List.of());
  }

  private List<Step> awaitChoice(Span span, Expr code) {
    String label = sketch.memory().unique("chosen");
    Expr known = Fold.fallback(Fold.binary(Operator.LESS_OR_EQUAL, Expr.ZERO, code), Expr.FALSE);
    List<Step> turn =
        new ArrayList<>(StepShapes.when(span, known, List.of(new Step.Leave(span, label))));
    turn.add(new Step.Sleep(span, new Pause.For(TURN)));
    return List.of(
        new Step.Block(span, label, List.of(new Step.Loop(span, Fold.number(MOST_TURNS), turn))));
  }

  private boolean isChosen(int number) {
    return chosen.contains(sketch.channels().identity(number));
  }

  private boolean isClaimed(int number) {
    Port first = inlets.ports(number).get(0);
    return inlets.inlet(first.actor(), first.entry()).answers;
  }

  private @Nullable Integer cell(int number) {
    return cells.get(sketch.channels().identity(number));
  }

  private int code(Port port) {
    codes.putIfAbsent(port, codes.size());
    return requireNonNull(codes.get(port));
  }
}
