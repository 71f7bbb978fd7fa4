package rendez.extractor.ada.imports;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rendez.extractor.ada.imports.Ledger.Amount;
import rendez.extractor.imports.Recording;
import rendez.extractor.imports.Spot;

/** Hands each second of a recording to the statement, in a body with tasking, that caused it. */
final class Attribution {
  /** Linux keeps this much of the name that GNAT gives a task's thread. */
  private static final int THREAD_NAME = 15;

  private final CodeMap code;
  private final Places places;
  private final Likelihoods likely;
  private final Callers callers;
  private final Ledger ledger = new Ledger();

  /** Time whose callers the recording does not give, by the tasks that may have spent it. */
  private final Map<Set<Body>, Map<Body, Amount>> pending = new LinkedHashMap<>();

  private Attribution(CodeMap code, Places places, Likelihoods likely, Callers callers) {
    this.code = code;
    this.places = places;
    this.likely = likely;
    this.callers = callers;
  }

  static Ledger of(
      Recording recording, CodeMap code, Places places, Likelihoods likely, Callers callers) {
    Attribution attribution = new Attribution(code, places, likely, callers);
    recording.times().forEach(attribution::follow);
    attribution.settle();
    return attribution.ledger;
  }

  /** Goes outward along a chain, to the first body with tasking. */
  private void follow(Recording.Chain chain, double seconds) {
    Set<Body> passed = new LinkedHashSet<>();
    List<Body> inner = List.of();
    boolean user = false;
    for (Spot spot : chain.spots()) {
      for (Place place : places.of(spot)) {
        if (place.isTasking()) {
          spread(place, inner.isEmpty() ? null : inner.get(0), through(passed, seconds));
          return;
        } else if (!place.isForeign()) {
          inner = place.bodies();
          passed.addAll(inner.size() == 1 ? inner : List.of());
          user = true;
        } else if (!user && places.symbol(spot.symbol()).role() == GnatSymbol.Role.TASKING) {
          ledger.runTime += seconds;
          return;
        } else if (!user) {
          inner = place.bodies();
          user = GnatSymbol.isUsers(spot.symbol());
        }
      }
    }
    List<Body> outermost = user ? inner : places.of(chain.spots().get(0)).get(0).bodies();
    outermost.forEach(passed::remove);
    Amount amount = through(passed, seconds);
    double runs = outermost.stream().mapToDouble(likely::runs).sum();
    for (Body body : outermost) {
      double share = runs > 0 ? likely.runs(body) / runs : 1.0 / outermost.size();
      owe(tasksOf(chain.thread()), body, amount.times(share));
      if (outermost.size() > 1) {
        ledger.guessed.merge(body.name, seconds * share, Double::sum);
      }
    }
  }

  private Amount through(Set<Body> passed, double seconds) {
    Amount amount = new Amount(seconds, seconds);
    for (Body body : passed) {
      amount = ledger.passThrough(body, amount);
    }
    return amount;
  }

  private void spread(Place place, @Nullable Body callee, Amount amount) {
    Map<Node, Double> weights = likely.of(place, callee);
    double sum = weights.values().stream().mapToDouble(Double::doubleValue).sum();
    if (!(sum > 0)) {
      // Such as the entry to an accept statement with no body.
      ledger.runTime += amount.seconds();
      return;
    }
    weights.forEach((node, weight) -> ledger.credit(node, amount.times(weight / sum)));
    if (place.line() == 0 && matters(weights.keySet())) {
      ledger.guessed.merge(
          (callee == null || callee.kind == Body.Kind.FOREIGN ? place.bodies().get(0) : callee)
              .name,
          amount.seconds(),
          Double::sum);
    }
  }

  /** Whether it makes a difference which of these statements has the time. */
  private static boolean matters(Collection<Node> nodes) {
    Body body = nodes.iterator().next().body;
    return nodes.stream().map(node -> node.piece().span()).distinct().count() > 1
        && (nodes.stream().anyMatch(node -> node.body != body)
            || body.nodes.stream().anyMatch(node -> node.open));
  }

  /** The task bodies of the objects after which GNAT would name this thread; none if unknown. */
  private Set<Body> tasksOf(String thread) {
    String object = thread.toLowerCase(Locale.ROOT).replaceAll("[(.\\-/].*", "");
    Set<Body> tasks = new LinkedHashSet<>();
    if (object.length() < THREAD_NAME) {
      return code.threads().getOrDefault(object, tasks);
    }
    new TreeMap<>(code.threads())
        .subMap(object, object + Character.MAX_VALUE)
        .values()
        .forEach(tasks::addAll);
    return tasks;
  }

  private void owe(Set<Body> tasks, Body body, Amount amount) {
    pending
        .computeIfAbsent(tasks, unused -> new LinkedHashMap<>())
        .merge(body, amount, Amount::plus);
  }

  private void settle() {
    Map<Body, Amount> anyone = new LinkedHashMap<>(pending.getOrDefault(Set.of(), Map.of()));
    pending.forEach(
        (tasks, owed) -> {
          if (!tasks.isEmpty()) {
            push(tasks.stream().flatMap(task -> task.reach().stream()).toList(), owed);
            owed.forEach((body, amount) -> anyone.merge(body, amount, Amount::plus));
          }
        });
    push(Stream.concat(code.bodies().stream(), callers.all().stream()).toList(), anyone);
    anyone.forEach(
        (body, amount) -> {
          if (isRunTime(body)) {
            ledger.runTime += amount.seconds();
          } else {
            Amount left =
                body.kind == Body.Kind.FOREIGN ? amount : ledger.passThrough(body, amount);
            ledger.lost.merge(body, left.uncounted(), Double::sum);
          }
        });
  }

  /** Moves time from callees to callers among {@code bodies}. What cannot move stays owed. */
  private void push(List<Body> bodies, Map<Body, Amount> owed) {
    List<Body> order =
        callers.calleesFirst(
            bodies.stream().sorted(Comparator.comparing(body -> !body.tasking)).toList());
    Set<Body> later = new HashSet<>(order);
    for (Body body : order) {
      later.remove(body);
      Amount own = owed.get(body);
      if (own == null || isRunTime(body)) {
        continue;
      }
      List<Callers.Edge> edges =
          callers.into(body).stream().filter(edge -> later.contains(edge.caller())).toList();
      if (!edges.isEmpty()) {
        owed.remove(body);
        share(body, ledger.passThrough(body, own), edges, owed);
      }
    }
  }

  private void share(Body body, Amount amount, List<Callers.Edge> edges, Map<Body, Amount> owed) {
    double sum = edges.stream().mapToDouble(Callers.Edge::weight).sum();
    for (Callers.Edge edge : edges) {
      Amount part = amount.times(edge.weight() / sum);
      if (edge.caller().tasking && edge.node() != null) {
        ledger.credit(edge.node(), part);
      } else {
        owed.merge(edge.caller(), part, Amount::plus);
      }
    }
    List<Node> nodes = edges.stream().map(Callers.Edge::node).filter(Objects::nonNull).toList();
    if (!nodes.isEmpty() && !edges.stream().allMatch(Callers.Edge::exact) && matters(nodes)) {
      ledger.guessed.merge(body.name, amount.seconds(), Double::sum);
    }
  }

  private boolean isRunTime(Body body) {
    return body.kind == Body.Kind.FOREIGN
        && places.symbol(body.name).role() == GnatSymbol.Role.TASKING;
  }
}
