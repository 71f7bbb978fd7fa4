package rendez.cli.config;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;
import rendez.extractor.source.InputLimits;
import rendez.extractor.timing.MalformedValue;
import rendez.extractor.timing.Spelling;
import rendez.solver.model.Span;

/**
 * Walks the nodes of a YAML file and collects its faults. No node is ever made into an object, so
 * tags do nothing, and an alias is followed only as deep as the caller goes.
 */
final class YamlTree {
  /** Aliases of lists and mappings. Each may double what a file stands for. */
  private static final int MOST_ALIASES = 50;

  private static final Set<Tag> PLAIN_TAGS =
      Set.of(Tag.MAP, Tag.SEQ, Tag.STR, Tag.INT, Tag.FLOAT, Tag.BOOL, Tag.NULL, Tag.TIMESTAMP);

  /** One {@code key: value} of a mapping. */
  record Field(String key, Span place, Node value) {
    boolean isMapping() {
      return value instanceof MappingNode;
    }

    boolean isList() {
      return value instanceof SequenceNode;
    }

    boolean isEmpty() {
      return value.getTag().equals(Tag.NULL)
          || (value instanceof MappingNode node && node.getValue().isEmpty());
    }

    /** Whether it is a mapping with a further mapping in it. */
    boolean holdsMappings() {
      return value instanceof MappingNode node
          && node.getValue().stream().anyMatch(one -> one.getValueNode() instanceof MappingNode);
    }
  }

  /** What is done with a field; a failure becomes a fault at its line. */
  interface Visitor {
    void visit(Field field) throws MalformedValue;
  }

  private final String file;
  private final Map<Span, Set<String>> faults = new TreeMap<>();

  private final int nesting;

  YamlTree(String file, int nesting) {
    this.nesting = nesting;
    this.file = file;
  }

  /** The whole document, as a field. Nothing if it is empty or is not YAML. */
  Optional<Field> parse(String text) {
    LoaderOptions options = new LoaderOptions();
    options.setTagInspector(tag -> true);
    options.setNestingDepthLimit(nesting);
    options.setMaxAliasesForCollections(MOST_ALIASES);
    options.setCodePointLimit(Integer.MAX_VALUE);
    try {
      Node root =
          new Composer(new ParserImpl(new StreamReader(text), options), new Resolver(), options)
              .getSingleNode();
      return Optional.ofNullable(root)
          .map(node -> new Field("the file", place(node.getStartMark()), node));
    } catch (MarkedYAMLException e) {
      String problem =
          e.getProblem().startsWith("but ")
              ? e.getContext() + ", " + e.getProblem()
              : e.getProblem();
      Mark mark =
          problem.contains("expected ':'") && e.getContextMark() != null
              ? e.getContextMark()
              : e.getProblemMark();
      fault(
          place(mark),
          "this is not valid YAML: "
              + problem.replaceFirst("\\. \\(Do not use.*", "")
              + "."
              + hint(problem));
    } catch (YAMLException e) {
      fault(Span.at(file, 1, 1), unread(String.valueOf(e.getMessage())) + ".");
    }
    return Optional.empty();
  }

  private String unread(String cause) {
    if (cause.startsWith("Nesting Depth")) {
      return "this YAML is " + InputLimits.tooDeep(nesting);
    }
    return cause.startsWith("Number of aliases")
        ? "this YAML has more than "
            + MOST_ALIASES
            + " aliases of lists and mappings. Write some out"
        : "this cannot be read as YAML: " + cause;
  }

  /** Visits the fields of a mapping whose keys are names. An empty value is an empty mapping. */
  void forEach(Field mapping, Visitor visitor) throws MalformedValue {
    checkTag(mapping.value());
    if (mapping.value().getTag().equals(Tag.NULL)) {
      return;
    }
    if (!(mapping.value() instanceof MappingNode node)) {
      throw new MalformedValue(
          mapping.key()
              + " must hold 'name: value' pairs, each with a space after the colon and no dash before it.");
    }
    Map<String, Span> seen = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (NodeTuple tuple : node.getValue()) {
      Span place = place(tuple.getKeyNode().getStartMark());
      attempt(
          place,
          () -> {
            if (!(tuple.getKeyNode() instanceof ScalarNode key) || key.getValue().isBlank()) {
              throw new MalformedValue("a key must be a name.");
            }
            Span first = seen.putIfAbsent(key.getValue().strip(), place);
            if (first != null) {
              fault(
                  place,
                  "'"
                      + key.getValue()
                      + "' is given twice; the first is on line "
                      + first.line()
                      + ".");
            }
            visitor.visit(new Field(key.getValue().strip(), place, tuple.getValueNode()));
          });
    }
  }

  /** As {@link #forEach}, where each key must be one of {@code keys}. */
  void forEach(Field mapping, List<String> keys, Visitor visitor) throws MalformedValue {
    forEach(
        mapping,
        field -> {
          if (!keys.contains(field.key())) {
            throw new MalformedValue(
                field.key().endsWith(")")
                    ? "a value with a comma needs quotation marks inside braces."
                    : "the key " + Spelling.notAmong(field.key(), keys));
          }
          visitor.visit(field);
        });
  }

  /** Visits the items of a list, under the keys {@code key}, {@code key#2} and so on. */
  void forEachItem(Field list, Visitor visitor) throws MalformedValue {
    int number = 0;
    for (Field item : items(list)) {
      String key = list.key() + (++number == 1 ? "" : "#" + number);
      attempt(item.place(), () -> visitor.visit(new Field(key, item.place(), item.value())));
    }
  }

  /** The items of a list, each under the list's key. Anything else is a list of one. */
  List<Field> items(Field list) throws MalformedValue {
    checkTag(list.value());
    return list.value() instanceof SequenceNode sequence
        ? sequence.getValue().stream()
            .map(item -> new Field(list.key(), place(item.getStartMark()), item))
            .toList()
        : List.of(list);
  }

  /** The text of a field that has one value. */
  String text(Field field) throws MalformedValue {
    checkTag(field.value());
    if (!(field.value() instanceof ScalarNode scalar)) {
      throw new MalformedValue(
          "'" + field.key() + "' takes one value, not a list or further keys.");
    } else if (scalar.getValue().isBlank()) {
      throw new MalformedValue("'" + field.key() + "' has no value.");
    }
    return scalar.getValue().strip();
  }

  /** The texts of a field that has a list of values, or one with commas. */
  List<String> texts(Field field) throws MalformedValue {
    checkTag(field.value());
    if (!(field.value() instanceof SequenceNode list)) {
      return List.of(text(field).split("\\s*,\\s*", -1));
    }
    List<String> texts = new ArrayList<>();
    for (Node item : list.getValue()) {
      texts.add(text(new Field(field.key(), field.place(), item)));
    }
    return texts;
  }

  /** Something that may find a value malformed. */
  interface Attempt {
    void run() throws MalformedValue;
  }

  void attempt(Span place, Attempt attempt) {
    try {
      attempt.run();
    } catch (MalformedValue e) {
      fault(place, requireNonNull(e.getMessage()));
    }
  }

  int faultCount() {
    return faults.values().stream().mapToInt(Set::size).sum();
  }

  void requireNoFaults() throws ConfigException {
    if (faults.isEmpty()) {
      return;
    }
    StringBuilder message =
        new StringBuilder(
            file + " has " + (faultCount() == 1 ? "a fault:" : faultCount() + " faults:"));
    faults.forEach(
        (place, found) ->
            found.forEach(
                fault -> message.append("\n").append(place.location()).append(": ").append(fault)));
    throw new ConfigException(message.toString());
  }

  void fault(Span place, String message) {
    faults.computeIfAbsent(place, unused -> new LinkedHashSet<>()).add(message);
  }

  private static void checkTag(Node node) throws MalformedValue {
    if (!PLAIN_TAGS.contains(node.getTag())) {
      throw new MalformedValue("the tag " + node.getTag().getValue() + " has no meaning here.");
    }
  }

  private static String hint(String problem) {
    if (problem.contains("TAB")) {
      return " Indent with spaces.";
    }
    return problem.startsWith("mapping values")
        ? " Check the indentation, and put a name that holds ': ' in quotation marks."
        : "";
  }

  private Span place(Mark mark) {
    return Span.at(file, mark.getLine() + 1, mark.getColumn() + 1);
  }
}
