package rendez.extractor.ada.imports;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import rendez.extractor.ada.semantic.Action;
import rendez.extractor.ada.semantic.Terms;
import rendez.extractor.imports.Recording;
import rendez.extractor.imports.Spot;
import rendez.solver.model.Span;

/** Gives the equations what one recording counted, the surest kinds of count first. */
final class ObservedCounts {
  /** The run-time system's subprograms that a tasking statement calls once. */
  private static final Pattern ONCE =
      Pattern.compile(
          "call_simple|accept_(call|trivial)|(timed_)?selective_wait|delay_(for|until)"
              + "|(timed_)?(task|protected|protected_single)_entry_call");

  private final Recording recording;
  private final Places places;
  private final Lines lines;
  private final Equations equations;
  private int used;

  private ObservedCounts(Recording recording, Places places, Lines lines, Equations equations) {
    this.recording = recording;
    this.places = places;
    this.lines = lines;
    this.equations = equations;
  }

  /** Gives how many of the recording's counts were of the program's code. */
  static int apply(Recording recording, Places places, Lines lines, Equations equations) {
    ObservedCounts counts = new ObservedCounts(recording, places, lines, equations);
    counts.arcs();
    counts.calls();
    equations.solve();
    counts.lines();
    equations.solve();
    return counts.used;
  }

  private void arcs() {
    Map<List<Count>, Double> sums = new LinkedHashMap<>();
    recording
        .arcs()
        .forEach((arc, crossings) -> sums.merge(countsOf(arc), crossings.count(), Double::sum));
    sums.forEach(this::observe);
  }

  private List<Count> countsOf(Recording.Arc arc) {
    Place from = places.of(arc.caller()).get(0);
    GnatSymbol symbol = places.symbol(arc.callee());
    if (symbol.role() == GnatSymbol.Role.TASKING) {
      return from.bodies().stream()
          .map(
              body ->
                  body.statement != null && body.span.line() == from.line()
                      ? body.statement
                      : body.nodeAt(from.file(), from.line()))
          .filter(
              node ->
                  node != null && calls(node, arc.callee().replaceAll(".*__(?=\\D)|__\\d+", "")))
          .map(node -> requireNonNull(node).count)
          .toList();
    } else if (symbol.fragment()) {
      return List.of();
    }
    return places.named(Spot.named(arc.callee())).stream()
        .flatMap(callee -> callee.callers.stream())
        .filter(site -> site.callee().kind != Body.Kind.TASK && site.node().body != site.callee())
        .filter(
            site ->
                from.line() == 0
                    ? from.bodies().contains(site.node().body.compiled())
                    : from.bodies().contains(site.node().body)
                        && Body.covers(site.node().span(), from.file(), from.line())
                        && site.node().body.nodeAt(from.file(), from.line()) == site.node())
        .map(Site::count)
        .toList();
  }

  private static boolean calls(Node node, String runTime) {
    Action action = node.action;
    return ONCE.matcher(runTime).matches()
        && (runTime.endsWith("wait")
            ? action instanceof Action.Select
            : runTime.startsWith("accept")
                ? action instanceof Action.Accept
                : action instanceof Action.Delay || action instanceof Action.Evaluate)
        && !(node.parent != null
            && node.parent.action instanceof Action.Select select
            && select.choices().stream().anyMatch(choice -> choice.first() == action));
  }

  /** Copies of a function add up. Of the halves of a protected one, either may be inlined. */
  private void calls() {
    Map<List<Body>, double[]> halves = new LinkedHashMap<>();
    recording
        .counts()
        .forEach(
            (spot, count) -> {
              GnatSymbol symbol = places.symbol(spot.symbol());
              if (!symbol.fragment() && symbol.role() != GnatSymbol.Role.ELABORATION) {
                int half = symbol.role() == GnatSymbol.Role.LOCKING ? 1 : 0;
                halves.computeIfAbsent(places.named(spot), unused -> new double[2])[half] += count;
              }
            });
    halves.forEach((bodies, counts) -> observe(ofBodies(bodies), Math.max(counts[0], counts[1])));
  }

  private void lines() {

    boolean hasCalls =
        recording.counts().keySet().stream().anyMatch(spot -> !spot.symbol().isEmpty());
    Map<List<Count>, Double> sums = new LinkedHashMap<>();
    recording
        .counts()
        .forEach(
            (spot, count) -> {
              if (spot.symbol().isEmpty()) {
                sums.merge(onLine(places.file(spot), spot.line(), hasCalls), count, Double::sum);
              }
            });
    sums.forEach(this::observe);
  }

  private List<Count> onLine(String file, int line, boolean hasCalls) {
    List<Body> starting = lines.startingAt(file, line);
    if (starting.isEmpty()) {
      return lines.statementsAt(file, line).stream()
          .filter(ObservedCounts::runsWithItsLine)
          .map(node -> node.count)
          .toList();
    }
    // The count on the first line of a task body is that of its elaboration.
    return ofBodies(
        starting.stream()
            .filter(body -> !hasCalls && body.kind == Body.Kind.SUBPROGRAM)
            .filter(body -> !body.isProtected() && !body.nodes.isEmpty())
            .toList());
  }

  /** gcov counts each arrival on a line, so a statement of several lines may count twice. */
  private static boolean runsWithItsLine(Node node) {
    Action action = node.action;
    Span span = action instanceof Action.If choice ? choice.arms().get(0).header() : node.span();
    return span.line() == span.endLine()
        && (action instanceof Action.If
            || action instanceof Action.Assign
            || action instanceof Action.Return
            || (action instanceof Action.Evaluate call && !call.call().equals(Terms.UNKNOWN)))
        && (node.parent == null || node.parent.span().line() != span.line());
  }

  private void observe(List<Count> counts, double value) {
    used += counts.isEmpty() ? 0 : 1;
    equations.observe(counts, value);
  }

  private static List<Count> ofBodies(List<Body> bodies) {
    return bodies.stream().map(body -> body.count).toList();
  }
}
