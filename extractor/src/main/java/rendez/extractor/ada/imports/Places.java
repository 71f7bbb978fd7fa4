package rendez.extractor.ada.imports;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import rendez.extractor.imports.Recording;
import rendez.extractor.imports.Spot;
import rendez.solver.model.Span;

/** Puts the spots of one recording in the program, by symbol first and by line within that. */
final class Places {
  /** A few lines stray in any profile, such as those of default parameters. */
  private static final double STRAY = 0.05;

  private final Names names;
  private final Lines lines;
  private final boolean written;
  private final Map<String, Body> foreign;
  private final Map<Spot, List<Place>> places = new HashMap<>();
  private final Map<String, GnatSymbol> symbols = new HashMap<>();
  private final Map<Body, Set<Body>> callees = new HashMap<>();
  private final Set<String> moved = new TreeSet<>();

  /** {@code foreign} holds the bodies made for other symbols, which all recordings share. */
  Places(Recording recording, Names names, Lines lines, Map<String, Body> foreign) {
    this.names = names;
    this.lines = lines;
    this.foreign = foreign;
    written = recording.format() == Recording.Format.CSV;
    if (!written) {
      findMoved(recording);
    }
  }

  /** The files whose lines are not those of the profile. Their lines are not used. */
  Set<String> moved() {
    return moved;
  }

  GnatSymbol symbol(String text) {
    return symbols.computeIfAbsent(text, GnatSymbol::decode);
  }

  /** The source file of a spot; nothing if it has none, or its lines cannot be trusted. */
  String file(Spot spot) {
    String file = spot.line() > 0 ? lines.file(spot.file()) : "";
    return moved.contains(file) ? "" : file;
  }

  /** The place of a spot and, if that was compiled into the symbol's code, then the symbol's. */
  List<Place> of(Spot spot) {
    return places.computeIfAbsent(spot, this::find);
  }

  /** The bodies that a spot's symbol names; none if it names nothing in the sources. */
  List<Body> named(Spot spot) {
    GnatSymbol symbol = symbol(spot.symbol());
    List<Body> overloads = names.overloadsOf(symbol, written);
    List<Body> around =
        overloads.stream().filter(body -> Body.covers(body.span, file(spot), spot.line())).toList();
    boolean unnumbered =
        symbol.role() == GnatSymbol.Role.WRITTEN && !spot.symbol().matches(".*#\\d+");
    return !around.isEmpty() ? around : unnumbered ? overloads : names.numbered(overloads, symbol);
  }

  private List<Place> find(Spot spot) {
    List<Body> named = named(spot);
    String file = file(spot);
    List<Body> lined = lines.bodiesAt(file, spot.line());
    if (named.isEmpty()) {
      return List.of(
          lined.isEmpty() || symbol(spot.symbol()).role() == GnatSymbol.Role.GENERATED
              ? Place.in(List.of(foreign.computeIfAbsent(spot.label(), Places::foreign)))
              : new Place(lined, file, spot.line()));
    }
    List<Body> both = named.stream().filter(lined::contains).toList();
    if (!both.isEmpty()) {
      return List.of(new Place(both, file, spot.line()));
    }
    List<Body> inlined = inlined(lined, named);
    return inlined.isEmpty()
        ? List.of(Place.in(named))
        : List.of(new Place(inlined, file, spot.line()), Place.in(named));
  }

  private List<Body> inlined(List<Body> lined, List<Body> named) {
    return lined.stream()
        .filter(
            inner ->
                named.stream()
                    .anyMatch(
                        outer -> callees.computeIfAbsent(outer, Places::reach).contains(inner)))
        .toList();
  }

  private void findMoved(Recording recording) {
    Map<String, Double> balance = new TreeMap<>();
    recording
        .times()
        .forEach(
            (chain, seconds) ->
                chain.spots().stream()
                    .filter(spot -> !file(spot).isEmpty())
                    .forEach(
                        spot ->
                            balance.merge(
                                file(spot),
                                seconds * (isAstray(spot, false) ? 1 - STRAY : -STRAY),
                                Double::sum)));
    boolean headings = recording.times().isEmpty();
    Stream.concat(
            balance.keySet().stream().filter(file -> balance.getOrDefault(file, 0.0) > 0),
            recording.counts().keySet().stream()
                .filter(spot -> isAstray(spot, headings))
                .map(this::file))
        .toList()
        .forEach(moved::add);
  }

  /**
   * Whether a line is outside the code of its symbol.
   *
   * @param heading whether it should also be before the first statement
   */
  private boolean isAstray(Spot spot, boolean heading) {
    String file = file(spot);
    // Accept statements and protected operations have some lines of the units around them.
    List<Body> named =
        names.overloadsOf(symbol(spot.symbol()), false).stream()
            .filter(body -> body.kind == Body.Kind.TASK || body.kind == Body.Kind.SUBPROGRAM)
            .filter(body -> !body.isProtected() && !body.nodes.isEmpty())
            .filter(body -> body.span.file().equals(file))
            .toList();
    return !named.isEmpty()
        && (heading || inlined(lines.bodiesAt(file, spot.line()), named).isEmpty())
        && named.stream()
            .noneMatch(
                body ->
                    (body.subprogram != null
                            && !body.subprogram.span().equals(body.span)
                            && Body.covers(body.subprogram.span(), file, spot.line()))
                        || (Body.covers(body.span, file, spot.line())
                            && (!heading || spot.line() <= body.span.line() + 1)));
  }

  /** A body, and all that it calls or accepts at any depth. */
  static Set<Body> reach(Body from) {
    Set<Body> reached = new LinkedHashSet<>(List.of(from));
    Deque<Body> open = new ArrayDeque<>(reached);
    while (!open.isEmpty()) {
      for (Node node : open.remove().nodes) {
        Stream.concat(Stream.ofNullable(node.accepted), node.sites.stream().map(Site::callee))
            .filter(next -> next.kind != Body.Kind.TASK && reached.add(next))
            .forEach(open::add);
      }
    }
    return reached;
  }

  private static Body foreign(String symbol) {
    return new Body(Body.Kind.FOREIGN, symbol, Span.at("", 0, 0), null);
  }
}
