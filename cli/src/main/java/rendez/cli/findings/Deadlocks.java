package rendez.cli.findings;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import rendez.solver.model.CallSite;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Span;

/** The deadlocks that the simulation ran into: one finding for each set of waiting calls. */
final class Deadlocks {
  private Deadlocks() {}

  static List<Finding> find(Model model) {
    List<Finding> found = new ArrayList<>();
    for (FindingKind kind : List.of(FindingKind.DEADLOCK, FindingKind.POSSIBLE_DEADLOCK)) {
      List<Diagnostic> told = model.diagnostics(kind.id());
      // The story of one stuck call names the places of the others that it waits for.
      Map<Set<Span>, Diagnostic> stories = new LinkedHashMap<>();
      for (Diagnostic story : told) {
        Set<Span> places = new TreeSet<>(Set.of(requireNonNull(story.span())));
        told.stream()
            .map(other -> requireNonNull(other.span()))
            .filter(span -> story.message().contains(" waits at " + span.location() + " for "))
            .forEach(places::add);
        stories.putIfAbsent(places, story);
      }
      stories.forEach(
          (places, story) ->
              found.add(
                  kind.found(
                      requireNonNull(story.span()),
                      subject(model, places),
                      story.message(),
                      List.copyOf(places),
                      null)));
    }
    return found;
  }

  private static String subject(Model model, Set<Span> places) {
    Set<CallSite> stalled = requireNonNull(model.prediction().simulation()).stalled();
    return stalled.stream()
        .filter(site -> site.span() != null && places.contains(site.span()))
        .map(Words::call)
        .distinct()
        .sorted()
        .collect(Collectors.joining(", "));
  }
}
