package rendez.extractor.ada.lower;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import rendez.extractor.ada.semantic.Action;
import rendez.extractor.ada.semantic.Code;
import rendez.extractor.ada.semantic.Label;

/**
 * The constructs around a point in a body that a jump or exception could leave, innermost first.
 */
record Flow(Construct construct, @Nullable Flow outer) {
  /** One of them. */
  sealed interface Construct {}

  /** A block that a jump to {@code label} leaves. */
  record Exit(Label label, String block) implements Construct {}

  /** A loop, and the probability to guess for a way out of it. */
  record Repetition(double exitGuess) implements Construct {}

  /** Exception handlers, each of which starts where its block ends. */
  record Handlers(List<Code.Handler> handlers, List<String> blocks) implements Construct {}

  /**
   * A body or block.
   *
   * @param unstarted the declared objects whose tasks wait to be activated
   */
  record Scope(String master, List<Place> unstarted, List<Action> finalizers)
      implements Construct {}

  /** The end of a subprogram, accept or task body, past which an exception is not followed. */
  record Boundary(String block, boolean task) implements Construct {}

  Flow inside(Construct inner) {
    return new Flow(inner, this);
  }

  Scope scope() {
    return construct instanceof Scope scope ? scope : requireNonNull(outer).scope();
  }

  /** The constructs from here outward, up to and including the first that {@code last} accepts. */
  List<Flow> upTo(Predicate<Construct> last) {
    List<Flow> crossed = new ArrayList<>();
    for (Flow flow = this; flow != null; flow = flow.outer) {
      crossed.add(flow);
      if (last.test(flow.construct)) {
        return crossed;
      }
    }
    return List.of();
  }

  List<Flow> upTo(Label label) {
    return upTo(construct -> construct instanceof Exit exit && exit.label() == label);
  }
}
