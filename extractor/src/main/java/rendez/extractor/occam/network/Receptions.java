package rendez.extractor.occam.network;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import rendez.extractor.simplify.Fold;
import rendez.extractor.timing.Estimates;
import rendez.solver.model.Alternative;
import rendez.solver.model.Expr;
import rendez.solver.model.Operator;
import rendez.solver.model.Pause;
import rendez.solver.model.Step;
import rendez.solver.model.Target;

/** Links inputs and ALTs. */
final class Receptions {
  private final Sketch sketch;
  private final Inlets inlets;
  private final Handovers handovers;

  Receptions(Sketch sketch, Inlets inlets, Handovers handovers) {
    this.sketch = sketch;
    this.inlets = inlets;
    this.handovers = handovers;
  }

  List<Step> input(Step.Accept accept) {
    Use use = sketch.use(accept.entry());
    Dispatch dispatch = dispatch(use);
    List<Step> steps = new ArrayList<>(handovers.offer(use));
    if (dispatch.cases().isEmpty()) {
      steps.add(unconnected(use));
      steps.addAll(unknown(use));
      steps.addAll(accept.body());
    } else if (isBlind(use)) {
      steps.add(StepShapes.alt(use.span, anyOf(use, dispatch, accept), true));
    } else {
      steps.addAll(
          settled(use, dispatch, steps)
              .steps(
                  use.span, target -> take(use, accept, target), List.of(Sketch.stop(use.span))));
    }
    return steps;
  }

  List<Step> alt(Step.Select select) {
    List<Step> steps = new ArrayList<>();
    List<Alternative> linked = new ArrayList<>();
    for (Alternative alternative : select.alternatives()) {
      if (!(alternative instanceof Alternative.Accepting input)) {
        linked.add(alternative);
        continue;
      }
      Use use = sketch.use(input.accept().entry());
      steps.addAll(handovers.offer(use));
      List<Dispatch.Case> cases = settled(use, dispatch(use), steps).cases();
      if (cases.isEmpty()) {
        List<Step> after =
            Stream.of(unknown(use), input.accept().body(), input.after())
                .flatMap(List::stream)
                .toList();
        linked.add(new Alternative.Timeout(input.guard(), unconnected(use), after));
      }
      for (Dispatch.Case one : cases) {
        Expr guard = Fold.binary(Operator.AND, input.guard(), one.condition());
        linked.add(alternative(guard, take(use, input.accept(), one.target()), input.after()));
      }
    }
    steps.add(select.withAlternatives(linked));
    return steps;
  }

  /** A channel that may be drawn at random is drawn once, by a step added to {@code before}. */
  static Dispatch settled(Use use, Dispatch dispatch, List<Step> before) {
    if (!Fold.contains(dispatch.key(), Expr.Pick.class::isInstance)) {
      return dispatch;
    }
    Row row = use.row();
    if (row.memory().isSettled(dispatch.key())) {
      return dispatch.by(
          Fold.rewrite(
              dispatch.key(), part -> part instanceof Expr.Fallback known ? known.value() : part));
    }
    Expr.Read drawn =
        new Expr.Read(row.memory().declare(row.name() + ".channel", row.size()), row.self());
    before.add(new Step.Assign(use.span, drawn.variable(), drawn.index(), dispatch.key()));
    return dispatch.by(drawn);
  }

  /** Whether nothing is known of a subscript of the channel, in a row of one. */
  private static boolean isBlind(Use use) {
    return use.row().size() == 1
        && !Dispatch.isFixed(use)
        && !Fold.contains(use.channel, Expr.Read.class::isInstance);
  }

  private List<Alternative> anyOf(Use use, Dispatch dispatch, Step.Accept accept) {
    return dispatch.ports().values().stream()
        .flatMap(Optional::stream)
        .map(port -> new Target(port.actor(), Expr.ZERO, port.entry(), Fold.number(port.member())))
        .map(target -> alternative(Expr.TRUE, take(use, accept, target), List.of()))
        .toList();
  }

  private static Alternative alternative(Expr guard, List<Step> taking, List<Step> after) {
    return new Alternative.Accepting(
        guard,
        (Step.Accept) taking.get(0),
        Stream.concat(taking.stream().skip(1), after.stream()).toList());
  }

  private Dispatch dispatch(Use use) {
    return Dispatch.of(use, (instance, number) -> inlets.port(use.row(), instance, number));
  }

  /** The accept, and the steps that fetch the message. */
  private List<Step> take(Use use, Step.Accept accept, Target target) {
    Map<String, String> parameters = inlets.inlet(target.actor(), target.entry()).parameters;
    Expr self = use.row().self();
    List<Step> fetch = new ArrayList<>();
    use.received.forEach(
        (place, variable) ->
            fetch.add(
                new Step.Assign(
                    use.span,
                    variable,
                    self,
                    new Expr.Read(requireNonNull(parameters.get(place)), self))));
    if (accept.body().isEmpty()) {
      fetch.add(0, new Step.Accept(use.span, target.entry(), target.member(), List.of()));
      return fetch;
    }
    fetch.addAll(accept.body());
    return List.of(new Step.Accept(use.span, target.entry(), target.member(), fetch));
  }

  private static List<Step> unknown(Use use) {
    return use.received.values().stream()
        .<Step>map(variable -> new Step.Assign(use.span, variable, use.row().self(), Expr.UNKNOWN))
        .toList();
  }

  private Step.Sleep unconnected(Use use) {
    sketch.report(
        NetworkProblem.UNCONNECTED_CHANNEL,
        use.span,
        "The channel of this input was not found, so the input is taken as a wait for the outside.");
    return new Step.Sleep(use.span, new Pause.For(Estimates.INPUT));
  }
}
