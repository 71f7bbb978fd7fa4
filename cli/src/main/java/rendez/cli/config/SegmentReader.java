package rendez.cli.config;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rendez.cli.config.YamlTree.Field;
import rendez.extractor.timing.MalformedValue;
import rendez.extractor.timing.Quantities;
import rendez.solver.graph.Route;
import rendez.solver.graph.Segment;
import rendez.solver.graph.Station;

/** Reads the program of a graph file. */
final class SegmentReader {
  private static final List<String> KINDS =
      List.of("time", "class", "sequence", "parallel", "choice", "loop", "graph");
  private static final List<String> DETAILS = List.of("on", "copies", "rounds", "again", "name");
  private static final String PROBABILITY = "probability";

  private static final String MISSPELT = "";

  private final GraphValues values;
  private final MachineReader machine;

  SegmentReader(GraphValues values, MachineReader machine) {
    this.values = values;
    this.machine = machine;
  }

  /** A list is a sequence, and a bare time is a task. */
  Segment read(Field field) {
    return values.read(field, Segment.nothing(), own -> segment(fields(own, List.of())));
  }

  /** The fields of a segment, which may have these further keys where it stands. */
  Map<String, Field> fields(Field field, List<String> further) throws MalformedValue {
    if (!field.isMapping()) {
      String kind = field.isList() ? "sequence" : "time";
      return Map.of(kind, new Field(kind, field.place(), field.value()));
    }
    int faults = values.tree.faultCount();
    Map<String, Field> fields =
        values.fields(field, Stream.of(KINDS, DETAILS, further).flatMap(List::stream).toList());
    if (values.tree.faultCount() > faults && KINDS.stream().noneMatch(fields::containsKey)) {
      // A misspelt kind has been reported, and needs no second message.
      fields.put(MISSPELT, field);
    }
    return fields;
  }

  Segment segment(Map<String, Field> fields) throws MalformedValue {
    if (fields.containsKey(MISSPELT)) {
      return Segment.nothing();
    }
    Field kind = GraphValues.oneOf(fields, KINDS);
    for (List<String> pair :
        List.of(List.of("on", "time"), List.of("rounds", "loop"), List.of("again", "loop"))) {
      if (fields.containsKey(pair.get(0)) && !kind.key().equals(pair.get(1))) {
        throw new MalformedValue(
            "'"
                + pair.get(0)
                + "' goes with '"
                + pair.get(1)
                + "', not with '"
                + kind.key()
                + "'.");
      }
    }
    int copies = values.parse(fields.get("copies"), 1, text -> Quantities.several("copies", text));
    Segment one =
        kind.key().equals("loop")
            ? loop(kind, fields)
            : values.read(kind, Segment.nothing(), own -> body(own, fields));
    return Segment.parallel(List.of(new Segment.Branch(copies, one)));
  }

  private Segment body(Field kind, Map<String, Field> fields) throws MalformedValue {
    return switch (kind.key()) {
      case "time" -> {
        Station cores = requireNonNull(machine.stations.get(MachineReader.CORES));
        Station station =
            values.parse(
                fields.get("on"),
                cores,
                name -> GraphValues.find(machine.stations, "station", name));
        yield Segment.task(new Route.Visit(station, GraphValues.time(values.tree.text(kind))));
      }
      case "class" ->
          Segment.task(GraphValues.find(machine.classes, "class", values.tree.text(kind)));
      case "sequence" -> Segment.sequence(values.items(kind).stream().map(this::read).toList());
      case "parallel" ->
          Segment.parallel(
              values.items(kind).stream().map(item -> new Segment.Branch(1, read(item))).toList());
      case "choice" -> choice(kind);
      default -> new ControlGraphReader(values, machine, this).read(kind);
    };
  }

  private Segment loop(Field body, Map<String, Field> fields) throws MalformedValue {
    Segment round = read(body);
    Field limit = GraphValues.oneOf(fields, List.of("rounds", "again"));
    if (limit.key().equals("rounds")) {
      return Segment.loop(
          values.parse(limit, 1, text -> Quantities.several("rounds", text)), round);
    }
    double again = values.parse(limit, 0.0, Quantities::probability);
    if (again == 1) {
      throw new MalformedValue("with 'again: 1' the loop never ends.");
    }
    return again == 0 ? round : new Segment.Repeat(again, round);
  }

  private Segment choice(Field choice) throws MalformedValue {
    List<Segment> bodies = new ArrayList<>();
    List<Double> given = new ArrayList<>();
    for (Field item : values.items(choice)) {
      Map<String, Field> fields = fields(item, List.of(PROBABILITY));
      given.add(values.parse(fields.get(PROBABILITY), Double.NaN, Quantities::probability));
      bodies.add(values.read(item, Segment.nothing(), unused -> segment(fields)));
    }
    List<Double> shares = GraphValues.shares(given);
    return Segment.choice(
        IntStream.range(0, bodies.size())
            .mapToObj(i -> new Segment.Option(shares.get(i), bodies.get(i)))
            .toList());
  }
}
