package rendez.cli.findings;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import rendez.solver.model.Actor;
import rendez.solver.model.Operation;
import rendez.solver.model.Span;
import rendez.solver.model.Step;

/** A delay or entry call inside a protected action, which is a bounded error (RM 9.5.1). */
final class BlockingInProtected {
  private BlockingInProtected() {}

  static List<Finding> find(Evidence evidence) {
    Model model = evidence.model();
    Set<String> called =
        model.prediction().calls().stream()
            .map(call -> call.site().qualifiedEntry())
            .collect(Collectors.toSet());
    Map<Span, Finding> found = new TreeMap<>();
    for (Actor actor : model.program().actors()) {
      for (Operation operation :
          actor instanceof Actor.Protected object ? object.operations() : List.<Operation>of()) {
        String name = actor.name() + "." + operation.entry().name();
        for (Step step : called.contains(name) ? model.steps(operation.body()) : List.<Step>of()) {
          if (evidence.mayBlock(step)) {
            found.putIfAbsent(step.span(), finding(name, operation, step));
          }
        }
      }
    }
    return List.copyOf(found.values());
  }

  private static Finding finding(String name, Operation operation, Step step) {
    return FindingKind.BLOCKING_IN_PROTECTED.found(
        step.span(),
        name,
        ("%s %s while it holds the lock, so every other caller waits too. Blocking in a protected"
                + " action may raise Program_Error; do it before or after the call.")
            .formatted(name, Words.blocking(step)),
        List.of(operation.entry().span()),
        null);
  }
}
