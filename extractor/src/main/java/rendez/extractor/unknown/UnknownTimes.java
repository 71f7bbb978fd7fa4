package rendez.extractor.unknown;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import rendez.extractor.stated.CodeNames;
import rendez.extractor.stated.Configuration;
import rendez.extractor.stated.Stated;
import rendez.extractor.stated.Subject;
import rendez.extractor.timing.Annotation;
import rendez.extractor.timing.Estimates;
import rendez.extractor.timing.Landmark;
import rendez.solver.model.Actor;
import rendez.solver.model.Distribution;
import rendez.solver.model.Origin;
import rendez.solver.model.Program;
import rendez.solver.model.Span;
import rendez.solver.model.Step;
import rendez.solver.model.Steps;

/** The estimated processor times of a program that stand for real work. */
final class UnknownTimes {
  /** What counts as a nanosecond in the text can be a microsecond when it runs. */
  private static final double DOUBT = 1000;

  /** A long estimate comes from loops with known bounds, and is less far off. */
  private static final double LEAST_DOUBT = 10;

  private static final double LONG = 10e-3;

  /** The same for the run-time system, whose estimates are those of real ones. */
  private static final double RUN_TIME_DOUBT = 20;

  /** An estimate below this is that of a null statement, or of one with next to no operands. */
  private static final double LEAST_WORK = 2.5 * Estimates.OPERATION;

  /** The estimate at a landmark, and for each place that has a part in it the change to try. */
  private record Work(double seconds, double tried, Set<Change> changes) {}

  private final CodeNames names;
  private final Map<Landmark, Work> found = new LinkedHashMap<>();
  private final Map<Annotation.Service, Set<Change>> services =
      new EnumMap<>(Annotation.Service.class);
  private final Set<Span> tasking = new HashSet<>();

  private final Set<String> walked = new HashSet<>();
  private final EstimatedWork work;

  /** Whether calls are outputs, whose estimate holds the cost of the communication. */
  private final boolean channels;

  private UnknownTimes(Program program, CodeNames names) {
    this.work = new EstimatedWork(program);
    this.names = names;
    channels = program.actors().stream().anyMatch(Actor::isProcess);
  }

  static List<Unknown> of(Program program, CodeNames names, Configuration configuration) {
    UnknownTimes times = new UnknownTimes(program, names);
    for (Annotation.Service service : Annotation.Service.values()) {
      if (configuration.values().stream()
          .noneMatch(
              stated ->
                  stated.value() instanceof Annotation.Overhead cost
                      && cost.service() == service)) {
        times.services.put(service, new LinkedHashSet<>());
      }
    }
    Steps.forEach(
        program,
        step -> {
          if (!(step instanceof Step.Compute)) {
            times.tasking.add(step.span());
          }
        });
    for (Actor actor : program.actors()) {
      if (actor instanceof Actor.Protected object) {
        object
            .operations()
            .forEach(
                operation ->
                    times.service(
                        Annotation.Service.PROTECTED_CALL,
                        operation.entry().span(),
                        operation.body()));
      } else {
        times.walk(((Actor.Task) actor).body());
      }
    }

    return times.unknowns();
  }

  private void walk(List<Step> body) {
    for (Step step : body) {
      if (step instanceof Step.Accept accept) {
        service(Annotation.Service.RENDEZVOUS, accept.span(), accept.body());
      } else if (step instanceof Step.Compute compute
          && compute.time().origin() == Origin.ESTIMATE) {
        statement(compute);
      } else if (step instanceof Step.Invoke invoke) {
        if (!addWhole(step) && walked.add(invoke.routine())) {
          walk(work.body(invoke));
        }
      } else if (!(step instanceof Step.Loop loop && loop.count() != null && addWhole(step))) {
        walk(Steps.children(step));
      }
    }
  }

  /** A loop or call that only computes is one unknown, though the model follows what it sets. */
  private boolean addWhole(Step step) {
    EstimatedWork.Sum sum = work.of(step);
    Optional<Landmark> landmark =
        sum.stated() || sum.blocks() || sum.seconds() < Estimates.FOREIGN_CALL
            ? Optional.empty()
            : statementAt(step.span());
    double more = (doubt(sum.seconds()) - 1) * sum.seconds();
    landmark.ifPresent(
        whole ->
            add(
                whole,
                sum.seconds(),
                sum.seconds() + more,
                new Change(Change.Kind.BEFORE, step.span(), more)));
    return landmark.isPresent();
  }

  private double cost(Annotation.Service service) {
    return channels && service == Annotation.Service.RENDEZVOUS
        ? Estimates.COMMUNICATION
        : Estimates.of(service);
  }

  private static double doubt(double seconds) {
    return Math.max(LEAST_DOUBT, Math.min(DOUBT, LONG / seconds));
  }

  /** A body with no stated time in it is one unknown, under the name of its entry. */
  private void service(Annotation.Service service, Span span, List<Step> body) {
    Set<Change> overheads = services.get(service);
    if (overheads != null) {
      overheads.add(new Change(Change.Kind.SERVICE, span, (RUN_TIME_DOUBT - 1) * cost(service)));
    }
    EstimatedWork.Sum sum =
        work.of(overheads == null && !body.isEmpty() ? body.subList(1, body.size()) : body);
    List<Step> steps = Steps.all(body);
    if (sum.stated() || steps.stream().anyMatch(Step.Accept.class::isInstance)) {
      walk(body);
      return;
    }
    double own = sum.seconds() - (overheads == null || channels ? 0 : cost(service));
    double more = (doubt(own) - 1) * own;
    // The operations of a predefined type stand at the user's object, and cannot be named.
    names
        .around(span, Subject.TIME)
        .filter(
            landmark ->
                own > LEAST_WORK
                    && landmark.kind() != Landmark.Kind.OBJECT
                    && landmark.kind() != Landmark.Kind.STATEMENT)
        .ifPresent(
            landmark ->
                add(
                    landmark,
                    sum.seconds(),
                    sum.seconds() + more,
                    new Change(Change.Kind.SERVICE, span, more)));
  }

  /**
   * At a call, condition or loop that the model follows, the estimate is only that of the operands.
   */
  private void statement(Step.Compute compute) {
    double seconds = compute.time().mean();
    if (seconds
        >= (tasking.contains(compute.span())
            ? Estimates.FOREIGN_CALL + (channels ? Estimates.COMMUNICATION : 0)
            : Estimates.CALL + LEAST_WORK)) {
      double doubt = doubt(seconds);
      statementAt(compute.span())
          .filter(
              landmark ->
                  landmark.kind() != Landmark.Kind.OBJECT || seconds >= Estimates.FOREIGN_CALL)
          .ifPresent(
              landmark ->
                  add(
                      landmark,
                      seconds,
                      doubt * seconds,
                      new Change(Change.Kind.COMPUTE, compute.span(), doubt)));
    }
  }

  private Optional<Landmark> statementAt(Span span) {
    return names
        .around(span, Subject.TIME)
        .filter(
            landmark ->
                EnumSet.of(Landmark.Kind.STATEMENT, Landmark.Kind.LOOP, Landmark.Kind.OBJECT)
                    .contains(landmark.kind()))
        .filter(landmark -> landmark.span().start().equals(span.start()));
  }

  private void add(Landmark landmark, double seconds, double tried, Change change) {
    found
        .computeIfAbsent(landmark, unused -> new Work(seconds, tried, new LinkedHashSet<>()))
        .changes()
        .add(change);
  }

  private List<Unknown> unknowns() {
    List<Unknown> unknowns = new ArrayList<>();
    found.forEach(
        (landmark, guess) ->
            unknowns.add(
                new Unknown(
                    new Stated(
                        names.nameOf(landmark, Subject.TIME),
                        new Annotation.Duration(new Distribution.Constant(guess.seconds()))),
                    landmark.span(),
                    List.of(
                        new Unknown.Trial(
                            new Annotation.Duration(new Distribution.Constant(guess.tried())),
                            List.copyOf(guess.changes()))))));
    services.forEach(
        (service, changes) -> {
          Distribution estimate = new Distribution.Constant(cost(service));
          if (!changes.isEmpty()) {
            unknowns.add(
                new Unknown(
                    new Stated(
                        service.name().toLowerCase(Locale.ROOT),
                        new Annotation.Overhead(service, estimate)),
                    null,
                    List.of(
                        new Unknown.Trial(
                            new Annotation.Overhead(service, estimate.times(RUN_TIME_DOUBT)),
                            List.copyOf(changes)))));
          }
        });
    return unknowns;
  }
}
