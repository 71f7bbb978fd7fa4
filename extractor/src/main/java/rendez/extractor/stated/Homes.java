package rendez.extractor.stated;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import rendez.solver.model.Actor;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Link;
import rendez.solver.model.LinkMap;
import rendez.solver.model.Processor;
import rendez.solver.model.Program;
import rendez.solver.model.Span;
import rendez.solver.model.Wiring;

/** Gives each protected object that is not placed the processor of its callers. */
final class Homes {
  private final Program program;
  private final LinkMap map;
  private final Map<String, Map<String, Span>> callers;
  private final Consumer<Diagnostic> problems;
  private final Map<String, Actor> actors = new HashMap<>();
  private final Map<String, Integer> seats = new HashMap<>();

  private Homes(
      Program program,
      List<Link> links,
      Map<String, Map<String, Span>> callers,
      Consumer<Diagnostic> problems) {
    this.program = program;
    this.map = new LinkMap(program, new Wiring(links, List.of()));
    this.callers = callers;
    this.problems = problems;
    program.actors().forEach(actor -> actors.put(actor.name(), actor));
  }

  /** {@code stated} has the processor of each object that is placed. */
  static List<Wiring.Home> of(
      Program program,
      List<Link> links,
      Map<String, Map<String, Span>> callers,
      Map<String, String> stated,
      Consumer<Diagnostic> problems) {
    Homes homes = new Homes(program, links, callers, problems);
    List<String> names = program.processors().stream().map(Processor::name).toList();
    stated.forEach((object, processor) -> homes.seats.put(object, names.indexOf(processor)));
    return program.actors().stream()
        .filter(actor -> actor instanceof Actor.Protected && homes.seat(actor) >= 0)
        .map(actor -> new Wiring.Home(actor.name(), names.get(homes.seat(actor))))
        .toList();
  }

  private int seat(Actor object) {
    // The placeholder ends a ring of calls after one turn.
    Integer seat = seats.putIfAbsent(object.name(), -1);
    if (seat == null) {
      seat = choose(object);
      seats.put(object.name(), seat);
    }
    return seat;
  }

  private int choose(Actor object) {
    Map<Integer, Integer> votes = new TreeMap<>();
    for (String name : callers.getOrDefault(object.name(), Map.of()).keySet()) {
      Actor caller = requireNonNull(actors.get(name));
      int[] all = caller instanceof Actor.Task ? map.seats(name) : new int[] {seat(caller)};
      for (int seat : all) {
        votes.merge(seat, caller.instances().count() / all.length, Integer::sum);
      }
    }
    votes.remove(-1);
    if (votes.size() < 2) {
      return votes.keySet().stream().findFirst().orElse(-1);
    }
    List<Integer> ends =
        votes.keySet().stream()
            .filter(one -> votes.keySet().stream().anyMatch(to -> map.route(one, to).length > 0))
            .toList();
    if (ends.isEmpty()) {
      return -1;
    }
    int seat = Collections.max(ends, Comparator.comparing(end -> requireNonNull(votes.get(end))));
    problems.accept(
        ConfigurationProblem.GUESSED_HOME.at(
            object.span(),
            "%s is called from both ends of a link, and is taken to be on %s. Say where it is under 'placement'."
                .formatted(object.name(), program.processors().get(seat).name())));
    return seat;
  }
}
