package rendez.cli.config;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rendez.cli.config.YamlTree.Field;
import rendez.extractor.timing.MalformedValue;
import rendez.extractor.timing.Spelling;
import rendez.solver.graph.Needs;
import rendez.solver.graph.Segment;
import rendez.solver.graph.Sends;

/** Reads one control graph. An arc may be written at either end, or at both. */
final class ControlGraphReader {
  private static final List<String> NODE_KEYS = List.of("next", "after", "start", "module");

  /** A node as far as its own lines describe it. */
  private static final class Draft {
    final Field field;
    final Set<Integer> targets = new TreeSet<>();
    final Set<Integer> sources = new TreeSet<>();
    Map<String, Field> fields = Map.of();
    Segment body = Segment.nothing();
    Sends sends = ArcReader.NO_ARCS;
    Needs needs = ArcReader.NO_OPERANDS;

    Draft(Field field) {
      this.field = field;
    }
  }

  private final GraphValues values;
  private final MachineReader machine;
  private final SegmentReader segments;
  private final ArcReader arcs;
  private final Map<String, Integer> numbers = new LinkedHashMap<>();
  private final List<Draft> drafts = new ArrayList<>();

  ControlGraphReader(GraphValues values, MachineReader machine, SegmentReader segments) {
    this.values = values;
    this.machine = machine;
    this.segments = segments;
    this.arcs = new ArcReader(values, numbers);
  }

  Segment read(Field graph) throws MalformedValue {
    int faults = values.tree.faultCount();
    values
        .named(graph)
        .forEach(
            (name, field) -> {
              numbers.put(name, drafts.size());
              drafts.add(new Draft(field));
            });
    drafts.forEach(draft -> values.tree.attempt(draft.field.place(), () -> describe(draft)));
    if (values.tree.faultCount() > faults) {
      return Segment.nothing();
    }
    List<List<Integer>> senders =
        Stream.<List<Integer>>generate(ArrayList::new).limit(drafts.size()).toList();
    for (int node = 0; node < drafts.size(); node++) {
      for (int target : drafts.get(node).targets) {
        senders.get(target).add(node);
      }
    }
    for (int node = 0; node < drafts.size(); node++) {
      int target = node;
      values.tree.attempt(
          drafts.get(node).field.place(), () -> connect(target, senders.get(target)));
    }
    List<Segment.Node> nodes = drafts.stream().map(this::node).toList();
    if (values.tree.faultCount() == faults) {
      requireAllStart(nodes);
    }
    return new Segment.Graph(nodes);
  }

  private void describe(Draft draft) throws MalformedValue {
    draft.fields = segments.fields(draft.field, NODE_KEYS);
    draft.sends =
        values.read(
            draft.fields.get("next"),
            ArcReader.NO_ARCS,
            next -> arcs.all(List.of(next), draft.targets));
    draft.needs =
        values.read(
            draft.fields.get("after"),
            ArcReader.NO_OPERANDS,
            after -> arcs.needs(after, draft.sources));
    draft.body = segments.segment(draft.fields);
  }

  /** Gives each arc into a node the end that is not written. */
  private void connect(int node, List<Integer> senders) throws MalformedValue {
    Draft draft = drafts.get(node);
    if (!draft.fields.containsKey("after") && !senders.isEmpty()) {
      if (senders.size() > 1 && arcs.hasChance()) {
        throw new MalformedValue(
            "several arcs reach '%s'. Say whether it needs them all or any one, as in 'after: {any: [%s]}'."
                .formatted(
                    name(node),
                    senders.stream().map(this::name).collect(Collectors.joining(", "))));
      }
      draft.sources.addAll(senders);
      draft.needs =
          new Needs.All(senders.stream().<Needs>map(sender -> new Needs.From(sender, 1)).toList());
    }
    for (int sender : senders) {
      if (!draft.sources.contains(sender)) {
        throw new MalformedValue(
            "'%s' has an arc to '%s', whose 'after' does not name it."
                .formatted(name(sender), name(node)));
      }
    }
    for (int source : draft.sources) {
      Draft sender = drafts.get(source);
      if (!sender.targets.contains(node)) {
        Sends.Weighted arc = new Sends.Weighted(1, new Sends.To(node));
        sender.sends =
            new Sends.All(
                Stream.concat(((Sends.All) sender.sends).parts().stream(), Stream.of(arc))
                    .toList());
      }
    }
  }

  private Segment.Node node(Draft draft) {
    boolean starts =
        values.parse(draft.fields.get("start"), draft.sources.isEmpty(), ControlGraphReader::truth);
    List<Segment.Memory> modules = List.copyOf(machine.modules.values());
    Field module = draft.fields.get("module");
    if (module == null && modules.size() > 1 && !draft.sources.isEmpty()) {
      values.tree.fault(
          draft.field.place(),
          "'" + draft.field.key() + "' needs a 'module', since the machine has several.");
    }
    Optional<Segment.Memory> memory =
        values.parse(
            module,
            modules.stream().findFirst(),
            name -> Optional.of(GraphValues.find(machine.modules, "module", name)));
    return new Segment.Node(draft.body, starts, draft.needs, draft.sends, memory.orElse(null));
  }

  private void requireAllStart(List<Segment.Node> nodes) throws MalformedValue {
    if (nodes.stream().noneMatch(Segment.Node::starts)) {
      throw new MalformedValue(
          nodes.isEmpty()
              ? "the graph has no nodes."
              : "an arc reaches every node, so none starts. Mark the first with 'start: true'.");
    }
    Set<Integer> reached = new HashSet<>();
    Deque<Integer> open =
        IntStream.range(0, nodes.size()).boxed().collect(Collectors.toCollection(ArrayDeque::new));
    for (int node = 0; node < nodes.size(); node++) {
      for (int source : drafts.get(node).sources) {
        drafts.get(source).targets.add(node);
      }
    }
    while (!open.isEmpty()) {
      int node = open.pop();
      if (!reached.contains(node)
          && (nodes.get(node).starts() || nodes.get(node).needs().isMetBy(reached))) {
        reached.add(node);
        open.addAll(drafts.get(node).targets);
      }
    }
    IntStream.range(0, nodes.size())
        .filter(node -> !reached.contains(node))
        .limit(1)
        .forEach(
            node ->
                values.tree.fault(
                    drafts.get(node).field.place(),
                    "'"
                        + name(node)
                        + "' can never start: it waits for a node that cannot run before it. The head of a loop needs 'after: {any: [...]}'."));
  }

  private String name(int node) {
    return drafts.get(node).field.key();
  }

  private static boolean truth(String text) throws MalformedValue {
    if (!text.matches("(?i)true|false|yes|no")) {
      throw new MalformedValue(Spelling.notAmong(text, List.of("true", "false")));
    }
    return text.matches("(?i)true|yes");
  }
}
