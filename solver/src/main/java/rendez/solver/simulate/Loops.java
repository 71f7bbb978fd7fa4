package rendez.solver.simulate;

import static java.util.Objects.requireNonNull;

import java.util.List;
import rendez.solver.model.Expr;
import rendez.solver.model.Span;
import rendez.solver.model.Step;
import rendez.solver.model.Steps;

/** Compiles one loop. Its back edge is where a run pauses, and where polling is noticed. */
final class Loops {
  private static final double LONG_STRETCH = 1;

  private final Compiler compiler;
  private final Step.Loop loop;
  private final Nesting nesting;
  private Instruction first = activity -> null;

  Loops(Compiler compiler, Step.Loop loop, Nesting nesting) {
    this.compiler = compiler;
    this.loop = loop;
    this.nesting = nesting;
  }

  Instruction compile(Instruction next) {
    Expr count = loop.count();
    return count == null ? endless() : counted(compiler.formulas.of(count), next);
  }

  private Instruction endless() {
    if (!nesting.instant() && loop.body().stream().allMatch(Step.Compute.class::isInstance)) {
      // Nothing can tell its rounds apart, so they are taken many at a time.
      first =
          activity -> activity.compute(LONG_STRETCH, running -> running.run.goOn(running, first));
      return first;
    }
    boolean main = !nesting.looping();
    Span span = loop.span();
    Instruction back =
        nesting.instant()
            ? activity -> first
            : activity -> {
              if (main) {
                activity.run.tally.rounds[activity.code.index]++;
              }
              return activity.run.polling.isIdle(activity, span, first)
                  ? null
                  : activity.run.goOn(activity, first);
            };
    first = compiler.body(loop.body(), nesting.inLoop(), back);
    return first;
  }

  private Instruction counted(Formula count, Instruction next) {
    boolean main = !nesting.looping() && blocks(loop.body());
    boolean instant = nesting.instant();
    Instruction test =
        activity -> {
          if (((Frame.Count) requireNonNull(activity.frames)).left-- <= 0) {
            activity.pop();
            return next;
          }
          if (main) {
            activity.run.tally.rounds[activity.code.index]++;
          }
          return instant ? first : activity.run.goOn(activity, first);
        };
    first = compiler.body(loop.body(), nesting.inLoop().leftBy(Loops::dropCount), test);
    return activity -> {
      double mean = count.of(activity);
      double whole = Math.floor(mean);
      boolean oneMore = mean > whole && activity.choices().nextDouble() < mean - whole;
      activity.push(new Frame.Count((long) whole + (oneMore ? 1 : 0)));
      return test;
    };
  }

  private static Instruction dropCount(Instruction next) {
    return activity -> {
      activity.pop();
      return next;
    };
  }

  /** Whether the rounds of a loop are work that a user would count, and not just initialization. */
  private static boolean blocks(List<Step> body) {
    return body.stream()
        .anyMatch(
            step ->
                step instanceof Step.Call
                    || step instanceof Step.Sleep
                    || step instanceof Step.Invoke
                    || blocks(Steps.children(step)));
  }
}
