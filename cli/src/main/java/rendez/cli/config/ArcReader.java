package rendez.cli.config;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import rendez.cli.config.YamlTree.Field;
import rendez.extractor.timing.MalformedValue;
import rendez.extractor.timing.Quantities;
import rendez.solver.graph.Needs;
import rendez.solver.graph.Sends;

/**
 * Reads the {@code next} and {@code after} of a graph's nodes, and notes the nodes that they name.
 */
final class ArcReader {
  private static final List<String> SEND_KINDS = List.of("to", "all", "one");
  private static final List<String> SEND_KEYS = List.of("to", "all", "one", "probability");
  private static final List<String> NEED_KINDS = List.of("all", "any", "first");
  static final Sends NO_ARCS = new Sends.All(List.of());
  static final Needs NO_OPERANDS = new Needs.Any(List.of());

  private final GraphValues values;
  private final Map<String, Integer> numbers;
  private boolean byChance;

  ArcReader(GraphValues values, Map<String, Integer> numbers) {
    this.values = values;
    this.numbers = numbers;
  }

  /** Whether an arc is left to chance, so that it matters how a node joins its operands. */
  boolean hasChance() {
    return byChance;
  }

  Sends all(List<Field> items, Set<Integer> named) {
    return new Sends.All(
        weighted(items, named).stream()
            .map(
                part ->
                    Double.isNaN(part.probability()) ? new Sends.Weighted(1, part.sends()) : part)
            .toList());
  }

  /** A probability that is not given is NaN. */
  private List<Sends.Weighted> weighted(List<Field> items, Set<Integer> named) {
    return items.stream()
        .map(
            item ->
                values.read(
                    item, new Sends.Weighted(Double.NaN, NO_ARCS), own -> weighted(own, named)))
        .toList();
  }

  private Sends.Weighted weighted(Field item, Set<Integer> named) throws MalformedValue {
    Map<String, Field> fields =
        item.isMapping() ? values.fields(item, SEND_KEYS) : Map.of("to", item);
    double probability =
        values.parse(fields.get("probability"), Double.NaN, Quantities::probability);
    byChance |= probability < 1 || fields.containsKey("one");
    Field arcs = GraphValues.oneOf(fields, SEND_KINDS);
    if (fields.containsKey("one")) {
      List<Sends.Weighted> parts = weighted(values.items(arcs), named);
      List<Double> shares =
          GraphValues.shares(parts.stream().map(Sends.Weighted::probability).toList());
      return new Sends.Weighted(
          probability,
          new Sends.One(
              IntStream.range(0, parts.size())
                  .mapToObj(i -> new Sends.Weighted(shares.get(i), parts.get(i).sends()))
                  .toList()));
    }
    return new Sends.Weighted(
        probability,
        arcs.isList() || arcs.isMapping()
            ? all(values.tree.items(arcs), named)
            : new Sends.To(number(arcs, named)));
  }

  Needs needs(Field after, Set<Integer> named) throws MalformedValue {
    if (!after.isList() && !after.isMapping()) {
      return new Needs.From(number(after, named), 1);
    }
    Field kind =
        after.isList() ? after : GraphValues.oneOf(values.fields(after, NEED_KINDS), NEED_KINDS);
    if (after.isList() && after.key().equals("after") && values.tree.items(after).isEmpty()) {
      return NO_OPERANDS;
    }
    List<Field> items = values.items(kind);
    if (after.isMapping() && kind.key().equals("first")) {
      return new Needs.First(
          items.stream()
              .map(item -> values.read(item, 0, own -> number(own, named)))
              .distinct()
              .toList());
    }
    List<Needs> parts =
        items.stream()
            .map(item -> values.read(item, NO_OPERANDS, own -> needs(own, named)))
            .distinct()
            .toList();
    return after.isMapping() && kind.key().equals("any")
        ? new Needs.Any(parts)
        : new Needs.All(parts);
  }

  private int number(Field name, Set<Integer> named) throws MalformedValue {
    int number = GraphValues.find(numbers, "node", values.tree.text(name));
    named.add(number);
    return number;
  }
}
