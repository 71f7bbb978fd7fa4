package rendez.solver.graph;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.SizingException;

/** Makes the {@link Net} of a segment, back to front. */
final class NetBuilder {
  private static final int MOST_NODES = 50_000;
  private static final int MOST_OUTCOMES = 4096;

  private final List<Net.Node> nodes = new ArrayList<>();
  private final List<Integer> owners = new ArrayList<>();
  private final List<Net.Region> regions = new ArrayList<>();
  private int region = Net.NO_REGION;
  private int copies = 1;

  private NetBuilder() {}

  static Net of(Segment segment) throws SizingException {
    NetBuilder builder = new NetBuilder();
    int entry = builder.build(segment, builder.gate(1, Map.of(Counts.NONE, 1.0)));
    return new Net(builder.nodes, builder.owners, builder.regions, entry);
  }

  /** Gives the place where a token starts the segment. At its end, {@code then} gets one. */
  private int build(Segment segment, int then) throws SizingException {
    if (segment instanceof Segment.Task task) {
      return node(task.route(), true, 1, certainly(then));
    } else if (segment instanceof Segment.Choice choice) {
      Map<Counts, Double> outcomes = new LinkedHashMap<>();
      for (Segment.Option option : choice.options()) {
        outcomes.merge(token(build(option.body(), then)), option.probability(), Double::sum);
      }
      return gate(1, outcomes);
    } else if (segment instanceof Segment.Repeat repeat) {
      Map<Counts, Double> outcomes = new LinkedHashMap<>();
      int entry = build(repeat.body(), gate(1, outcomes));
      outcomes.put(token(entry), repeat.again());
      outcomes.put(token(then), 1 - repeat.again());
      return entry;
    } else if (segment instanceof Segment.Parallel parallel) {
      return parallel(parallel, then);
    } else if (segment instanceof Segment.Graph graph) {
      return graph(graph, then);
    }
    List<Segment> parts =
        segment instanceof Segment.Loop loop
            ? Collections.nCopies(loop.rounds(), loop.body())
            : segment.children();
    int next = then;
    for (int i = parts.size() - 1; i >= 0; i--) {
      next = build(parts.get(i), next);
    }
    return next;
  }

  /** Copies that join nothing are tokens in one branch, so that they are never told apart. */
  private int parallel(Segment.Parallel parallel, int then) throws SizingException {
    int join =
        gate(parallel.branches().stream().mapToInt(Segment.Branch::copies).sum(), certainly(then));
    Counts starts = Counts.NONE;
    for (Segment.Branch branch : parallel.branches()) {
      boolean joins =
          branch
              .body()
              .all()
              .anyMatch(s -> s instanceof Segment.Parallel || s instanceof Segment.Graph);
      copies = joins ? 1 : branch.copies();
      for (int i = 0; i < (joins ? branch.copies() : 1); i++) {
        starts = starts.plus(build(branch.body(), join), copies);
      }
      copies = 1;
    }
    return gate(1, Map.of(starts, 1.0));
  }

  private int graph(Segment.Graph graph, int then) throws SizingException {
    Net.Region inside = new Net.Region(region, new ArrayList<>(), then);
    region = regions.size();
    regions.add(inside);
    Map<List<Integer>, Integer> arcs = new HashMap<>();
    Map<Integer, Segment.Memory> modules = new HashMap<>();
    List<Map<Counts, Double>> endings = new ArrayList<>();
    Counts starts = Counts.NONE;
    for (Segment.Node node : graph.nodes()) {
      int target = endings.size();
      endings.add(new LinkedHashMap<>());
      int entry = build(node.body(), gate(1, endings.get(target)));
      starts = node.starts() ? starts.plus(entry, 1) : starts;
      int first = owners.size();
      Needs needs =
          node.needs()
              .renumbered(
                  source -> arcs.computeIfAbsent(List.of(source, target), unused -> place()));
      for (int place = first; place < owners.size(); place++) {
        inside.operands().add(place);
        if (node.module() != null) {
          modules.put(place, node.module());
        }
      }
      add(new Net.Node(null, false, needs, certainly(entry), region, 1));
    }
    Map<Counts, Integer> packets = new HashMap<>();
    for (int source = 0; source < endings.size(); source++) {
      for (Map.Entry<Counts, Double> outcome :
          outcomes(graph.nodes().get(source).sends(), source, arcs).entrySet()) {
        endings.get(source).put(packed(outcome.getKey(), modules, packets), outcome.getValue());
      }
    }
    int entry = gate(1, Map.of(starts, 1.0));
    region = inside.outer();
    return entry;
  }

  /** The feasible subsets of a node's arcs (section 4.2.1). */
  private static Map<Counts, Double> outcomes(
      Sends sends, int source, Map<List<Integer>, Integer> arcs) throws SizingException {
    if (sends instanceof Sends.To to) {
      return certainly(requireNonNull(arcs.get(List.of(source, to.target()))));
    }
    boolean all = sends instanceof Sends.All;
    Map<Counts, Double> result = all ? Map.of(Counts.NONE, 1.0) : new LinkedHashMap<>();
    for (Sends.Weighted part :
        sends instanceof Sends.All and ? and.parts() : ((Sends.One) sends).parts()) {
      Map<Counts, Double> own =
          all ? new LinkedHashMap<>(Map.of(Counts.NONE, 1 - part.probability())) : result;
      outcomes(part.sends(), source, arcs)
          .forEach((tokens, p) -> own.merge(tokens, p * part.probability(), Double::sum));
      own.values().removeIf(p -> p == 0);
      if ((long) own.size() * (all ? result.size() : 1) > MOST_OUTCOMES) {
        throw new SizingException(
            "the arcs of one node can be enabled in more than " + MOST_OUTCOMES + " ways.");
      }
      result = all ? Counts.convolve(result, own) : result;
    }
    return result;
  }

  /** Black Box A of section 3.1: the operands for one memory module go there in one packet. */
  private Counts packed(
      Counts operands, Map<Integer, Segment.Memory> modules, Map<Counts, Integer> packets)
      throws SizingException {
    Map<Segment.Memory, Counts> contents = new LinkedHashMap<>();
    Counts sent = Counts.NONE;
    for (int i = 0; i < operands.size(); i++) {
      Segment.Memory module = modules.get(operands.key(i));
      Counts operand = Counts.NONE.plus(operands.key(i), operands.count(i));
      if (module == null || module.packet().work() == 0) {
        sent = sent.plus(operand);
      } else {
        contents.merge(module, operand, Counts::plus);
      }
    }
    for (Map.Entry<Segment.Memory, Counts> packet : contents.entrySet()) {
      Integer place = packets.get(packet.getValue());
      if (place == null) {
        place = node(packet.getKey().packet(), false, 1, Map.of(packet.getValue(), 1.0));
        packets.put(packet.getValue(), place);
      }
      sent = sent.plus(place, 1);
    }
    return sent;
  }

  private int gate(int tokens, Map<Counts, Double> outcomes) throws SizingException {
    return node(null, false, tokens, outcomes);
  }

  /** Adds a node that takes so many tokens from a place of its own, and gives that place. */
  private int node(@Nullable Route route, boolean isTask, int tokens, Map<Counts, Double> outcomes)
      throws SizingException {
    int place = place();
    add(new Net.Node(route, isTask, new Needs.From(place, tokens), outcomes, region, copies));
    return place;
  }

  /** A place of the node that is added next. */
  private int place() {
    owners.add(nodes.size());
    return owners.size() - 1;
  }

  private void add(Net.Node node) throws SizingException {
    if (nodes.size() == MOST_NODES) {
      throw new SizingException(
          "with its loops and copies written out, a parallel part has more than "
              + MOST_NODES
              + " nodes.");
    }
    nodes.add(node);
  }

  private static Counts token(int place) {
    return Counts.NONE.plus(place, 1);
  }

  private static Map<Counts, Double> certainly(int place) {
    return Map.of(token(place), 1.0);
  }
}
