package rendez.cli.config;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rendez.cli.config.YamlTree.Field;
import rendez.extractor.source.InputLimits;
import rendez.solver.graph.Segment;
import rendez.solver.model.Span;

/** The YAML or JSON file of {@code calc graph}: a machine and a program. */
public final class GraphFile {
  private static final String VERSION = "1";
  private static final List<String> KEYS = List.of("version", "machine", "program", "$schema");

  private GraphFile() {}

  /** {@code cores} and {@code inTurn} replace what the file says of its cores, unless null. */
  public static Segment read(
      Path path, @Nullable Integer cores, @Nullable Boolean inTurn, InputLimits limits)
      throws IOException, ConfigException {
    String name = path.toString();
    String text = new ConfigFile(path, name).text(limits);
    YamlTree tree = new YamlTree(name, limits.nesting());
    GraphValues values = new GraphValues(tree, limits);
    // JSON may be indented with tabs, which YAML does not take.
    Field root =
        tree.parse(text.stripLeading().startsWith("{") ? text.replace('\t', ' ') : text)
            .orElse(null);
    Map<String, Field> fields = values.read(root, Map.of(), file -> values.fields(file, KEYS));
    Field version = fields.get("version");
    String given = values.parse(version, VERSION, word -> word);
    if (version != null && !given.matches(VERSION + "(\\.0)?")) {
      throw new ConfigException(
          version.place().location()
              + ": the file has version "
              + given
              + ", and this rendez reads version "
              + VERSION
              + ".");
    }
    MachineReader machine = new MachineReader(values, fields.get("machine"), cores, inTurn);
    Field program = fields.get("program");
    Segment segment =
        program == null ? Segment.nothing() : new SegmentReader(values, machine).read(program);
    if (tree.faultCount() == 0 && (program == null || version == null)) {
      tree.fault(
          Span.at(name, 1, 1),
          program == null ? "it has no 'program'." : "it needs 'version: " + VERSION + "'.");
    } else if (tree.faultCount() == 0
        && !machine.modules.isEmpty()
        && segment.all().noneMatch(Segment.Graph.class::isInstance)) {
      tree.fault(
          requireNonNull(fields.get("machine")).place(),
          "modules match the operands of a 'graph', and the program has none. Add their visits to the routes of the classes.");
    }
    tree.requireNoFaults();
    return segment;
  }
}
