package rendez.extractor.unknown;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rendez.extractor.simplify.Fold;
import rendez.extractor.simplify.Rewriter;
import rendez.extractor.timing.Estimates;
import rendez.solver.model.Actor;
import rendez.solver.model.Alternative;
import rendez.solver.model.Expr;
import rendez.solver.model.Operation;
import rendez.solver.model.Origin;
import rendez.solver.model.Program;
import rendez.solver.model.Span;
import rendez.solver.model.Step;
import rendez.solver.model.Time;

/** Makes {@link Change}s to a program, which is far cheaper than to extract it again. */
public final class Perturbation extends Rewriter {
  private final Map<Change.Kind, Map<Span, Double>> amounts = new EnumMap<>(Change.Kind.class);

  private Perturbation() {}

  public static Program apply(Program program, List<Change> changes) {
    Perturbation perturbation = new Perturbation();
    for (Change change : changes) {
      perturbation
          .amounts
          .computeIfAbsent(change.kind(), unused -> new HashMap<>())
          .put(change.span(), change.amount());
    }
    return perturbation.program(program);
  }

  @Override
  protected List<Step> step(Step step) {
    Double more =
        step instanceof Step.Loop || step instanceof Step.Invoke
            ? amount(Change.Kind.BEFORE, step.span())
            : null;
    return after(step.span(), more, changed(step));
  }

  private List<Step> changed(Step step) {
    Span span = step.span();
    if (step instanceof Step.Compute compute && compute.time().origin() == Origin.ESTIMATE) {
      return List.of(
          new Step.Compute(span, compute.time().times(factor(Change.Kind.COMPUTE, span))));
    } else if (step instanceof Step.Sleep sleep) {
      return List.of(sleep(sleep));
    } else if (step instanceof Step.Accept accept) {
      return List.of(accept(accept));
    } else if (step instanceof Step.Select select) {
      return List.of(
          select.withAlternatives(select.alternatives().stream().map(this::alternative).toList()));
    } else if (step instanceof Step.Loop loop && loop.count() != null) {
      double factor = factor(Change.Kind.ROUNDS, span);
      Expr count =
          Fold.rewrite(
              loop.count(),
              part ->
                  part instanceof Expr.Assumed guess && guess.origin() == Origin.ESTIMATE
                      ? new Expr.Assumed(guess.value() * factor, Origin.ESTIMATE)
                      : part);
      return List.of(new Step.Loop(span, count, loop.body()));
    } else if (step instanceof Step.Branch branch) {
      List<Step.Arm> arms =
          branch.arms().stream()
              .map(arm -> new Step.Arm(arm.span(), chance(arm.span(), arm.condition()), arm.body()))
              .toList();
      return List.of(new Step.Branch(span, arms, branch.otherwise()));
    } else if (step instanceof Step.Assign assign) {
      return List.of(
          new Step.Assign(span, assign.variable(), assign.index(), chance(span, assign.value())));
    }
    return List.of(step);
  }

  @Override
  protected Actor actor(Actor actor) {
    Actor changed = super.actor(actor);
    return changed instanceof Actor.Protected object
        ? object.withOperations(
            object.operations().stream()
                .map(
                    old ->
                        new Operation(
                            old.entry(),
                            old.barrier(),
                            old.readOnly(),
                            service(old.entry().span(), old.body())))
                .toList())
        : changed;
  }

  private Alternative alternative(Alternative alternative) {
    if (alternative instanceof Alternative.Accepting accepting) {
      return new Alternative.Accepting(
          accepting.guard(), accept(accepting.accept()), accepting.after());
    }
    return alternative instanceof Alternative.Timeout timeout
        ? new Alternative.Timeout(timeout.guard(), sleep(timeout.sleep()), timeout.after())
        : alternative;
  }

  private Step.Accept accept(Step.Accept accept) {
    return new Step.Accept(
        accept.span(), accept.entry(), accept.member(), service(accept.span(), accept.body()));
  }

  private List<Step> service(Span span, List<Step> body) {
    return after(span, amount(Change.Kind.SERVICE, span), body);
  }

  /** The steps, after some {@code more} processor time. */
  private static List<Step> after(Span span, @Nullable Double more, List<Step> body) {
    return more == null
        ? body
        : Stream.concat(Stream.of(Estimates.work(span, more)), body.stream()).toList();
  }

  private Step.Sleep sleep(Step.Sleep sleep) {
    Time guess = sleep.pause().estimate();
    Double factor = amount(Change.Kind.SLEEP, sleep.span());
    return guess == null || factor == null
        ? sleep
        : new Step.Sleep(sleep.span(), sleep.pause().withEstimate(guess.times(factor)));
  }

  private Expr chance(Span span, Expr condition) {
    Double probability = amount(Change.Kind.CHANCE, span);
    return probability == null
        ? condition
        : Fold.rewrite(
            condition,
            part ->
                part instanceof Expr.Chance guess && guess.origin() == Origin.ESTIMATE
                    ? new Expr.Chance(probability, Origin.ESTIMATE)
                    : part);
  }

  private double factor(Change.Kind kind, Span span) {
    return Objects.requireNonNullElse(amount(kind, span), 1.0);
  }

  private @Nullable Double amount(Change.Kind kind, Span span) {
    return amounts.getOrDefault(kind, Map.of()).get(span);
  }
}
