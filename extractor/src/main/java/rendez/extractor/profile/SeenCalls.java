package rendez.extractor.profile;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import rendez.extractor.profile.Profile.Runner;
import rendez.extractor.timing.Measurements;
import rendez.solver.model.Actor;
import rendez.solver.model.CallSite;
import rendez.solver.model.Program;
import rendez.solver.model.Rows;
import rendez.solver.model.Span;

/** Gives each row of calls what the profiles saw of it. */
final class SeenCalls {
  private SeenCalls() {}

  static Map<CallSite, ProfileFit.Seen> of(
      Program program, Pool<Reading.Blocking> pool, double seconds) {
    Map<String, Actor> actors = new HashMap<>();
    program.actors().forEach(actor -> actors.put(actor.name(), actor));
    Map<Span, List<CallSite>> statements = new LinkedHashMap<>();
    for (CallSite site : new Rows(program).calls().keySet()) {
      Span span = requireNonNull(site.span());
      statements.computeIfAbsent(span.start(), s -> new ArrayList<>()).add(site);
    }
    Map<CallSite, ProfileFit.Seen> seen = new LinkedHashMap<>();
    statements.forEach(
        (start, rows) -> {
          Map<Runner, Reading.Blocking> readings =
              pool.has(start) ? pool.readings(start) : Map.of();
          Map<CallSite, Set<Runner>> runners = new LinkedHashMap<>();
          rows.forEach(
              row ->
                  runners.put(
                      row, runners(requireNonNull(actors.get(row.caller())), readings.keySet())));
          runners.forEach(
              (row, own) ->
                  own.stream()
                      .map(runner -> requireNonNull(readings.get(runner)))
                      .reduce(Reading.Blocking::plus)
                      .ifPresent(
                          all ->
                              seen.put(
                                  row,
                                  new ProfileFit.Seen(
                                      all,
                                      isShared(own, runners.values())
                                          ? null
                                          : Double.valueOf((double) all.count() / seconds)))));
        });
    return seen;
  }

  private static boolean isShared(Set<Runner> own, Collection<Set<Runner>> all) {
    return all.stream().filter(other -> !Collections.disjoint(own, other)).count() > 1;
  }

  /** Which of the tasks that ran a statement make up the row {@code caller}. */
  private static Set<Runner> runners(Actor caller, Set<Runner> ran) {
    if (!(caller instanceof Actor.Task task)) {
      return ran;
    } else if (task.kind() == Actor.Kind.ENVIRONMENT) {
      return keep(ran, Runner.ENVIRONMENT::equals);
    }
    String type = Measurements.simpleName(task.type());
    Set<Runner> ofType = keep(ran, runner -> Measurements.simpleName(runner.body()).equals(type));
    Set<Runner> named =
        keep(ofType, runner -> runner.object().equals(Measurements.simpleName(task.name())));
    return named.isEmpty() ? ofType : named;
  }

  private static Set<Runner> keep(Set<Runner> runners, Predicate<Runner> test) {
    return runners.stream().filter(test).collect(Collectors.toCollection(TreeSet::new));
  }
}
