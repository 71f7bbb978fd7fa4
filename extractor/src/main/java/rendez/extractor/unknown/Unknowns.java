package rendez.extractor.unknown;

import static java.util.Objects.requireNonNull;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rendez.extractor.simplify.Assumptions;
import rendez.extractor.stated.CodeNames;
import rendez.extractor.stated.Configuration;
import rendez.extractor.stated.Stated;
import rendez.extractor.stated.Subject;
import rendez.extractor.timing.Annotation;
import rendez.extractor.timing.Estimates;
import rendez.extractor.timing.Landmark;
import rendez.solver.model.Actor;
import rendez.solver.model.Expr;
import rendez.solver.model.Origin;
import rendez.solver.model.Program;
import rendez.solver.model.Rows;
import rendez.solver.model.Span;
import rendez.solver.model.Step;
import rendez.solver.model.Steps;
import rendez.solver.model.Time;

/** Lists the guesses of a program that a configuration could replace. */
public final class Unknowns {
  private static final List<Double> SLEEP_FACTORS = List.of(0.01, 10.0);
  private static final List<Double> COUNT_FACTORS = List.of(0.1, 100.0);
  private static final List<Double> PROBABILITIES = List.of(0.02, 0.98);

  private final CodeNames names;
  private final Map<List<Object>, Unknown> found = new LinkedHashMap<>();
  private final Set<Span> outside = new HashSet<>();

  private Unknowns(CodeNames names) {
    this.names = names;
  }

  /** {@code configuration} is what the program was extracted with. */
  public static List<Unknown> of(Program program, CodeNames names, Configuration configuration) {
    Unknowns unknowns = new Unknowns(names);
    program.actors().forEach(unknowns::actor);
    Steps.forEach(program, unknowns::step);
    return Stream.concat(
            UnknownTimes.of(program, names, configuration).stream(),
            unknowns.found.values().stream())
        .toList();
  }

  /** The subprograms of a library that make tasking calls, for which a load could be stated. */
  public static List<Landmark> entrances(Program program, CodeNames names) {
    Set<String> users =
        program.actors().stream()
            .filter(Unknowns::isEnvironment)
            .map(Actor::name)
            .collect(Collectors.toSet());
    return new Rows(program)
        .calls().keySet().stream()
            .filter(site -> users.contains(site.caller()))
            .flatMap(site -> names.around(requireNonNull(site.span()), Subject.LOAD).stream())
            .distinct()
            .toList();
  }

  private static boolean isEnvironment(Actor actor) {
    return actor instanceof Actor.Task task && task.kind() == Actor.Kind.ENVIRONMENT;
  }

  private void actor(Actor actor) {
    if (isEnvironment(actor)) {
      outside.add(actor.span());
    } else if (actor.instances().origin() == Origin.ESTIMATE) {
      int count = actor.instances().count();
      List<Unknown.Trial> trials =
          Stream.of(
                  count > Estimates.INSTANCES ? Estimates.INSTANCES : 1,
                  Math.min(8 * count, Math.max(count, Estimates.LIVE_ALLOCATIONS)))
              .filter(other -> other != count)
              .map(other -> new Unknown.Trial(new Annotation.Instances(other), List.of()))
              .toList();
      add(Subject.INSTANCES, actor.span(), new Annotation.Instances(count), trials);
    }
  }

  private void step(Step step) {
    if (step instanceof Step.Sleep sleep) {
      Time guess = sleep.pause().estimate();
      if (guess != null) {
        sleep(sleep.span(), guess);
      }
    } else if (step instanceof Step.Loop loop
        && loop.count() != null
        && Assumptions.guess(loop.count()) instanceof Expr.Assumed rounds) {
      count(
          loop.span(),
          rounds.value(),
          factor -> new Change(Change.Kind.ROUNDS, loop.span(), factor));
    } else if (step instanceof Step.Branch branch && !Assumptions.isAmongTargets(branch)) {
      for (Step.Arm arm : branch.arms()) {
        // A way out that is taken never to be used would, if it were, end the steady state.
        if (Assumptions.guess(arm.condition()) instanceof Expr.Chance chance
            && chance.probability() > 0
            && chance.probability() < 1) {
          arm(arm.span(), chance.probability());
        }
      }
    } else if (step instanceof Step.Assign assign
        && Assumptions.guess(assign.value()) instanceof Expr.Chance chance) {
      arm(assign.span(), chance.probability());
    }
  }

  private void sleep(Span span, Time guess) {
    boolean rate = outside.contains(span);
    Function<Double, Annotation> value =
        factor ->
            rate
                ? new Annotation.Rate(1 / (factor * guess.mean()))
                : new Annotation.Duration(guess.distribution().times(factor));
    add(
        rate ? Subject.LOAD : Subject.TIME,
        span,
        value.apply(1.0),
        trials(SLEEP_FACTORS, value, factor -> new Change(Change.Kind.SLEEP, span, factor)));
  }

  /** The way out of a while loop is better stated as its count. */
  private void arm(Span span, double probability) {
    if (names
        .around(span, Subject.PROBABILITY)
        .filter(landmark -> landmark.kind() == Landmark.Kind.LOOP)
        .isPresent()) {
      double rounds = 1 / probability - 1;
      count(
          span, rounds, factor -> new Change(Change.Kind.CHANCE, span, 1 / (1 + factor * rounds)));
    } else {
      add(
          Subject.PROBABILITY,
          span,
          new Annotation.Probability(probability),
          trials(
              PROBABILITIES,
              Annotation.Probability::new,
              other -> new Change(Change.Kind.CHANCE, span, other)));
    }
  }

  private void count(Span span, double rounds, Function<Double, Change> change) {
    add(
        Subject.COUNT,
        span,
        new Annotation.Count(rounds),
        trials(COUNT_FACTORS, factor -> new Annotation.Count(factor * rounds), change));
  }

  private static List<Unknown.Trial> trials(
      List<Double> amounts, Function<Double, Annotation> value, Function<Double, Change> change) {
    return amounts.stream()
        .map(amount -> new Unknown.Trial(value.apply(amount), List.of(change.apply(amount))))
        .toList();
  }

  /** A guess inside a predefined unit stands at the user's call, which cannot take its value. */
  private void add(Subject subject, Span span, Annotation guess, List<Unknown.Trial> trials) {
    names
        .around(span, subject)
        .filter(landmark -> subject == Subject.INSTANCES || landmark.span().equals(span))
        .filter(
            landmark ->
                subject != Subject.PROBABILITY
                    || EnumSet.of(Landmark.Kind.CONDITION, Landmark.Kind.CASE_ARM)
                        .contains(landmark.kind()))
        .ifPresent(
            landmark ->
                found.putIfAbsent(
                    List.of(subject, landmark),
                    new Unknown(
                        new Stated(names.nameOf(landmark, subject), guess),
                        landmark.span(),
                        trials)));
  }
}
