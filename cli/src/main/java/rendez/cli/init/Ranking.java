package rendez.cli.init;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.stream.Collectors;
import rendez.extractor.problem.ExtractionException;
import rendez.extractor.stated.Stated;
import rendez.extractor.unknown.Change;
import rendez.extractor.unknown.Perturbation;
import rendez.extractor.unknown.Unknown;
import rendez.solver.model.Figures;
import rendez.solver.model.Program;
import rendez.solver.model.Step;
import rendez.solver.model.Steps;
import rendez.solver.model.UnsolvableException;
import rendez.solver.reduction.Reduction;
import rendez.solver.simulate.Effort;
import rendez.solver.simulate.SimulationDiagnostic;
import rendez.solver.simulate.Simulator;
import rendez.solver.srn.SrnSolver;

/**
 * Measures how far each unknown moves the delays, by simulating the program with other values and
 * the same random numbers. Where there are too many to try singly, they are tried in groups, and
 * the group with the largest effect is halved first.
 */
final class Ranking {
  /** The calls that all simulations together may make, and one alone. */
  private static final long ALL_CALLS = 4_000_000;

  private static final long MOST_CALLS = 80_000;

  /** The steps that all changed programs together may have. */
  private static final long ALL_STEPS = 3_000_000;

  private static final int MOST_TRIALS = 240;
  private static final int FEWEST_TRIALS = 24;

  /** The lines that all further extractions together may read. */
  private static final int ALL_LINES = 200_000;

  private static final int MOST_EXTRACTIONS = 24;

  /** Extracts the program again, with one more value. */
  interface Extractor {
    Program with(Stated value) throws ExtractionException;
  }

  private record Attempt(Unknown unknown, Unknown.Trial trial) {}

  private record Group(List<Attempt> attempts, Effect effect, int order) {}

  private final Program program;
  private final Effort effort;

  /** Whether the simulation spends its budget between calls, so that the SRN has to stand in. */
  private final boolean starved;

  private final Figures base;
  private final Map<Unknown, Ranked> best = new LinkedHashMap<>();
  private final PriorityQueue<Group> open =
      new PriorityQueue<>(
          Comparator.comparingDouble((Group group) -> -group.effect().change())
              .thenComparingInt(Group::order));
  private int trials;

  private Ranking(Program program, Effort effort) throws UnsolvableException {
    this.program = program;
    this.effort = effort;
    Figures simulated = Simulator.simulate(program, effort);
    this.starved =
        simulated.diagnostics().stream()
            .anyMatch(found -> found.id().equals(SimulationDiagnostic.BUDGET_SPENT.id()));
    this.base = starved ? solve(program) : simulated;
  }

  private Figures solve(Program changed) throws UnsolvableException {
    if (!starved) {
      return Simulator.simulate(changed, effort);
    }
    Reduction reduction = new Reduction(changed);
    reduction.requireSolvable();
    return reduction.network().tasks().isEmpty()
        ? Figures.NONE
        : reduction.figures(SrnSolver.solve(reduction.network()));
  }

  /** {@code lines} is the size of the sources that {@code extractor} reads. */
  static List<Ranked> of(Program program, List<Unknown> unknowns, Extractor extractor, int lines)
      throws UnsolvableException, ExtractionException {
    Map<Boolean, List<Attempt>> byNeedOfSource =
        unknowns.stream()
            .flatMap(unknown -> unknown.trials().stream().map(trial -> new Attempt(unknown, trial)))
            .collect(Collectors.partitioningBy(attempt -> attempt.trial().changes().isEmpty()));
    List<Attempt> changing = requireNonNull(byNeedOfSource.get(false));
    List<Attempt> extracting =
        requireNonNull(byNeedOfSource.get(true)).stream()
            .limit(Math.min(MOST_EXTRACTIONS, ALL_LINES / Math.max(1, lines)))
            .toList();
    List<Step> steps = new ArrayList<>();
    Steps.forEach(program, steps::add);
    int allowed =
        (int) Math.max(FEWEST_TRIALS, Math.min(MOST_TRIALS, ALL_STEPS / (1 + steps.size())));
    long calls = ALL_CALLS / (1 + Math.min(allowed, changing.size()) + extracting.size());

    Ranking ranking =
        new Ranking(program, new Effort(Effort.DEFAULT.seed(), 0, Math.min(MOST_CALLS, calls)));
    unknowns.forEach(unknown -> ranking.best.put(unknown, new Ranked(unknown, null, Effect.NONE)));
    ranking.search(changing, allowed);
    for (Attempt attempt : extracting) {
      Stated value = new Stated(attempt.unknown().guess().name(), attempt.trial().value());
      ranking.effectOf(extractor.with(value)).ifPresent(effect -> ranking.note(attempt, effect));
    }
    return ranking.best.values().stream().sorted(Ranked.LARGEST_FIRST).toList();
  }

  private void search(List<Attempt> attempts, int allowed) {
    int size = attempts.size() <= allowed ? 1 : 1 + attempts.size() / (allowed / 4);
    // A group holds one value for each of its unknowns: all the first ones, or all the second.
    for (List<Attempt> alike :
        attempts.stream()
            .collect(
                Collectors.groupingBy(
                    attempt -> attempt.unknown().trials().indexOf(attempt.trial()),
                    TreeMap::new,
                    Collectors.toList()))
            .values()) {
      for (int first = 0; first < alike.size(); first += size) {
        attempt(alike.subList(first, Math.min(alike.size(), first + size)));
      }
    }
    while (!open.isEmpty() && trials < allowed) {
      List<Attempt> group = open.remove().attempts();
      attempt(group.subList(0, group.size() / 2));
      attempt(group.subList(group.size() / 2, group.size()));
    }
  }

  private void attempt(List<Attempt> group) {
    trials++;
    List<Change> changes =
        group.stream().flatMap(attempt -> attempt.trial().changes().stream()).toList();
    Optional<Effect> effect = effectOf(Perturbation.apply(program, changes));
    if (group.size() == 1 || effect.filter(Effect.NONE::equals).isPresent()) {
      effect.ifPresent(found -> group.forEach(attempt -> note(attempt, found)));
    } else {
      open.add(new Group(group, effect.orElse(Effect.NONE), trials));
    }
  }

  private Optional<Effect> effectOf(Program changed) {
    try {
      return Optional.of(Effect.between(base, solve(changed)));
    } catch (UnsolvableException noFigures) {
      return Optional.empty();
    }
  }

  private void note(Attempt attempt, Effect effect) {
    best.merge(
        attempt.unknown(),
        new Ranked(attempt.unknown(), attempt.trial().value(), effect),
        (old, next) -> old.tried() == null || effect.change() > old.effect().change() ? next : old);
  }
}
