package rendez.cli.config;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rendez.cli.config.YamlTree.Field;
import rendez.extractor.timing.MalformedValue;
import rendez.extractor.timing.Quantities;
import rendez.extractor.timing.Spelling;
import rendez.solver.graph.Route;
import rendez.solver.graph.Segment;
import rendez.solver.graph.Station;
import rendez.solver.model.Distribution;

/** Reads the machine of a graph file: its stations, and the routes of its classes and modules. */
final class MachineReader {
  static final String CORES = "cores";

  private static final List<String> KEYS =
      List.of(CORES, "scheduling", "stations", "classes", "modules");
  private static final List<String> STATION_KEYS = List.of("servers", "scheduling");
  private static final List<String> SCHEDULINGS = List.of("sharing", "fifo");
  private static final String ONE = "one";

  final Map<String, Station> stations = new LinkedHashMap<>();
  final Map<String, Route> classes = new LinkedHashMap<>();
  final Map<String, Segment.Memory> modules = new LinkedHashMap<>();

  private final GraphValues values;
  private final Route nowhere;

  /** {@code cores} and {@code inTurn} replace what the file says of its cores, unless null. */
  MachineReader(
      GraphValues values,
      @Nullable Field machine,
      @Nullable Integer cores,
      @Nullable Boolean inTurn) {
    this.values = values;
    Map<String, Field> fields = values.read(machine, Map.of(), field -> values.fields(field, KEYS));
    int servers = values.parse(fields.get(CORES), Station.UNLIMITED, text -> servers(CORES, text));
    boolean fifo = inTurn(fields);
    Station processor =
        new Station(CORES, cores == null ? servers : cores, inTurn == null ? fifo : inTurn);
    nowhere = new Route.Visit(processor, new Distribution.Constant(0));
    stations.put(CORES, processor);
    values
        .named(fields.get("stations"))
        .forEach((name, field) -> stations.put(name, values.read(field, processor, this::station)));
    values
        .named(fields.get("classes"))
        .forEach((name, field) -> classes.put(name, values.read(field, nowhere, this::route)));
    values
        .named(fields.get("modules"))
        .forEach(
            (name, field) ->
                modules.put(
                    name, new Segment.Memory(name, values.read(field, nowhere, this::route))));
  }

  private Station station(Field field) throws MalformedValue {
    if (field.key().equals(CORES) || field.key().equals(ONE)) {
      throw new MalformedValue(
          "'" + field.key() + "' has a meaning of its own. Give the station another name.");
    }
    Map<String, Field> fields =
        field.isMapping() ? values.fields(field, STATION_KEYS) : Map.of("servers", field);
    return new Station(
        field.key(),
        values.parse(fields.get("servers"), 1, text -> servers("servers", text)),
        inTurn(fields));
  }

  private boolean inTurn(Map<String, Field> fields) {
    return values.parse(
        fields.get("scheduling"),
        false,
        word -> {
          if (!SCHEDULINGS.contains(word.toLowerCase(Locale.ROOT))) {
            throw new MalformedValue(Spelling.notAmong(word, SCHEDULINGS));
          }
          return word.equalsIgnoreCase("fifo");
        });
  }

  private static int servers(String counted, String text) throws MalformedValue {
    return text.equalsIgnoreCase("unlimited")
        ? Station.UNLIMITED
        : Quantities.several(counted, text);
  }

  /** A list of visits, a mapping of them, or a bare time on the cores. */
  private Route route(Field field) throws MalformedValue {
    List<Route> parts = new ArrayList<>();
    if (field.isList()) {
      values.items(field).forEach(item -> parts.add(values.read(item, nowhere, this::route)));
    } else if (field.isMapping()) {
      values
          .named(field)
          .values()
          .forEach(visit -> parts.add(values.read(visit, nowhere, this::visit)));
    } else {
      parts.add(visit(new Field(CORES, field.place(), field.value())));
    }
    if (parts.isEmpty()) {
      throw new MalformedValue("a route needs a visit, such as 'bus: exp(2ms)'.");
    }
    return parts.size() == 1 ? parts.get(0) : new Route.Series(parts);
  }

  private Route visit(Field field) throws MalformedValue {
    return field.key().equals(ONE)
        ? new Route.OneOf(
            values.items(field).stream()
                .map(item -> values.read(item, nowhere, this::route))
                .toList())
        : new Route.Visit(
            GraphValues.find(stations, "station", field.key()),
            GraphValues.time(values.tree.text(field)));
  }
}
