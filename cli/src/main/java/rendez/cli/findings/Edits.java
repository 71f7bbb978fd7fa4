package rendez.cli.findings;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import rendez.extractor.simplify.Fold;
import rendez.extractor.simplify.Rewriter;
import rendez.solver.model.Actor;
import rendez.solver.model.Alternative;
import rendez.solver.model.Expr;
import rendez.solver.model.Pause;
import rendez.solver.model.Program;
import rendez.solver.model.Span;
import rendez.solver.model.Step;
import rendez.solver.model.Time;

/** The changes to a program that findings try. */
final class Edits {
  private Edits() {}

  /** The program with {@code edit} applied to each step that starts where {@code span} does. */
  static Program at(Program program, Span span, Function<Step, List<Step>> edit) {
    return new Rewriter() {
      @Override
      protected List<Step> step(Step step) {
        return step.span().equals(span) ? edit.apply(step) : List.of(step);
      }
    }.program(program);
  }

  /**
   * The program with the steps at the positions that {@code leaving} gives moved out of an accept.
   */
  static Program deferring(
      Program program, Span accept, Function<Step.Accept, List<Integer>> leaving) {
    return new Rewriter() {
      @Override
      protected List<Step> step(Step step) {
        if (step instanceof Step.Accept plain) {
          Alternative.Accepting split =
              split(new Alternative.Accepting(Expr.TRUE, plain, List.of()));
          return Stream.concat(Stream.of(split.accept()), split.after().stream()).toList();
        } else if (step instanceof Step.Select select) {
          return List.of(
              select.withAlternatives(
                  select.alternatives().stream()
                      .map(
                          one ->
                              one instanceof Alternative.Accepting accepting
                                  ? split(accepting)
                                  : one)
                      .toList()));
        }
        return List.of(step);
      }

      private Alternative.Accepting split(Alternative.Accepting old) {
        Step.Accept whole = old.accept();
        if (!whole.span().equals(accept)) {
          return old;
        }
        List<Integer> gone = leaving.apply(whole);
        List<Step> moved = new ArrayList<>();
        List<Step> kept = new ArrayList<>();
        for (int i = 0; i < whole.body().size(); i++) {
          (gone.contains(i) ? moved : kept).add(whole.body().get(i));
        }
        return new Alternative.Accepting(
            old.guard(),
            new Step.Accept(accept, whole.entry(), whole.member(), kept),
            Stream.concat(moved.stream(), old.after().stream()).toList());
      }
    }.program(program);
  }

  /** The pause, {@code factor} times as long; empty if it lasts up to an instant. */
  static Optional<Pause> times(Pause pause, double factor) {
    if (pause instanceof Pause.Computed computed) {
      Time guess = computed.guess();
      return Optional.of(
          new Pause.Computed(
              Fold.times(computed.seconds(), factor), guess == null ? null : guess.times(factor)));
    }
    return pause instanceof Pause.For fixed
        ? Optional.of(new Pause.For(fixed.time().times(factor)))
        : Optional.empty();
  }

  static Program withActor(Program program, Actor changed) {
    return program.withActors(
        program.actors().stream()
            .map(old -> old.name().equals(changed.name()) ? changed : old)
            .toList());
  }

  static Program withAnotherCore(Program program, String processor) {
    return program.withProcessors(
        program.processors().stream()
            .map(old -> old.name().equals(processor) ? old.withCores(old.cores() + 1) : old)
            .toList());
  }
}
