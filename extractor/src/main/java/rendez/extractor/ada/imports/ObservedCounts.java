package rendez.extractor.ada.imports;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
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
    if (recording.counts().keySet().stream().allMatch(spot -> spot.symbol().isEmpty())) {
      counts.lines(counts::heading);
    }
    counts.lines(counts::statement);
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
        && !node.opensAlternative();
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

  private void lines(Function<Spot, List<Count>> subject) {
    Map<List<Count>, Double> sums = new LinkedHashMap<>();
    recording
        .counts()
        .forEach(
            (spot, count) -> {
              if (spot.symbol().isEmpty()) {
                sums.merge(subject.apply(spot), count, Double::sum);
              }
            });
    sums.forEach(this::observe);
    equations.solve();
  }

  private List<Count> heading(Spot line) {
    return ofBodies(
        lines.startingAt(places.file(line), line.line()).stream()
            .filter(ObservedCounts::hasLineCounts)
            .toList());
  }

  private List<Count> statement(Spot line) {
    return lines.statementsAt(places.file(line), line.line()).stream()
        .filter(node -> hasLineCounts(node.body) && runsWithItsLine(node))
        .map(node -> node.count)
        .toList();
  }

  /** gcov skips task and protected bodies. A count on one of their lines is of elaboration. */
  private static boolean hasLineCounts(Body body) {
    return body.kind == Body.Kind.SUBPROGRAM && !body.isProtected() && !body.nodes.isEmpty();
  }

  /** gcov counts each arrival on a line, so a long statement or a new task may count twice. */
  private static boolean runsWithItsLine(Node node) {
    Action action = node.action;
    Span span = action instanceof Action.If choice ? choice.arms().get(0).header() : node.span();
    return span.line() == span.endLine()
        && (action instanceof Action.If
            || action instanceof Action.Assign
            || action instanceof Action.Return
            || (action instanceof Action.Evaluate call && !call.call().equals(Terms.UNKNOWN)))
        && node.sites.stream().noneMatch(site -> site.callee().kind == Body.Kind.TASK)
        && (node.parent == null ? node.body.span : node.parent.span()).line() != span.line();
  }

  private void observe(List<Count> counts, double value) {
    used += counts.isEmpty() ? 0 : 1;
    equations.observe(counts, value);
  }

  private static List<Count> ofBodies(List<Body> bodies) {
    return bodies.stream().map(body -> body.count).toList();
  }
}
