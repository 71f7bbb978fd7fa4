package rendez.extractor.ada.imports;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import rendez.extractor.imports.Recording;
import rendez.extractor.imports.Spot;
import rendez.solver.model.Span;

/** Puts the spots of one recording in the program, by symbol first and by line within that. */
final class Places {

  private final BodyNames names;
  private final Lines lines;
  private final boolean written;
  private final Map<String, Body> foreign;
  private final Map<Spot, List<Place>> places = new HashMap<>();
  private final Map<String, GnatSymbol> symbols = new HashMap<>();
  private final Set<String> moved;

  /** {@code foreign} holds the bodies made for other symbols, which all recordings share. */
  Places(Recording recording, BodyNames names, Lines lines, Map<String, Body> foreign) {
    this.names = names;
    this.lines = lines;
    this.foreign = foreign;
    written = recording.format() == Recording.Format.CSV;
    moved = written ? Set.of() : new MovedLines(names, lines).filesOf(recording);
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
    List<Body> inlined = lines.inlinedAt(file, spot.line(), named);
    return inlined.isEmpty()
        ? List.of(Place.in(named))
        : List.of(new Place(inlined, file, spot.line()), Place.in(named));
  }

  private static Body foreign(String symbol) {
    return new Body(Body.Kind.FOREIGN, symbol, Span.at("", 0, 0), null);
  }
}
