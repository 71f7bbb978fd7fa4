package rendez.extractor.ada.imports;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import rendez.extractor.imports.Recording;
import rendez.extractor.imports.Spot;
import rendez.extractor.timing.Measurements;
import rendez.extractor.timing.Spelling;
import rendez.solver.model.Span;

/** Applies the rows of a user's table, each of which names a body or a statement. */
final class TableRows {
  private final Places places;
  private final Lines lines;
  private final BodyNames names;
  private final Map<Spot, String> faults = new LinkedHashMap<>();

  /** What a row is about: one construct, which a generic unit has once for each instance. */
  private record Subject(List<Body> bodies, List<Node> statements) {
    List<Count> counts() {
      return Stream.concat(
              bodies.stream().map(body -> body.count), statements.stream().map(node -> node.count))
          .toList();
    }

    List<Span> spans() {
      return Stream.concat(
              bodies.stream().map(body -> body.span), statements.stream().map(Node::span))
          .distinct()
          .toList();
    }
  }

  TableRows(Places places, Lines lines, BodyNames names) {
    this.places = places;
    this.lines = lines;
    this.names = names;
  }

  /** The rows that could not be used, each with a sentence that says why. */
  Map<Spot, String> faults() {
    return faults;
  }

  /** Gives how many counts were used. */
  int applyCounts(Recording table, Equations equations) {
    Map<List<Count>, Double> sums = new LinkedHashMap<>();
    table
        .counts()
        .forEach(
            (spot, count) ->
                subject(spot).ifPresent(found -> sums.merge(found.counts(), count, Double::sum)));
    sums.forEach(equations::observe);
    equations.solve();
    return sums.size();
  }

  /** Gives how many constructs got a time. Rows about the same one are averaged. */
  int applyTimes(Recording table, Measurements measurements) {
    Tally tally = new Tally();
    for (Recording.Stated row : table.stated()) {
      subject(row.spot())
          .filter(found -> takesTime(row.spot(), found))
          .ifPresent(
              found ->
                  found
                      .spans()
                      .forEach(
                          span ->
                              tally.add(span, row.seconds() * row.executions(), row.executions())));
    }
    return tally.putInto(measurements, true);
  }

  private boolean takesTime(Spot spot, Subject subject) {
    if (subject.bodies.stream().anyMatch(body -> body.kind == Body.Kind.TASK)) {
      faults.put(spot, "is a task. Name its entries, or the subprograms that it calls.");
    } else if (subject.statements.stream().anyMatch(Node::sleeps)) {
      faults.put(spot, "sleeps or waits for input, and a table gives processor time. Annotate it.");
    }
    return !faults.containsKey(spot);
  }

  private Optional<Subject> subject(Spot spot) {
    String file = places.file(spot);
    List<Body> named = places.named(spot);
    List<Body> starting = lines.startingAt(file, spot.line());
    List<Node> statements =
        lines.statementsAt(file, spot.line()).stream()
            .filter(
                node ->
                    named.isEmpty()
                        || named.contains(node.body)
                        || named.contains(node.body.host()))
            .toList();
    if (starting.isEmpty() && !statements.isEmpty()) {
      return Optional.of(new Subject(List.of(), statements));
    }
    List<Body> bodies = named.isEmpty() ? starting : named;
    List<String> rivals =
        bodies.stream()
            .map(
                body ->
                    body.kind == Body.Kind.ACCEPT
                        ? body.name
                        : body.name + " at " + body.span.location())
            .distinct()
            .toList();
    if (bodies.isEmpty()) {
      faults.put(spot, unknown(spot));
    } else if (rivals.size() > 1 && new Subject(bodies, List.of()).spans().size() > 1) {
      faults.put(
          spot, "could be " + String.join(" or ", rivals) + ". Give the full name or file:line.");
    } else {
      return Optional.of(new Subject(bodies, List.of()));
    }
    return Optional.empty();
  }

  private String unknown(Spot spot) {
    if (!spot.symbol().isEmpty()) {
      return "names nothing that the program runs."
          + names.nearest(spot.symbol()).map(Spelling::suggestion).orElse("");
    }
    return places.file(spot).isEmpty()
        ? "is not in exactly one file that the program uses."
            + lines.nearest(spot.file()).map(Spelling::suggestion).orElse("")
        : "starts no statement or subprogram that the program runs.";
  }
}
