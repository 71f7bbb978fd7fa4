package rendez.cli.findings;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.Actor;
import rendez.solver.model.Entry;
import rendez.solver.model.Prediction;
import rendez.solver.model.Span;
import rendez.solver.model.Step;
import rendez.solver.simulate.Observation.Share;

/**
 * An accept statement that is called in the steady state.
 *
 * @param calls those to its entry
 * @param steps those of its body, at any depth
 */
record Rendezvous(
    Actor.Task server, Step.Accept accept, List<Prediction.Call> calls, Set<Span> steps) {
  static List<Rendezvous> all(Model model) {
    Map<Span, Rendezvous> all = new LinkedHashMap<>();
    Evidence.heaviest(
            model.program().actors().stream(), actor -> blocked(model, actor), Double.MIN_VALUE)
        .forEach(
            actor -> {
              for (Step step : model.steps(actor)) {
                if (actor instanceof Actor.Task task && step instanceof Step.Accept accept) {
                  Rendezvous one = of(model, task, accept);
                  if (!one.calls().isEmpty()) {
                    // Of the objects of one task type, the one that blocks most stands for all.
                    all.putIfAbsent(accept.span(), one);
                  }
                }
              }
            });
    return List.copyOf(all.values());
  }

  /** The entry, with its task. */
  String name() {
    return calls.get(0).site().qualifiedEntry();
  }

  /** Whether the server is at one of the steps of this body. */
  boolean holds(Share share) {
    Span span = place(share);
    return span != null && steps.contains(span);
  }

  /** The step that the server itself is at. */
  static @Nullable Span place(Share share) {
    if (share.nested() != null) {
      return share.nested().span();
    }
    return share.step() == null ? null : share.step().span();
  }

  private static Rendezvous of(Model model, Actor.Task task, Step.Accept accept) {
    List<String> names =
        task.entries().stream()
            .filter(entry -> entry.id().equals(accept.entry()))
            .map(Entry::name)
            .toList();
    return new Rendezvous(
        task,
        accept,
        model.callsTo(task.name()).stream()
            .filter(call -> names.contains(call.site().entry()))
            .toList(),
        model.steps(accept.body()).stream().map(Step::span).collect(Collectors.toSet()));
  }

  private static double blocked(Model model, Actor server) {
    return model.callsTo(server.name()).stream()
        .map(Model::figures)
        .mapToDouble(figures -> figures.throughput() * figures.delay())
        .sum();
  }
}
