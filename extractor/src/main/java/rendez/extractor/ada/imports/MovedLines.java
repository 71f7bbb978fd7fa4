package rendez.extractor.ada.imports;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import rendez.extractor.imports.Recording;
import rendez.extractor.imports.Spot;
import rendez.solver.model.Span;

/** Finds the files that were edited after a recording was made, so that its lines mislead. */
final class MovedLines {
  /** A few lines stray in any profile, such as those of default parameters. */
  private static final double STRAY = 0.05;

  private final BodyNames names;
  private final Lines lines;
  private final Set<String> moved = new TreeSet<>();

  private final Map<String, List<Body>> bySymbol = new HashMap<>();

  MovedLines(BodyNames names, Lines lines) {
    this.names = names;
    this.lines = lines;
  }

  Set<String> filesOf(Recording recording) {
    Map<Spot, Double> seconds = new LinkedHashMap<>();
    recording
        .times()
        .forEach(
            (chain, time) -> chain.spots().forEach(spot -> seconds.merge(spot, time, Double::sum)));
    vote(seconds, STRAY, spot -> isAstray(spot, false));
    voteOnCalls(recording);
    vote(
        recording.texts().keySet().stream().collect(Collectors.toMap(spot -> spot, spot -> 1.0)),
        STRAY,
        spot ->
            !lines.startsLike(file(spot), spot.line(), recording.texts().getOrDefault(spot, "")));
    // Only gcov, which has no times, gives the very first line of a function.
    recording.counts().keySet().stream()
        .filter(spot -> !file(spot).isEmpty() && isAstray(spot, seconds.isEmpty()))
        .forEach(spot -> moved.add(file(spot)));
    return moved;
  }

  private void voteOnCalls(Recording recording) {
    Map<Spot, Double> calls = new LinkedHashMap<>();
    Set<Spot> misplaced = new HashSet<>();
    recording
        .times()
        .forEach(
            (chain, time) -> {
              for (int i = 1; i < chain.spots().size(); i++) {
                Spot caller = chain.spots().get(i);
                List<Node> sites = sites(caller, chain.spots().get(i - 1));
                if (!sites.isEmpty()) {
                  calls.merge(caller, time, Double::sum);
                  if (sites.stream().noneMatch(site -> returnsTo(site, caller.line()))) {
                    misplaced.add(caller);
                  }
                }
              }
            });
    // In optimised code a call may return to any line, so it takes a majority.
    vote(calls, 0.5, misplaced::contains);
  }

  /** The statements of a caller's own symbol that call a callee, in the caller's file. */
  private List<Node> sites(Spot caller, Spot callee) {
    return file(caller).isEmpty()
        ? List.of()
        : named(callee).stream()
            .flatMap(body -> body.callers.stream())
            .map(Site::node)
            .filter(node -> node.span().file().equals(file(caller)))
            .filter(node -> named(caller).contains(node.body.compiled()))
            .toList();
  }

  /** Whether a line is of a statement, or between it and the start of the next one. */
  private static boolean returnsTo(Node site, int line) {
    int next = site.body.nodes.indexOf(site) + 1;
    return line >= site.span().line()
        && line
            <= Math.max(
                site.span().endLine(),
                next < site.body.nodes.size()
                    ? site.body.nodes.get(next).span().line()
                    : site.body.span.endLine());
  }

  private List<Body> named(Spot spot) {
    return bySymbol.computeIfAbsent(
        spot.symbol(), symbol -> names.overloadsOf(GnatSymbol.decode(symbol), false));
  }

  private void vote(Map<Spot, Double> weights, double tolerance, Predicate<Spot> against) {
    Map<String, Double> balance = new HashMap<>();
    weights.forEach(
        (spot, weight) -> {
          if (!file(spot).isEmpty()) {
            balance.merge(
                file(spot), weight * ((against.test(spot) ? 1 : 0) - tolerance), Double::sum);
          }
        });
    balance.values().removeIf(sum -> sum <= 0);
    moved.addAll(balance.keySet());
  }

  /**
   * Whether a line is outside the code of its symbol.
   *
   * @param heading whether it should also be at the start
   */
  private boolean isAstray(Spot spot, boolean heading) {
    String file = file(spot);
    // Accept statements and protected operations have some lines of the units around them.
    List<Body> named =
        named(spot).stream()
            .filter(body -> body.kind == Body.Kind.TASK || body.kind == Body.Kind.SUBPROGRAM)
            .filter(body -> !body.isProtected() && !body.nodes.isEmpty())
            .filter(body -> body.span.file().equals(file))
            .toList();
    return !named.isEmpty()
        && named.stream().noneMatch(body -> holds(body, spot.line(), heading))
        && (heading || lines.inlinedAt(file, spot.line(), named).isEmpty());
  }

  private static boolean holds(Body body, int line, boolean heading) {
    String file = body.span.file();
    Span declaration = body.subprogram == null ? body.span : body.subprogram.span();
    return (!declaration.equals(body.span) && Body.covers(declaration, file, line))
        || (Body.covers(body.span, file, line) && (!heading || line <= body.span.line() + 1));
  }

  private String file(Spot spot) {
    return spot.line() > 0 ? lines.file(spot.file()) : "";
  }
}
