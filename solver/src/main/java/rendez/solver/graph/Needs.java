package rendez.solver.graph;

import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The operands that start a node: D(i) of Kapelnikov 1987, section 3.2.1. */
public sealed interface Needs {
  /** So many operands from one source. */
  record From(int source, int count) implements Needs {}

  /** AND. */
  record All(List<Needs> parts) implements Needs {}

  /** OR: each operand starts the node anew. With no parts, nothing does. */
  record Any(List<Needs> parts) implements Needs {}

  /** A race: the first operand starts the node, and those of the other sources are used up. */
  record First(List<Integer> rivals) implements Needs {}

  default IntStream sources() {
    if (this instanceof From from) {
      return IntStream.of(from.source());
    } else if (this instanceof First first) {
      return first.rivals().stream().mapToInt(Integer::intValue);
    }
    return (this instanceof All all ? all.parts() : ((Any) this).parts())
        .stream().flatMapToInt(Needs::sources);
  }

  /** Whether operands from these sources can start the node. */
  default boolean isMetBy(Set<Integer> sources) {
    if (this instanceof From from) {
      return sources.contains(from.source());
    } else if (this instanceof First first) {
      return first.rivals().stream().anyMatch(sources::contains);
    } else if (this instanceof All all) {
      return all.parts().stream().allMatch(part -> part.isMetBy(sources));
    }
    return ((Any) this).parts().stream().anyMatch(part -> part.isMetBy(sources));
  }

  /** The same with other numbers for the sources. */
  default Needs renumbered(IntUnaryOperator number) {
    if (this instanceof From from) {
      return new From(number.applyAsInt(from.source()), from.count());
    } else if (this instanceof First first) {
      return new First(first.rivals().stream().map(number::applyAsInt).toList());
    } else if (this instanceof All all) {
      return new All(all.parts().stream().map(part -> part.renumbered(number)).toList());
    }
    return new Any(((Any) this).parts().stream().map(part -> part.renumbered(number)).toList());
  }
}
