package rendez.extractor.occam.network;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import rendez.solver.model.Entry;
import rendez.solver.model.Span;

/** Makes each channel an entry of the rows that input from it. */
final class Inlets {
  /** The channels of one declaration that one row inputs from. */
  static final class Inlet {
    final String id;
    final Channels.Group group;

    /** The entry's parameters, by their place in a message. */
    final Map<String, String> parameters = new TreeMap<>();

    final Map<Integer, Set<Integer>> channelsByInstance = new TreeMap<>();
    final Span span;
    boolean answers;
    boolean oneQueue;
    int members = 1;

    Inlet(String id, Channels.Group group, Span span) {
      this.id = id;
      this.group = group;
      this.span = span;
    }
  }

  private final Channels channels;
  private final Map<String, Map<Channels.Group, Inlet>> byRow = new LinkedHashMap<>();
  private final Map<Port, Inlet> byFamily = new HashMap<>();
  private final Map<Integer, List<Port>> ports = new TreeMap<>();

  /** Each port, by the same with its channel in place of its member. */
  private final Map<Port, Port> own = new HashMap<>();

  Inlets(Sketch sketch) {
    channels = sketch.channels();
    sketch.uses.values().stream().filter(use -> use.kind.receives()).forEach(this::add);
    Map<Integer, Integer> rows = new HashMap<>();
    for (Inlet inlet : byFamily.values()) {
      all(inlet).forEach(channel -> rows.merge(channel, 1, Integer::sum));
    }
    byRow.forEach(
        (row, inlets) ->
            inlets
                .values()
                .forEach(inlet -> number(row, inlet, c -> rows.getOrDefault(c, 0) == 1)));
  }

  /** Where a channel may be received. */
  List<Port> ports(int number) {
    return ports.getOrDefault(channels.identity(number), List.of());
  }

  /** Where one instance receives a channel. */
  Optional<Port> port(Row row, int instance, int number) {
    int channel = channels.identity(number);
    Inlet inlet = byRow.getOrDefault(row.name(), Map.of()).get(channels.group(channel));
    return inlet == null
        ? Optional.empty()
        : Optional.ofNullable(
            own.get(new Port(row.name(), inlet.id, inlet.oneQueue ? 0 : instance, channel)));
  }

  /** The channels that have several receivers and no queue in common. */
  List<Integer> contested() {
    return ports.keySet().stream().filter(channel -> ports(channel).size() > 1).toList();
  }

  Inlet inlet(String actor, String entry) {
    return requireNonNull(byFamily.get(new Port(actor, entry, 0, 0)));
  }

  List<Entry> entries(Row row) {
    return byRow.getOrDefault(row.name(), Map.of()).values().stream()
        .map(
            inlet ->
                StepShapes.entry(
                    inlet.id,
                    inlet.group.name(),
                    inlet.span,
                    inlet.members,
                    List.copyOf(inlet.parameters.values()),
                    inlet.oneQueue))
        .toList();
  }

  private void add(Use use) {
    Row row = use.row();
    use.numbers.forEach(
        (instance, numbers) -> {
          for (int number : numbers) {
            int channel = channels.identity(number);
            Inlet inlet = inlet(row, channels.group(channel));
            inlet
                .channelsByInstance
                .computeIfAbsent(instance, unused -> new TreeSet<>())
                .add(channel);
            inlet.answers |= use.kind == Use.Kind.ANSWER;
            for (String place : use.received.keySet()) {
              inlet.parameters.computeIfAbsent(
                  place,
                  unused ->
                      row.memory().declare(row.name() + "." + inlet.id + "." + place, row.size()));
            }
          }
        });
  }

  private Inlet inlet(Row row, Channels.Group group) {
    Map<Channels.Group, Inlet> inlets =
        byRow.computeIfAbsent(row.name(), unused -> new LinkedHashMap<>());
    Inlet inlet = inlets.get(group);
    if (inlet == null) {
      long namesakes =
          inlets.keySet().stream().filter(one -> one.name().equals(group.name())).count();
      inlet =
          new Inlet(
              group.name() + (namesakes == 0 ? "" : "#" + (namesakes + 1)), group, group.span());
      inlets.put(group, inlet);
      byFamily.put(new Port(row.name(), inlet.id, 0, 0), inlet);
    }
    return inlet;
  }

  private void number(String row, Inlet inlet, Predicate<Integer> onlyHere) {
    Set<Integer> all = all(inlet);
    inlet.oneQueue =
        !inlet.answers
            && all.stream().allMatch(onlyHere)
            && all.size() < inlet.channelsByInstance.values().stream().mapToInt(Set::size).sum();
    (inlet.oneQueue ? Map.of(0, all) : inlet.channelsByInstance)
        .forEach(
            (instance, its) -> {
              int member = 0;
              for (int channel : its) {
                Port port = new Port(row, inlet.id, instance, member++);
                ports.computeIfAbsent(channel, unused -> new ArrayList<>()).add(port);
                own.put(new Port(row, inlet.id, instance, channel), port);
              }
              inlet.members = Math.max(inlet.members, member);
            });
  }

  private static Set<Integer> all(Inlet inlet) {
    Set<Integer> all = new TreeSet<>();
    inlet.channelsByInstance.values().forEach(all::addAll);
    return all;
  }
}
