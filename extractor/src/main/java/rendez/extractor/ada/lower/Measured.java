package rendez.extractor.ada.lower;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rendez.extractor.ada.semantic.Action;
import rendez.extractor.ada.semantic.Code;
import rendez.extractor.ada.semantic.ConcurrentUnit;
import rendez.extractor.ada.semantic.Datum;
import rendez.extractor.ada.semantic.Form;
import rendez.extractor.ada.semantic.Subprogram;
import rendez.extractor.ada.semantic.Type;
import rendez.extractor.simplify.Fold;
import rendez.extractor.timing.Estimates;
import rendez.extractor.timing.Measurements;
import rendez.solver.model.Distribution;
import rendez.solver.model.Expr;
import rendez.solver.model.Origin;
import rendez.solver.model.Pause;
import rendez.solver.model.Span;
import rendez.solver.model.Step;
import rendez.solver.model.Time;

/** Puts what the profiles say in the model, below annotations and above estimates. */
final class Measured {
  /** A real sleep is longer than was asked for, but by less than this. */
  private static final double MOST_OVERSHOOT = 1e-3;

  /** As good as no chance. */
  private static final double NEVER = 1e-6;

  private final Cursor at;
  private final Measurements measurements;

  Measured(Cursor at) {
    this.at = at;
    this.measurements = at.draft().measurements(at.frame().row);
  }

  /** Several actions may come from one statement. Only the first and outermost takes its time. */
  static boolean standsForText(List<Action> actions, int index, Span around) {
    Span span = actions.get(index).span();
    return !span.equals(around) && (index == 0 || !span.equals(actions.get(index - 1).span()));
  }

  static Span placeOf(Subprogram subprogram) {
    Code code = subprogram.code();
    return code == null ? subprogram.span() : code.span();
  }

  /** Writes the time of an action, if it has one, and gives the cursor for the rest of it. */
  Cursor spend(Action action) {
    Measurements.Work work = measurements.time(action.span());
    boolean perRound = action instanceof Action.Loop && work != null && !work.whole();
    return work == null || perRound || (work.whole() && at.draft().stated.isIn(action))
        ? at
        : spend(work);
  }

  /** The same for each call of a subprogram. */
  Cursor spend(Subprogram subprogram) {
    Measurements.Work work = measurements.time(placeOf(subprogram));
    return work == null || (work.whole() && at.draft().stated.isIn(subprogram)) ? at : spend(work);
  }

  /** The same for the start of a task. */
  Cursor spend(Code taskBody) {
    Measurements.Work work = measurements.time(taskBody.span());
    return work == null ? at : spend(work);
  }

  /** How many tasks an array of unknown length held; null if that was not seen. */
  static @Nullable Integer instances(Draft draft, String name, Type element) {
    Type task = element.form() instanceof Form.Access access ? access.designated() : element;
    ConcurrentUnit unit = task.concurrent();
    Code body = unit == null || !unit.isTask() ? null : unit.body();
    return body == null
        ? null
        : draft
            .measurements
            .seenBy(body.span(), Measurements.simpleName(name))
            .instances(body.span());
  }

  boolean hasTime(Subprogram subprogram) {
    return measurements.time(placeOf(subprogram)) != null;
  }

  /** The same for one round of a loop. */
  Cursor spendOnRound(Action.Loop loop) {
    Measurements.Work work = measurements.time(loop.span());
    return work == null || work.whole() ? at : spend(work);
  }

  /** The same for a delay, apart from its sleep. */
  void spendOnDelay(Action.Delay delay) {
    Measurements.Work work = measurements.time(delay.span());
    if (work != null) {
      spend(new Measurements.Work(work.busy(), null, false));
    }
  }

  private Cursor spend(Measurements.Work work) {
    if (at.timed()) {
      return at;
    }
    if (work.busy().mean() > 0) {
      at.emit(new Step.Compute(at.span(), new Time(work.busy(), Origin.PROFILE)));
    }
    if (work.blocked() != null) {
      at.emit(new Step.Sleep(at.span(), new Pause.For(new Time(work.blocked(), Origin.PROFILE))));
    }
    return at.with(
        work.whole() ? Cover.ALL : at.cover() == Cover.NONE ? Cover.STATEMENT : at.cover());
  }

  /** A condition: what the model works out, and where it cannot, the measured chance or a guess. */
  Expr condition(Span heading, Expr value, double guess) {
    Double chance = measurements.chance(heading);
    if (chance == null) {
      return Fold.fallback(value, new Expr.Chance(guess, Origin.ESTIMATE));
    }
    return Fold.fallback(trusted(heading, value), new Expr.Chance(chance, Origin.PROFILE));
  }

  /**
   * A flag that is drawn, not worked out. Its tests that held equally often are taken to have seen
   * the same values, as around a lock, so the first of them draws for all.
   */
  Expr drawnOnce(Datum flag, Span heading, Expr.Chance chance) {
    String share = Long.toString(Math.round(chance.probability() * 200)).intern();
    Span first = at.frame().keep(new Key(flag, share), Span.class, () -> heading);
    Place drawn = at.temporary(first, Measured.class, flag.name() + " (drawn)", flag.type());
    if (first.equals(heading)) {
      at.assign(drawn, Value.of(chance));
    }
    return Fold.fallback(drawn.read().expr(), chance);
  }

  /** The same for the rounds of a loop. */
  Expr rounds(Action.Loop loop, Expr length, int guess) {
    Span heading = loop.header();
    Double rounds = measurements.rounds(heading);
    return rounds == null
        ? Fold.fallback(length, new Expr.Assumed(guess, Origin.ESTIMATE))
        : Fold.fallback(
            trusted(heading, length), new Expr.Assumed(bound(loop, rounds), Origin.PROFILE));
  }

  /**
   * The bound at which a loop begins that many rounds on average. If each round leaves it with
   * chance p, a bound of n gives (1 - (1 - p)^n) / p rounds.
   */
  private double bound(Action.Loop loop, double rounds) {
    double stay = 1;
    for (Action action : loop.children()) {
      for (Action.Arm arm :
          action instanceof Action.If choice ? choice.arms() : List.<Action.Arm>of()) {
        Double chance = measurements.chance(arm.header());
        boolean leaves =
            arm.body().stream()
                .anyMatch(
                    last ->
                        last instanceof Action.Return
                            || (last instanceof Action.Jump jump && jump.to() == loop.exit()));
        stay *= leaves && chance != null ? 1 - chance : 1;
      }
    }
    return stay == 1 || stay == 0
        ? rounds
        : StrictMath.log(Math.max(NEVER, 1 - (1 - stay) * rounds)) / StrictMath.log(stay);
  }

  /** The same for a sleep. One of a fixed length takes the measured overshoot. */
  Pause pause(Action.Delay delay, Expr time) {
    Measurements.Work work = measurements.time(delay.span());
    Time slept =
        work == null
            ? null
            : new Time(
                Objects.requireNonNullElse(work.blocked(), new Distribution.Constant(0)),
                Origin.PROFILE);
    Time guess = slept == null ? Estimates.SLEEP : slept;
    if (delay.until()) {
      return new Pause.Until(time, null, guess);
    } else if (slept == null) {
      return new Pause.Computed(time, guess);
    }
    double overshoot = slept.mean() - Fold.valueOf(time);
    return overshoot >= 0 && overshoot < MOST_OVERSHOOT
        ? new Pause.For(slept)
        : new Pause.Computed(trusted(delay.span(), time), guess);
  }

  private Expr trusted(Span place, Expr value) {
    return at.draft().computed.contains(place) ? Expr.UNKNOWN : value;
  }
}
