package rendez.solver.graph;

import java.util.List;

/** The arcs that a node enables when it ends: E(i) of Kapelnikov 1987, section 3.2.1. */
public sealed interface Sends {
  /** One arc. */
  record To(int target) implements Sends {}

  /** AND: each with its own probability, whatever the others do. */
  record All(List<Weighted> parts) implements Sends {}

  /** EXCLUSIVE-OR: exactly one. */
  record One(List<Weighted> parts) implements Sends {}

  /** An arc or a union of arcs, and its weight. */
  record Weighted(double probability, Sends sends) {}
}
