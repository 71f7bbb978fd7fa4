package rendez.extractor.stated;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rendez.extractor.timing.Annotation;
import rendez.extractor.timing.Spelling;
import rendez.solver.model.Actor;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Link;
import rendez.solver.model.LinkMap;
import rendez.solver.model.Program;
import rendez.solver.model.Scheduling;
import rendez.solver.model.Span;
import rendez.solver.model.Steps;
import rendez.solver.model.Target;
import rendez.solver.model.Wiring;

/** Deploys a program, and then joins its processors by the stated links. */
final class StatedLinks {
  private final Program program;
  private final Consumer<Diagnostic> problems;
  private final Map<String, String> processors = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final List<Link> links = new ArrayList<>();

  /** For each actor that is called, one call from each of its callers. */
  private final Map<String, Map<String, Span>> callers = new LinkedHashMap<>();

  private StatedLinks(Program program, Consumer<Diagnostic> problems) {
    this.program = program;
    this.problems = problems;
    program.processors().forEach(processor -> processors.put(processor.name(), processor.name()));
    Steps.forEachByActor(
        program,
        (actor, step) -> {
          Target target = Steps.target(step);
          if (target != null) {
            callers
                .computeIfAbsent(target.actor(), unused -> new LinkedHashMap<>())
                .putIfAbsent(actor.name(), step.span());
          }
        });
  }

  /** Where there are links, {@code placement} also says where protected objects are. */
  static Program deploy(
      Configuration configuration, Program program, Consumer<Diagnostic> problems) {
    List<Stated> joinings = configuration.values(Annotation.Joining.class);
    if (joinings.isEmpty()) {
      return Deployment.apply(configuration, program, problems);
    }
    Map<Stated, List<String>> objects = placedObjects(configuration, program);
    Set<@Nullable Span> hosts = new HashSet<>();
    for (StatedProcessor processor : configuration.processors()) {
      if (objects.keySet().stream().anyMatch(one -> host(one).equalsIgnoreCase(processor.name()))) {
        hosts.add(processor.place());
      }
    }
    Program deployed =
        Deployment.apply(
            configuration.without(objects.keySet()),
            program,
            found -> {
              // A processor that holds only protected objects is in use.
              if (!found.id().equals(ConfigurationProblem.UNUSED_VALUE.id())
                  || !hosts.contains(found.span())) {
                problems.accept(found);
              }
            });
    return new StatedLinks(deployed, problems).join(joinings, objects);
  }

  /** The placements that name protected objects and no task. */
  private static Map<Stated, List<String>> placedObjects(
      Configuration configuration, Program program) {
    ReportNames names = new ReportNames(program);
    Map<Stated, List<String>> objects = new LinkedHashMap<>();
    for (Stated stated : configuration.values(Annotation.Placement.class)) {
      List<String> named = named(names, stated, Actor.Protected.class);
      if (!named.isEmpty()
          && named(names, stated, Actor.Task.class).isEmpty()
          && !stated.name().equalsIgnoreCase(Configuration.OTHERS)) {
        objects.put(stated, named);
      }
    }
    return objects;
  }

  private static List<String> named(ReportNames names, Stated stated, Class<?> kind) {
    try {
      return names.actors(stated.name(), "", kind::isInstance);
    } catch (Mismatch toldByDeployment) {
      return List.of();
    }
  }

  private static String host(Stated placement) {
    return ((Annotation.Placement) placement.value()).processor();
  }

  private Program join(List<Stated> joinings, Map<Stated, List<String>> objects) {
    joinings.forEach(this::add);
    Map<String, String> stated = new HashMap<>();
    // What is said of a whole type goes first.
    objects.entrySet().stream()
        .sorted(Comparator.comparingInt(placement -> -placement.getValue().size()))
        .forEach(
            placement -> {
              String host = processor(host(placement.getKey()), placement.getKey());
              if (host != null) {
                placement.getValue().forEach(object -> stated.put(object, host));
              }
            });
    if (links.isEmpty()) {
      return program;
    }
    Wiring wiring =
        new Wiring(List.copyOf(links), Homes.of(program, links, callers, stated, problems));
    checkUse(new LinkMap(program, wiring));
    return program.withWiring(wiring);
  }

  private void add(Stated stated) {
    Link link = ((Annotation.Joining) stated.value()).link();
    String one = processor(link.one(), stated);
    String other = processor(link.other(), stated);
    if (one == null || other == null) {
      return;
    }
    links.stream()
        .filter(known -> Set.of(known.one(), known.other()).equals(Set.of(one, other)))
        .findFirst()
        .ifPresentOrElse(
            known ->
                problems.accept(
                    new Mismatch(
                            ConfigurationProblem.UNFIT_VALUE,
                            "joins the same processors as '%s', and is ignored. One link serves both directions."
                                .formatted(known.name()))
                        .about(stated)),
            () -> links.add(link.joining(stated.place(), one, other)));
  }

  private @Nullable String processor(String name, Stated user) {
    String found = processors.get(name);
    if (found == null) {
      problems.accept(
          ConfigurationProblem.UNMATCHED_NAME.at(
              user.place(),
              "'%s' matches no processor, so '%s' is ignored. %s"
                  .formatted(
                      name,
                      user.name(),
                      Spelling.closest(name, processors.keySet())
                          .map(nearest -> "The nearest is '" + nearest + "'.")
                          .orElse("Name the processors under 'processors'."))));
    }
    return found;
  }

  private void checkUse(LinkMap map) {
    Set<Integer> crossed = new HashSet<>();
    Set<Set<Integer>> told = new HashSet<>();
    callers.forEach(
        (server, calls) ->
            calls.forEach(
                (caller, span) -> {
                  crossed.addAll(map.shares(caller, server).keySet());
                  int[] from = map.seats(caller);
                  int[] to = map.seats(server);
                  if (from.length == 1
                      && to.length == 1
                      && isGap(map, from[0], to[0])
                      && told.add(Set.of(from[0], to[0]))) {
                    problems.accept(
                        ConfigurationProblem.NO_LINK.at(
                            span,
                            "No link leads from %s to %s, so calls between them, such as this one, cross in no time."
                                .formatted(
                                    program.processors().get(from[0]).name(),
                                    program.processors().get(to[0]).name())));
                  }
                }));
    for (int i = 0; i < links.size(); i++) {
      if (!crossed.contains(i)) {
        problems.accept(
            ConfigurationProblem.UNUSED_VALUE.at(
                links.get(i).span(),
                "No call crosses the link '%s'. Put callers and their servers at its two ends, under 'placement'."
                    .formatted(links.get(i).name())));
      }
    }
  }

  /** Transputers have links of their own. */
  private boolean isGap(LinkMap map, int from, int to) {
    return from >= 0
        && to >= 0
        && from != to
        && (map.isLinked(from) || map.isLinked(to))
        && map.route(from, to).length == 0
        && IntStream.of(from, to)
            .anyMatch(seat -> program.processors().get(seat).scheduling() != Scheduling.TRANSPUTER);
  }
}
