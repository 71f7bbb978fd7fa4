package rendez.cli.findings;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import rendez.solver.model.Actor;
import rendez.solver.model.CallSite;
import rendez.solver.model.Expr;
import rendez.solver.model.Origin;
import rendez.solver.model.Pause;
import rendez.solver.model.Span;
import rendez.solver.model.Step;
import rendez.solver.model.Time;
import rendez.solver.simulate.Observation;
import rendez.solver.simulate.Observation.Share;

/**
 * Lists the numbers that a delay rests on: first the times that it was seen to be made of, then
 * those that decide how often its server is called.
 */
final class TraceInputs {
  private static final int MOST = 20;

  /** A time below this share of the delay, or of the longest in its task, is left out. */
  private static final double SMALL = 0.005;

  private final Model model;
  private final Map<String, List<Trace.Input>> byActor = new HashMap<>();

  TraceInputs(Model model) {
    this.model = model;
  }

  List<Trace.Input> of(CallSite site, List<Share> shares) {
    double all = shares.stream().mapToDouble(Share::seconds).sum();
    Stream<Trace.Input> seen =
        Model.sums(shares, Share::step).entrySet().stream()
            .filter(sum -> sum.getValue() >= SMALL * all)
            .flatMap(sum -> inputs(sum.getKey(), 0));
    Stream<String> callers =
        Stream.concat(
            Stream.of(site.server(), site.caller()),
            model.callsTo(site.server()).stream().map(call -> call.site().caller()));
    return Stream.concat(seen, callers.distinct().flatMap(actor -> ofActor(actor).stream()))
        .distinct()
        .limit(MOST)
        .toList();
  }

  private List<Trace.Input> ofActor(String name) {
    return byActor.computeIfAbsent(name, unused -> list(model.actor(name)));
  }

  private List<Trace.Input> list(Actor actor) {
    List<Step> steps = model.steps(actor);
    double longest =
        steps.stream()
            .map(Model::time)
            .filter(Objects::nonNull)
            .mapToDouble(Time::mean)
            .max()
            .orElse(0);
    List<Trace.Input> inputs = new ArrayList<>();
    Actor.Instances instances = actor.instances();
    if (instances.count() > 1 && !instances.onDemand()) {
      inputs.add(
          new Trace.Input(
              "instances of " + actor.name(),
              actor.span(),
              "" + instances.count(),
              instances.origin()));
    }
    steps.stream().flatMap(step -> inputs(step, SMALL * longest)).forEach(inputs::add);
    return inputs;
  }

  private static Stream<Trace.Input> inputs(Step step, double shortest) {
    if (step instanceof Step.Compute compute && compute.time().mean() >= shortest) {
      return Stream.of(time("processor time", step.span(), compute.time()));
    } else if (step instanceof Step.Call call && call.link() != null) {
      return Stream.of(time("time on links", step.span(), call.link()));
    } else if (step instanceof Step.Sleep sleep && !Observation.isCrossing(step)) {
      return pause("time asleep", step.span(), sleep.pause());
    } else if (step instanceof Step.Call call && call.patience() != null) {
      return Stream.ofNullable(call.patience().limit())
          .flatMap(limit -> pause("time-out", step.span(), limit));
    } else if (step instanceof Step.Branch branch) {
      return branch.arms().stream().flatMap(arm -> number(arm.span(), arm.condition()));
    } else if (step instanceof Step.Assign assign) {
      return number(step.span(), assign.value());
    } else if (step instanceof Step.Loop loop && loop.count() != null) {
      return loop.count() instanceof Expr.Literal rounds
          ? Stream.of(
              new Trace.Input("rounds", step.span(), Words.number(rounds.value()), Origin.SOURCE))
          : number(step.span(), loop.count());
    }
    return Stream.empty();
  }

  private static Stream<Trace.Input> pause(String what, Span span, Pause pause) {
    if (pause instanceof Pause.For fixed) {
      return Stream.of(time(what, span, fixed.time()));
    } else if (pause instanceof Pause.Until until && until.period() != null) {
      return Stream.of(time("period", span, Time.constant(until.period(), Origin.SOURCE)));
    }
    return Stream.of(
        pause.estimate() == null
            ? new Trace.Input(what, span, "worked out by the program", Origin.SOURCE)
            : time(what, span, pause.estimate()));
  }

  private static Stream<Trace.Input> number(Span span, Expr expr) {
    Expr last = expr instanceof Expr.Fallback fallback ? fallback.guess() : expr;
    if (last instanceof Expr.Chance chance) {
      return Stream.of(
          new Trace.Input(
              "probability", span, Words.number(chance.probability()), chance.origin()));
    }
    return last instanceof Expr.Assumed count
        ? Stream.of(new Trace.Input("count", span, Words.number(count.value()), count.origin()))
        : Stream.empty();
  }

  private static Trace.Input time(String what, Span span, Time time) {
    return new Trace.Input(what, span, Words.time(time.distribution()), time.origin());
  }
}
