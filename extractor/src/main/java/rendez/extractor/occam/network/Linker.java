package rendez.extractor.occam.network;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import rendez.extractor.problem.ExtractionProblem;
import rendez.extractor.simplify.Rewriter;
import rendez.extractor.timing.Annotations;
import rendez.solver.model.Actor;
import rendez.solver.model.Expr;
import rendez.solver.model.Policies;
import rendez.solver.model.Program;
import rendez.solver.model.Span;
import rendez.solver.model.Step;
import rendez.solver.model.Target;

/** Replaces the uses of channels in a sketch by calls and accepts of entries. */
public final class Linker extends Rewriter {
  /**
   * A linked program.
   *
   * @param lost the outputs that no process inputs
   */
  public record Result(Program program, Set<Span> lost) {}

  private final Sketch sketch;
  private final Map<String, List<Step>> strangers;
  private final Inlets inlets;
  private final Monitors monitors;
  private final Handovers handovers;
  private final Replies replies;
  private final Receptions receptions;
  private final Set<Span> lost = new HashSet<>();

  private Linker(Sketch sketch, Annotations annotations) {
    this.sketch = sketch;
    Movements.follow(sketch);
    strangers = Strangers.behaviours(sketch);
    Outside.connect(sketch, annotations);
    Map<Integer, Integer> enrolled = Enrolments.add(sketch);
    inlets = new Inlets(sketch);
    monitors = new Monitors(sketch, enrolled);
    handovers = new Handovers(sketch, inlets, monitors);
    replies = new Replies(sketch, inlets);
    receptions = new Receptions(sketch, inlets, handovers);
  }

  public static Result link(Sketch sketch, Annotations annotations) {
    Linker linker = new Linker(sketch, annotations);
    if (sketch.channels().isOverwhelmed()) {
      sketch.report(
          ExtractionProblem.MODEL_LIMIT,
          sketch.rows.get(0).title().span(),
          "Too many channels are chosen while the program runs, so some subscripts are taken as their lowest value."
              + " Analyse a part with --main, or state smaller constants.");
    }
    List<Actor> actors = new ArrayList<>();
    for (Row row : sketch.rows) {
      linker.replies.find(row.body());
      List<Step> body = new ArrayList<>(linker.handovers.start(row));
      body.addAll(linker.body(row.body()));
      actors.add(row.task(linker.inlets.entries(row), body));
    }
    actors.addAll(linker.monitors.actors());
    return new Result(
        new Program(actors, List.of(), sketch.memory().variables(), List.of(), Policies.DEFAULT),
        linker.lost);
  }

  @Override
  public List<Step> body(List<Step> body) {
    // An accept is linked here, since one that stands in a select must stay a single step.
    List<Step> linked = new ArrayList<>();
    for (Step step : super.body(body)) {
      if (step instanceof Step.Accept accept && sketch.uses.containsKey(accept.entry())) {
        linked.addAll(receptions.input(accept));
      } else {
        linked.add(step);
      }
    }
    return linked;
  }

  @Override
  protected List<Step> step(Step step) {
    if (step instanceof Step.Invoke invoke) {
      return body(requireNonNull(strangers.get(invoke.routine())));
    } else if (step instanceof Step.Select select) {
      return receptions.alt(select);
    } else if (!(step instanceof Step.Call)) {
      return List.of(step);
    }
    Step.Call call = (Step.Call) step;
    Use use = sketch.use(call.target().entry());
    return switch (use.kind) {
      case HOLD -> handovers.offer(use);
      case CLAIM_CLIENT -> monitor(call, use, Monitors.Purpose.CLIENT_CLAIM, Monitors.CLAIM);
      case RELEASE_CLIENT -> monitor(call, use, Monitors.Purpose.CLIENT_CLAIM, Monitors.RELEASE);
      case CLAIM_SERVER -> monitor(call, use, Monitors.Purpose.SERVER_CLAIM, Monitors.CLAIM);
      case RELEASE_SERVER -> monitor(call, use, Monitors.Purpose.SERVER_CLAIM, Monitors.RELEASE);
      case SYNC -> monitor(call, use, Monitors.Purpose.BARRIER, Monitors.SYNC);
      case RESIGN -> monitor(call, use, Monitors.Purpose.BARRIER, Monitors.RESIGN);
      case ENROLL -> monitor(call, use, Monitors.Purpose.BARRIER, Monitors.ENROLL);
      default -> output(call, use);
    };
  }

  private List<Step> monitor(Step.Call call, Use use, Monitors.Purpose purpose, String operation) {
    return Dispatch.of(
            use, (instance, number) -> Optional.of(monitors.port(purpose, operation, number)))
        .steps(use.span, target -> List.of(StepShapes.aimed(call, target)), List.of());
  }

  private List<Step> output(Step.Call call, Use use) {
    Function<Target, List<Step>> send =
        target ->
            List.of(
                replies.marked(
                    use, StepShapes.aimed(call, target).withArguments(arguments(use, target))));
    if (handovers.concerns(use)) {
      return handovers.send(use, send);
    }
    Dispatch dispatch =
        Dispatch.of(use, (instance, number) -> inlets.ports(number).stream().findFirst());
    List<Step> otherwise = List.of();
    if (!dispatch.isComplete() && (Dispatch.isFixed(use) || dispatch.cases().isEmpty())) {
      otherwise = unconnected(use);
      if (dispatch.cases().isEmpty()) {
        lost.add(use.span);
      }
    }
    List<Step> steps = new ArrayList<>();
    steps.addAll(Receptions.settled(use, dispatch, steps).steps(use.span, send, otherwise));
    return steps;
  }

  private List<Step> unconnected(Use use) {
    boolean certain =
        use.allNumbers().findAny().isPresent()
            && use.allNumbers()
                .map(sketch.channels()::identity)
                .allMatch(one -> sketch.channels().group(one).kind() == Channels.Kind.DECLARED);
    sketch.report(
        NetworkProblem.UNCONNECTED_CHANNEL,
        use.span,
        certain
            ? "No process inputs from this channel, so "
                + use.row().name()
                + " waits here for ever."
            : "The process that inputs from this channel was not found, so the output is taken not to wait.");
    return certain ? List.of(Sketch.stop(use.span)) : List.of();
  }

  /** A place that belongs to another variant gets 0, so that it does not count as unknown. */
  private List<Expr> arguments(Use use, Target target) {
    return inlets.inlet(target.actor(), target.entry()).parameters.keySet().stream()
        .map(
            place -> {
              int end = place.indexOf(';');
              boolean otherVariant =
                  end >= 0
                      && !use.sent.isEmpty()
                      && !use.sent.containsKey(place.substring(0, end + 1));
              return use.sent.getOrDefault(place, otherVariant ? Expr.ZERO : Expr.UNKNOWN);
            })
        .toList();
  }
}
