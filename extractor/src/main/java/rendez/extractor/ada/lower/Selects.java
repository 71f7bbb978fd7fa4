package rendez.extractor.ada.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import rendez.extractor.ada.relevance.TimedCode;
import rendez.extractor.ada.semantic.Action;
import rendez.extractor.ada.semantic.Term;
import rendez.extractor.ada.semantic.Terms;
import rendez.extractor.problem.ExtractionProblem;
import rendez.extractor.timing.Annotation;
import rendez.solver.model.Alternative;
import rendez.solver.model.Expr;
import rendez.solver.model.Origin;
import rendez.solver.model.Pause;
import rendez.solver.model.Step;

/** Lowers accept, delay and select statements (RM 9.5.2, 9.6, 9.7). */
final class Selects {
  /** What a guard or barrier is taken to be where the model cannot work it out. */
  static final Expr OPEN = new Expr.Assumed(1, Origin.ESTIMATE);

  private final Cursor at;

  Selects(Cursor at) {
    this.at = at.withLast(false);
  }

  Step.Accept accept(Action.Accept accept) {
    Row row = at.frame().row;
    Cursor here = at.at(accept.span());
    EntryCalls entries = new EntryCalls(here);
    Expr member = entries.member(row, accept.entry(), accept.member());
    entries.bindParameters(accept.entry());
    Cursor inside =
        new Measured(
                here.nested().aside().spend(TimedCode.of(accept, row.name, at.draft().annotations)))
            .spend(accept);
    RunTimeCosts.spend(inside, Annotation.Service.RENDEZVOUS);
    new Blocks(inside).body(accept.code());
    return new Step.Accept(here.span(), row.entryId(accept.entry()), member, inside.out());
  }

  Step.Sleep sleep(Action.Delay delay) {
    Cursor here = at.at(delay.span());
    Annotation.Duration annotated = TimedCode.of(delay, at.draft().annotations);
    if (annotated != null) {
      new Values(here).effects(delay.time());
      return new Step.Sleep(here.span(), new Pause.For(annotated.time()));
    }
    Expr time = new Values(here).of(delay.time()).expr();
    return new Step.Sleep(here.span(), new Measured(here).pause(delay, time));
  }

  void select(Action.Select select) {
    Action.Choice first = select.choices().get(0);
    if (select.abortable() != null) {
      asynchronous(first, steps(select.abortable()));
    } else if (first.first() instanceof Action.Evaluate call && call.call() != Terms.UNKNOWN) {
      limitedCall(select, call);
    } else if (at.frame().row.isTask()) {
      selective(select);
    } else {
      at.report(
          ExtractionProblem.NOT_MODELLED,
          "A protected action cannot wait in a selective accept, so this one is left out.");
    }
  }

  private void selective(Action.Select select) {
    List<Alternative> alternatives = new ArrayList<>();
    for (Action.Choice choice : select.choices()) {
      Expr guard =
          new Values(at.at(choice.header())).condition(choice.guard(), choice.header(), OPEN);
      if (choice.first() instanceof Action.Accept accept) {
        alternatives.add(new Alternative.Accepting(guard, accept(accept), steps(choice.rest())));
      } else if (choice.first() instanceof Action.Delay delay) {
        alternatives.add(new Alternative.Timeout(guard, sleep(delay), steps(choice.rest())));
      } else if (choice.first() instanceof Action.Terminate) {
        alternatives.add(new Alternative.Terminate(guard));
      }
    }
    if (select.otherwise() != null) {
      alternatives.add(new Alternative.Otherwise(Expr.TRUE, steps(select.otherwise())));
    }
    at.emit(new Step.Select(at.span(), alternatives));
  }

  private void limitedCall(Action.Select select, Action.Evaluate call) {
    Action.Choice last = select.choices().get(select.choices().size() - 1);
    Pause limit = last.first() instanceof Action.Delay delay ? sleep(delay).pause() : null;
    List<Step> served = steps(select.choices().get(0).rest());
    Step.Patience patience =
        new Step.Patience(
            limit, served, steps(select.otherwise() == null ? last.rest() : select.otherwise()));
    call(call, served, plain -> plain.withPatience(patience));
  }

  private void asynchronous(Action.Choice trigger, List<Step> abortable) {
    List<Step> triggered = steps(trigger.rest());
    if (trigger.first() instanceof Action.Delay delay) {
      at.emit(new Step.Abortable(at.span(), sleep(delay), triggered, abortable));
    } else if (trigger.first() instanceof Action.Evaluate call) {
      call(call, abortable, plain -> new Step.Abortable(at.span(), plain, triggered, abortable));
    }
  }

  /** A call that {@code around} wraps, or that {@code instead} follows if it is no entry call. */
  private void call(Action.Evaluate call, List<Step> instead, Function<Step.Call, Step> around) {
    Cursor here = new Actions(at.at(call.span())).spendOn(call, true);
    if (!(call.call() instanceof Term.Call || call.call() instanceof Term.IndirectCall)) {
      at.draft().output().lost.add(here.span());
      new Values(here).effects(call.call());
      instead.forEach(at::emit);
      return;
    }
    new Invocations(here)
        .call(
            call.call(),
            null,
            new Waiting() {
              @Override
              public Step around(Step.Call plain) {
                return around.apply(plain);
              }

              @Override
              public List<Step> afterProcedure() {
                return instead;
              }
            });
  }

  private List<Step> steps(List<Action> actions) {
    return at.collect(inside -> new Actions(inside).lower(actions));
  }
}
