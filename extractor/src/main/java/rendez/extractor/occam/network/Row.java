package rendez.extractor.occam.network;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rendez.extractor.simplify.Fold;
import rendez.solver.model.Actor;
import rendez.solver.model.Entry;
import rendez.solver.model.Expr;
import rendez.solver.model.Operator;
import rendez.solver.model.Origin;
import rendez.solver.model.Span;
import rendez.solver.model.Step;

/** The instances that one place starts, while the program is being made. */
public final class Row {
  /**
   * What a row is called.
   *
   * @param type its PROC
   */
  public record Title(String name, String type, Span span) {}

  /** How the instances come to run. */
  public enum Start {
    /** At the start, or with all the others that the same instance starts. */
    TOGETHER,
    /** One by one. */
    FORKED,
    /** They stand for the world outside. */
    OUTSIDE
  }

  private final Memory memory;
  private final Title title;
  private final Start start;
  private final @Nullable Row parent;
  private final List<Point> origins;
  private final Map<String, Expr> inherited = new HashMap<>();
  private final Expr parentInstance;
  private Actor.Instances instances;
  private List<Step> body = List.of();
  private Expr priority;
  private boolean chosen;
  private boolean pooled;
  private @Nullable Seating seating;

  /** A row that nothing starts. */
  public Row(Memory memory, Title title, Start start) {
    this(memory, title, start, null, List.of(new Point(memory, 0)));
  }

  /** A row with an instance for each of the points of its parent, which are in order. */
  public Row(Memory memory, Title title, Start start, @Nullable Row parent, List<Point> origins) {
    this.memory = memory;
    this.title = new Title(memory.unique(title.name()), title.type(), title.span());
    this.start = start;
    this.parent = parent;
    this.origins = origins;
    instances = new Actor.Instances(origins.size(), Origin.SOURCE, false);
    parentInstance = each(instance -> origins.get(instance).instance());
    for (String counter : new TreeSet<>(origins.get(0).counters().keySet())) {
      inherited.put(
          counter, each(one -> origins.get(one).counters().getOrDefault(counter, Double.NaN)));
    }
    priority = parent == null ? Expr.ZERO : inherit(parent.priority);
    if (parent != null) {
      instances =
          new Actor.Instances(size(), parent.instances.origin(), parent.instances.onDemand());
      Seating above = parent.seating;
      if (above != null) {
        seat(
            above.span(),
            origins.stream().map(point -> above.processors().get(point.instance())).toList());
      }
    }
  }

  /** An expression of the parent's code, as this row must write it. */
  public Expr inherit(Expr expr) {
    return Fold.rewrite(
        expr,
        part ->
            part instanceof Expr.Self
                ? parentInstance
                : part instanceof Expr.Read read
                    ? inherited.getOrDefault(read.variable(), part)
                    : part);
  }

  /** The expression that has a value for each instance. */
  public Expr each(IntToDoubleFunction value) {
    NavigableMap<Integer, Double> values = new TreeMap<>();
    IntStream.range(0, size()).forEach(one -> values.put(one, value.applyAsDouble(one)));
    return memory.function(Expr.SELF, values);
  }

  /** The instance of {@code ancestor} that an instance comes from; 0 if that is null. */
  int origin(int instance, @Nullable Row ancestor) {
    return ancestor == this || parent == null
        ? instance
        : parent.origin(origins.get(instance).instance(), ancestor);
  }

  /** Notes that its parent does nothing but start, once, either this row or others. */
  public void markChosen() {
    chosen = true;
  }

  /** The nearest row, from this one up, that is one of several to choose from. */
  @Nullable Row choice() {
    return chosen ? this : parent == null ? null : parent.choice();
  }

  /** Notes that its instances are forked in turn, again and again. */
  public void markPooled() {
    pooled = true;
  }

  /** Whether that holds for this row or one above it. */
  boolean isPooled() {
    return pooled || (parent != null && parent.isPooled());
  }

  public Expr self() {
    return size() == 1 ? Expr.ZERO : Expr.SELF;
  }

  public int size() {
    return origins.size();
  }

  public Memory memory() {
    return memory;
  }

  public String name() {
    return title.name();
  }

  public Title title() {
    return title;
  }

  Start start() {
    return start;
  }

  public @Nullable Row parent() {
    return parent;
  }

  public List<Step> body() {
    return body;
  }

  public void define(List<Step> steps) {
    body = steps;
  }

  public Actor.Instances instances() {
    return instances;
  }

  public void count(Actor.Instances count) {
    instances = count;
  }

  /** Makes the instances urgent for which {@code urgent} holds. */
  public void raise(Expr urgent) {
    priority = Fold.binary(Operator.MAX, priority, urgent);
  }

  public void seat(Span span, List<String> processors) {
    seating = new Seating(name(), span, processors);
  }

  public @Nullable Seating seating() {
    return seating;
  }

  Actor.Task task(List<Entry> entries, List<Step> steps) {
    Actor.Kind kind = start == Start.OUTSIDE ? Actor.Kind.ENVIRONMENT : Actor.Kind.PROCESS;
    return new Actor.Task(
        name(), title.type(), title.span(), kind, instances, priority, null, entries, steps);
  }
}
