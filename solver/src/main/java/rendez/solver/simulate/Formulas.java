package rendez.solver.simulate;

import org.jspecify.annotations.Nullable;
import rendez.solver.model.Distribution;
import rendez.solver.model.Expr;
import rendez.solver.model.Operator;
import rendez.solver.model.Origin;
import rendez.solver.model.Pause;
import rendez.solver.model.Span;
import rendez.solver.model.Time;

/** Compiles expressions and pauses, for the code of one actor. */
final class Formulas {
  /** The index of something that there is only one of. */
  static final Formula FIRST = activity -> 0;

  /** A program that waits 30 years or more, as for {@code Time_Last}, means to wait for ever. */
  private static final double FOR_EVER = 1e9;

  private final Image image;
  private final ActorCode actor;

  Formulas(Image image, ActorCode actor) {
    this.image = image;
    this.actor = actor;
  }

  Formula of(Expr expr) {
    if (expr instanceof Expr.Literal literal) {
      double value = literal.value();
      return activity -> value;
    } else if (expr instanceof Expr.Read read) {
      Cells cells = image.cells(read.variable());
      if (read.index() instanceof Expr.Literal cell) {
        double fixed = cell.value();
        return activity -> cells.read(activity.run, fixed);
      }
      Formula index = of(read.index());
      return activity -> cells.read(activity.run, index.of(activity));
    } else if (expr instanceof Expr.Binary binary) {
      Operator operator = binary.operator();
      Formula left = of(binary.left());
      Formula right = of(binary.right());
      return activity -> operator.apply(left.of(activity), right.of(activity));
    } else if (expr instanceof Expr.Conditional choice) {
      Formula condition = of(choice.condition());
      Formula whenTrue = of(choice.whenTrue());
      Formula whenFalse = of(choice.whenFalse());
      return activity -> {
        double test = condition.of(activity);
        return Double.isNaN(test) ? test : (test != 0 ? whenTrue : whenFalse).of(activity);
      };
    } else if (expr instanceof Expr.Fallback fallback) {
      return orElse(of(fallback.value()), of(fallback.guess()));
    }
    return state(expr);
  }

  /** A condition. One with no value counts as false, and is reported. */
  Formula condition(Expr expr, Span span) {
    Formula condition = of(expr);
    return activity -> {
      double value = condition.of(activity);
      return Double.isNaN(value) ? undefined(activity, span) : value;
    };
  }

  /**
   * An index below {@code size}. An unknown one is drawn, and one out of range is also reported.
   */
  Formula index(Expr expr, int size, Span span) {
    if (size == 1) {
      return FIRST;
    }
    Formula index = of(expr);
    return activity -> {
      double value = index.of(activity);
      if (value >= 0 && value < size) {
        return value;
      }
      if (!Double.isNaN(value)) {
        undefined(activity, span);
      }
      activity.run.guessed = true;
      return activity.choices().below(size);
    };
  }

  Formula of(Time time) {
    Distribution distribution = time.distribution();
    double mean = distribution.mean();
    double scv = distribution.scv();
    if (mean == 0 || scv == 0) {
      return activity -> mean;
    } else if (distribution instanceof Distribution.Uniform uniform) {
      return activity ->
          uniform.low() + activity.draws.nextDouble() * (uniform.high() - uniform.low());
    }
    return scv == 1
        ? activity -> activity.draws.exponential(mean)
        : activity -> activity.draws.gamma(mean, scv);
  }

  /** The instant at which a pause that starts now ends. */
  Formula end(Pause pause, Span span) {
    Formula end = exactEnd(pause, span);
    boolean modest = pause instanceof Pause.For fixed && fixed.time().mean() < FOR_EVER;
    return modest
        ? end
        : activity -> {
          double due = end.of(activity);
          return due - activity.run.now < FOR_EVER || image.scenario.isNetwork()
              ? due
              : Double.POSITIVE_INFINITY;
        };
  }

  private Formula exactEnd(Pause pause, Span span) {
    if (pause instanceof Pause.For fixed) {
      return fromNow(of(fixed.time()));
    } else if (pause instanceof Pause.Computed computed) {
      return fromNow(orElse(of(computed.seconds()), guess(computed.guess(), span)));
    }
    Pause.Until until = (Pause.Until) pause;
    return orElse(of(until.instant()), fromNow(guess(until.guess(), span)));
  }

  private Formula state(Expr expr) {
    if (expr instanceof Expr.Self) {
      return activity -> activity.context.instance;
    } else if (expr instanceof Expr.Member) {
      return activity -> activity.member;
    } else if (expr instanceof Expr.Now) {
      return activity -> {
        activity.run.changes++;
        return activity.run.now;
      };
    } else if (expr instanceof Expr.Queued queued) {
      int entry = actor.entryIndex(queued.entry());
      Formula member = of(queued.member());
      actor.countsQueues = true;
      return activity -> activity.context.queues[entry].count(member.of(activity));
    } else if (expr instanceof Expr.Ended ended) {
      ActorCode task = image.actor(ended.task());
      Formula instance = of(ended.instance());
      return activity -> {
        double index = instance.of(activity);
        return index >= 0 && index < task.count
            ? (activity.run.server(task, (int) index).ended ? 1 : 0)
            : Double.NaN;
      };
    }
    return chance(expr);
  }

  private Formula chance(Expr expr) {
    if (expr instanceof Expr.Assumed assumed) {
      return marked(assumed.origin(), activity -> assumed.value());
    } else if (expr instanceof Expr.Chance chance) {
      double probability = chance.probability();
      return probability <= 0 || probability >= 1
          ? marked(chance.origin(), activity -> probability)
          : marked(
              chance.origin(), activity -> activity.choices().nextDouble() < probability ? 1 : 0);
    } else if (expr instanceof Expr.Pick pick) {
      Formula low = of(pick.low());
      Formula high = of(pick.high());
      return marked(
          pick.origin(),
          activity -> {
            double first = low.of(activity);
            return first + activity.choices().below(high.of(activity) - first + 1);
          });
    }
    return expr instanceof Expr.Fraction
        ? activity -> activity.choices().nextDouble()
        : activity -> Double.NaN;
  }

  private Formula guess(@Nullable Time guess, Span span) {
    return guess == null ? activity -> undefined(activity, span) : of(guess);
  }

  private static Formula marked(Origin origin, Formula formula) {
    return origin != Origin.ESTIMATE
        ? formula
        : activity -> {
          activity.run.guessed = true;
          return formula.of(activity);
        };
  }

  private static Formula fromNow(Formula length) {
    return activity -> activity.run.now + length.of(activity);
  }

  private static Formula orElse(Formula first, Formula second) {
    return activity -> {
      double value = first.of(activity);
      return Double.isNaN(value) ? second.of(activity) : value;
    };
  }

  private static double undefined(Activity activity, Span span) {
    activity.run.guessed = true;
    activity.run.note(SimulationDiagnostic.UNDEFINED_VALUE, span);
    return 0;
  }
}
