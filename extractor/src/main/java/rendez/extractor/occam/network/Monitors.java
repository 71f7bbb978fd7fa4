package rendez.extractor.occam.network;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rendez.extractor.simplify.Fold;
import rendez.solver.model.Actor;
import rendez.solver.model.Expr;
import rendez.solver.model.Operation;
import rendez.solver.model.Operator;
import rendez.solver.model.Origin;
import rendez.solver.model.Span;
import rendez.solver.model.Step;

/** The protected objects that stand for claims, for barriers, and for finding a receiver. */
final class Monitors {
  /** What an object is for. */
  enum Purpose {
    CLIENT_CLAIM("CLAIM", "!"),
    SERVER_CLAIM("CLAIM", "?"),
    BARRIER("BARRIER", ""),
    HANDOVER("HANDOVER", "");

    final String type;
    final String mark;

    Purpose(String type, String mark) {
      this.type = type;
      this.mark = mark;
    }
  }

  static final String CLAIM = "claim";
  static final String RELEASE = "release";
  static final String SYNC = "sync";
  static final String RESIGN = "resign";
  static final String ENROLL = "enroll";
  static final String OFFER = "offer";
  static final String FIND = "find";

  private record Key(Purpose purpose, Channels.Group group) {}

  private record Monitor(String name, Map<Integer, Integer> instances) {}

  private final Sketch sketch;
  private final Map<Integer, Integer> enrolledAtStart;
  private final Map<Key, Monitor> monitors = new LinkedHashMap<>();

  /** {@code enrolled} has the number of processes that each barrier waits for at the start. */
  Monitors(Sketch sketch, Map<Integer, Integer> enrolled) {
    this.sketch = sketch;
    this.enrolledAtStart = enrolled;
  }

  /** An operation of the object for a channel or barrier, which is made when first asked for. */
  Port port(Purpose purpose, String operation, int number) {
    int channel = sketch.channels().identity(number);
    Channels.Group group = sketch.channels().group(channel);
    Monitor monitor =
        monitors.computeIfAbsent(
            new Key(purpose, group),
            unused ->
                new Monitor(
                    sketch.memory().unique(purpose.type + " " + group.name() + purpose.mark),
                    new LinkedHashMap<>()));
    monitor.instances().putIfAbsent(channel, monitor.instances().size());
    return new Port(monitor.name(), operation, requireNonNull(monitor.instances().get(channel)), 0);
  }

  List<Actor> actors() {
    List<Actor> actors = new ArrayList<>();
    monitors.forEach(
        (key, monitor) ->
            actors.add(
                new Actor.Protected(
                    monitor.name(),
                    key.purpose().type,
                    key.group().span(),
                    new Actor.Instances(monitor.instances().size(), Origin.SOURCE, false),
                    1,
                    operations(key, monitor))));
    return actors;
  }

  private List<Operation> operations(Key key, Monitor monitor) {
    Span span = key.group().span();
    boolean claim = key.purpose().type.equals(Purpose.CLIENT_CLAIM.type);
    Expr.Read open =
        new Expr.Read(
            sketch
                .memory()
                .declare(monitor.name() + ".open", monitor.instances().size(), claim ? 1.0 : 0.0),
            Expr.SELF);
    if (key.purpose() != Purpose.BARRIER) {
      return List.of(
          operation(claim ? CLAIM : FIND, span, open, open, Expr.FALSE),
          operation(claim ? RELEASE : OFFER, span, null, open, Expr.TRUE));
    }
    Expr.Read enrolled =
        new Expr.Read(
            sketch.memory().declare(monitor.name() + ".enrolled", enrolled(monitor)), Expr.SELF);
    Expr waiting = new Expr.Queued(SYNC, Expr.ZERO);
    Expr complete = Fold.binary(Operator.LESS_OR_EQUAL, enrolled, waiting);
    return List.of(
        operation(
            SYNC,
            span,
            Fold.binary(Operator.OR, open, complete),
            open,
            Fold.binary(Operator.LESS, Expr.ZERO, waiting)),
        operation(RESIGN, span, null, enrolled, Fold.plus(enrolled, -1)),
        operation(ENROLL, span, null, enrolled, Fold.plus(enrolled, 1)));
  }

  private List<Double> enrolled(Monitor monitor) {
    return monitor.instances().keySet().stream()
        .map(barrier -> (double) enrolledAtStart.getOrDefault(barrier, 0))
        .toList();
  }

  private static Operation operation(
      String name, Span span, @Nullable Expr barrier, Expr.Read cell, Expr value) {
    return new Operation(
        StepShapes.entry(name, name, span, 1, List.of(), false),
        barrier == null ? null : new Operation.Barrier(span, List.of(), barrier),
        false,
        List.of(new Step.Assign(span, cell.variable(), cell.index(), value)));
  }
}
