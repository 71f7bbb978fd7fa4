package rendez.solver.graph;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A part of a computation that starts as one and ends as one (Kapelnikov 1987, section 3.2.3). */
public sealed interface Segment {

  /** One task. */
  record Task(Route route) implements Segment {}

  /** One after another. */
  record Sequence(List<Segment> parts) implements Segment {}

  /** Exactly one of the options, whose probabilities add up to 1. */
  record Choice(List<Option> options) implements Segment {}

  /** One way of a {@link Choice}. */
  record Option(double probability, Segment body) {}

  /** All at once, until the last has ended. */
  record Parallel(List<Branch> branches) implements Segment {}

  /** Like branches of a {@link Parallel}. */
  record Branch(int copies, Segment body) {}

  /** A fixed number of rounds. */
  record Loop(int rounds, Segment body) implements Segment {}

  /** One round, and after each another with a probability below 1. */
  record Repeat(double again, Segment body) implements Segment {}

  /** A computation control graph. It ends when nothing in it is running. */
  record Graph(List<Node> nodes) implements Segment {
    /** Whether a node needs one that does not stand before it, as in every loop. */
    boolean hasArcBack() {
      return IntStream.range(0, nodes.size())
          .anyMatch(node -> nodes.get(node).needs().sources().anyMatch(source -> source >= node));
    }
  }

  /**
   * A node of a {@link Graph}. Others name it by its position.
   *
   * @param starts whether it runs once at the start, whatever it needs
   * @param module where its operands are matched; null if that takes no time of its own
   */
  record Node(Segment body, boolean starts, Needs needs, Sends sends, @Nullable Memory module) {}

  /** A memory module of the synchronization subsystem, and what one operand packet costs there. */
  record Memory(String name, Route packet) {}

  static Segment nothing() {
    return new Sequence(List.of());
  }

  static Segment task(Route route) {
    return route.work() > 0 ? new Task(route) : nothing();
  }

  static Segment sequence(List<Segment> parts) {
    List<Segment> flat = new ArrayList<>();
    parts.forEach(
        part -> flat.addAll(part instanceof Sequence inner ? inner.parts() : List.of(part)));
    return flat.size() == 1 ? flat.get(0) : new Sequence(flat);
  }

  static Segment choice(List<Option> options) {
    List<Option> possible = options.stream().filter(option -> option.probability() > 0).toList();
    return possible.stream().map(Option::body).distinct().count() == 1
        ? possible.get(0).body()
        : new Choice(possible);
  }

  static Segment loop(int rounds, Segment body) {
    if (rounds == 0 || body.equals(nothing())) {
      return nothing();
    }
    return rounds == 1 ? body : new Loop(rounds, body);
  }

  /** Equal branches become copies of one, so that no method has to tell them apart. */
  static Segment parallel(List<Branch> branches) {
    Map<Segment, Long> copies = new LinkedHashMap<>();
    for (Branch branch : branches) {
      List<Branch> inner =
          branch.body() instanceof Parallel nested
              ? nested.branches()
              : List.of(new Branch(1, branch.body()));
      inner.forEach(
          one -> copies.merge(one.body(), (long) one.copies() * branch.copies(), Long::sum));
    }
    copies.remove(nothing());
    List<Branch> merged = new ArrayList<>();
    // What does not fit is far beyond what Computation takes.
    copies.forEach(
        (body, count) -> merged.add(new Branch((int) Math.min(count, Integer.MAX_VALUE), body)));
    if (merged.size() == 1 && merged.get(0).copies() == 1) {
      return merged.get(0).body();
    }
    return merged.isEmpty() ? nothing() : new Parallel(merged);
  }

  default List<Segment> children() {
    if (this instanceof Sequence sequence) {
      return sequence.parts();
    } else if (this instanceof Choice choice) {
      return choice.options().stream().map(Option::body).toList();
    } else if (this instanceof Parallel parallel) {
      return parallel.branches().stream().map(Branch::body).toList();
    } else if (this instanceof Graph graph) {
      return graph.nodes().stream().map(Node::body).toList();
    } else if (this instanceof Loop loop) {
      return List.of(loop.body());
    }
    return this instanceof Repeat repeat ? List.of(repeat.body()) : List.of();
  }

  /** It and all that it holds. */
  default Stream<Segment> all() {
    return Stream.concat(Stream.of(this), children().stream().flatMap(Segment::all));
  }
}
