package rendez.solver.simulate;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What lies around a step that is being compiled.
 *
 * @param from the name of the entry whose accept or body it is in
 * @param busy whether a sleep here keeps its task from other work
 * @param instant whether it prepares a barrier, and so takes no time and calls nobody
 * @param looping whether it is inside a loop or routine, so that a loop here is no main loop
 */
record Nesting(
    @Nullable Layer innermost,
    @Nullable String from,
    boolean busy,
    boolean instant,
    boolean looping) {
  /**
   * One enclosing construct.
   *
   * @param label that of a block, or {@link #SERVICE} for an accept or entry body
   * @param after what follows a block
   * @param exit gives the instructions that leave the construct early and go on with its argument
   */
  record Layer(
      @Nullable String label,
      @Nullable Instruction after,
      UnaryOperator<Instruction> exit,
      @Nullable Layer outer) {}

  static final String SERVICE = "";

  Nesting inBlock(String label, Instruction after, UnaryOperator<Instruction> exit) {
    return new Nesting(new Layer(label, after, exit, innermost), from, busy, instant, looping);
  }

  Nesting leftBy(UnaryOperator<Instruction> exit) {
    return new Nesting(new Layer(null, null, exit, innermost), from, busy, instant, looping);
  }

  Nesting serving(String entry, Instruction after, UnaryOperator<Instruction> exit) {
    return new Nesting(new Layer(SERVICE, after, exit, innermost), entry, true, instant, true);
  }

  Nesting inLoop() {
    return new Nesting(innermost, from, busy, instant, true);
  }

  Nesting whileBusy() {
    return new Nesting(innermost, from, true, instant, looping);
  }

  Nesting inRoutine() {
    return new Nesting(null, from, busy, instant, true);
  }

  /** The innermost construct with this label. */
  @Nullable Layer find(String label) {
    Layer layer = innermost;
    while (layer != null && !label.equals(layer.label())) {
      layer = layer.outer();
    }
    return layer;
  }

  /** The instructions that leave everything inside {@code target}, and go on with {@code next}. */
  Instruction unwindTo(Layer target, Instruction next) {
    List<Layer> crossed = new ArrayList<>();
    for (Layer layer = innermost;
        layer != null && !Objects.equals(layer.label(), target.label());
        layer = layer.outer()) {
      crossed.add(0, layer);
    }
    Instruction first = next;
    for (Layer layer : crossed) {
      first = layer.exit().apply(first);
    }
    return first;
  }
}
