package rendez.extractor.ada.resolve;

import java.util.HashMap;
import java.util.Map;
import rendez.extractor.source.FileFault;
import rendez.extractor.source.InputLimits;
import rendez.solver.model.Span;

/**
 * Counts the instances that each instantiation outside a generic expands to. Generics that each
 * instantiate the next twice would fill the memory, and two that instantiate each other never end.
 */
final class Expansions {
  /** An instantiation outside any generic. */
  private static final class Root {
    final Span span;
    int instances;

    Root(Span span) {
      this.span = span;
    }
  }

  private record Instance(Root root, int depth) {}

  private final InputLimits limits;
  private final Map<Region, Instance> byFormals = new HashMap<>();

  Expansions(InputLimits limits) {
    this.limits = limits;
  }

  /** Counts the instance that has these formals, and is made at {@code span} in {@code site}. */
  void count(Region formals, Scope site, Span span) {
    Instance around = null;
    for (Scope scope = site; scope != null && around == null; scope = scope.outer()) {
      around = byFormals.get(scope.region());
    }
    Instance instance =
        around == null
            ? new Instance(new Root(span), 1)
            : new Instance(around.root(), around.depth() + 1);
    Root root = instance.root();
    if (++root.instances > limits.generics()) {
      throw FileFault.pastLimit(
          root.span,
          "This instantiation expands to too many others. "
              + InputLimits.past(limits.generics(), "instances", "--max-generics"));
    } else if (instance.depth() > limits.nesting()) {
      throw FileFault.pastLimit(
          root.span,
          "Generics may instantiate each other without end here: their instances are "
              + InputLimits.tooDeep(limits.nesting()));
    }
    byFormals.put(formals, instance);
  }
}
