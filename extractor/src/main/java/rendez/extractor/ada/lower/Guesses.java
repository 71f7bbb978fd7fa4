package rendez.extractor.ada.lower;

import java.util.Arrays;
import java.util.List;
import rendez.extractor.ada.semantic.Action;
import rendez.extractor.ada.semantic.Label;
import rendez.extractor.ada.semantic.Term;
import rendez.extractor.ada.semantic.Terms;
import rendez.extractor.timing.Annotation;
import rendez.extractor.timing.Annotations;
import rendez.extractor.timing.Estimates;

/** The probability of a condition that the model cannot work out. docs/timing.md has the rules. */
final class Guesses {
  /** For a way out of a loop that nothing more is known of. */
  static final double LOOP_EXIT = 1.0 / Estimates.LOOP_COUNT;

  private Guesses() {}

  /** For each arm, the annotated chance that it is taken once it is reached, or NaN. */
  static double[] annotatedChances(Action.If choice, Annotations annotations) {
    List<Action.Arm> arms = choice.arms();
    double[] chances = new double[arms.size()];
    for (int i = 0; i < chances.length; i++) {
      boolean otherwise = !choice.exclusive() && arms.get(i).condition() == Terms.TRUE;
      Annotation.Probability given =
          otherwise ? null : annotations.claim(Annotation.Probability.class, arms.get(i).header());
      chances[i] = given == null ? Double.NaN : given.value();
    }
    long open = Arrays.stream(chances).filter(Double::isNaN).count();
    if (!choice.exclusive() || open == chances.length) {
      return chances;
    }
    // The probabilities of case arms are shares of the whole; the other arms split what is left.
    double given = Arrays.stream(chances).filter(chance -> !Double.isNaN(chance)).sum();
    double left = open == 0 ? given : Math.max(1, given);
    double each = (left - given) / (double) Math.max(1, open);
    for (int i = 0; i < chances.length; i++) {
      double share = Double.isNaN(chances[i]) ? each : chances[i];
      chances[i] = i == chances.length - 1 || share >= left ? 1 : share / left;
      left -= share;
    }
    return chances;
  }

  /** The chance that an arm is taken once it is reached, from what the arms do. */
  static double forArm(Action.If choice, int index, Flow flow) {
    List<Action.Arm> arms = choice.arms();
    double exit = exitGuess(arms.get(index).body(), flow);
    if (!Double.isNaN(exit)) {
      return exit;
    }
    double others = hasElse(choice) ? 0 : 1;
    for (Action.Arm later : arms.subList(index + 1, arms.size())) {
      double laterExit = exitGuess(later.body(), flow);
      others += Double.isNaN(laterExit) ? 1 : laterExit / (1 - laterExit);
    }
    return raises(arms.get(index).body()) ? 0 : 1 / (1 + others);
  }

  /** As {@link #forArm}, where no loop is known to be left. */
  static double evenShare(Action.If choice, int index) {
    return forArm(choice, index, new Flow(new Flow.Boundary("", false), null));
  }

  /** The guess for a body that raises an exception or leaves a loop; NaN for any other. */
  static double exitGuess(List<Action> body, Flow flow) {
    if (raises(body)) {
      return 0;
    }
    Action last = body.isEmpty() ? null : body.get(body.size() - 1);
    Label target =
        last instanceof Action.Jump jump
            ? jump.to()
            : last instanceof Action.Return back ? back.to() : null;
    double guess = Double.NaN;
    for (Flow crossed : target == null ? List.<Flow>of() : flow.upTo(target)) {
      if (crossed.construct() instanceof Flow.Repetition loop) {
        guess = Double.isNaN(guess) ? loop.exitGuess() : Math.min(guess, loop.exitGuess());
      }
    }
    return guess;
  }

  private static boolean hasElse(Action.If choice) {
    return choice.arms().get(choice.arms().size() - 1).condition() == Terms.TRUE;
  }

  private static boolean raises(List<Action> body) {
    return body.stream()
        .anyMatch(
            action ->
                action instanceof Action.Raise
                    || (action instanceof Action.Evaluate call
                        && call.call() instanceof Term.Foreign foreign
                        && foreign.key().startsWith("raise_")));
  }
}
