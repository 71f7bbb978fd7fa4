package rendez.solver.simulate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import rendez.solver.model.Actor;
import rendez.solver.model.Program;
import rendez.solver.model.Section;
import rendez.solver.model.Step;
import rendez.solver.model.Steps;

/** Numbers the parallel sections of a program as it is compiled. */
final class SectionNumbers {
  static final int[] NO_GROUPS = {};

  final List<Section.Site> sites = new ArrayList<>();
  private final Map<Section.Site, Integer> numbers = new HashMap<>();
  private final Set<Section.Site> masters = new HashSet<>();
  private final Map<String, List<Integer>> groups = new HashMap<>();

  SectionNumbers(Program program) {
    for (Section.Group group :
        Objects.requireNonNullElse(program.groups(), List.<Section.Group>of())) {
      int number = of(group.site());
      group
          .tasks()
          .forEach(task -> groups.computeIfAbsent(task, unused -> new ArrayList<>()).add(number));
    }
  }

  int of(Step step, ActorCode owner) {
    Section.Site site = Section.Site.of(step, owner.actor);
    if (step instanceof Step.Master) {
      masters.add(site.withoutMaster());
    }
    return of(site);
  }

  /** The number of a parallel step, or -1 if it needs none or the master of its PAR has it. */
  int ofParallel(Step.Parallel step, ActorCode owner) {
    boolean own =
        Steps.isTimedParallel(step) && !masters.contains(Section.Site.of(step, owner.actor));
    return own ? of(step, owner) : -1;
  }

  /** Outermost first. */
  int[] groupsOf(Actor task) {
    List<Integer> own = groups.get(task.name());
    return own == null ? NO_GROUPS : own.stream().mapToInt(Integer::intValue).toArray();
  }

  private int of(Section.Site site) {
    if (numbers.putIfAbsent(site, sites.size()) == null) {
      sites.add(site);
    }
    return requireNonNull(numbers.get(site));
  }
}
