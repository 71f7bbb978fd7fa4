package rendez.extractor.ada;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import rendez.extractor.simplify.Fold;
import rendez.solver.model.Actor;
import rendez.solver.model.Alternative;
import rendez.solver.model.Distribution;
import rendez.solver.model.Expr;
import rendez.solver.model.Origin;
import rendez.solver.model.Pause;
import rendez.solver.model.Program;
import rendez.solver.model.Step;
import rendez.solver.model.Steps;
import rendez.solver.model.Target;
import rendez.solver.model.Time;

/** A body as one line of text, without its estimated processor times. */
final class Listing {
  private final Map<String, List<Step>> routines = new HashMap<>();

  Listing(Program program) {
    program.routines().forEach(routine -> routines.put(routine.name(), routine.body()));
  }

  String of(Actor actor) {
    if (actor instanceof Actor.Task task) {
      return of(task.body());
    }
    return ((Actor.Protected) actor)
        .operations().stream()
            .map(
                op ->
                    op.entry().id()
                        + (op.barrier() == null ? "" : " when " + of(op.barrier().open()))
                        + block(op.body()))
            .collect(Collectors.joining("; "));
  }

  private String of(List<Step> body) {
    return body.stream()
        .map(this::of)
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining("; "));
  }

  private String block(List<Step> body) {
    String text = of(body);
    return text.isEmpty() ? "" : " {" + text + "}";
  }

  private String of(Step step) {
    if (step instanceof Step.Compute compute) {
      return compute.time().origin() == Origin.ESTIMATE ? "" : "compute " + of(compute.time());
    } else if (step instanceof Step.Sleep sleep) {
      return "sleep " + of(sleep.pause());
    } else if (step instanceof Step.Assign assign) {
      return of(new Expr.Read(assign.variable(), assign.index())) + " := " + of(assign.value());
    } else if (step instanceof Step.Call call) {
      Step.Patience patience = call.patience();
      return "call "
          + of(call.target())
          + (patience == null
              ? ""
              : block(patience.served())
                  + " or "
                  + (patience.limit() == null ? "else" : of(patience.limit()))
                  + block(patience.gaveUp()));
    } else if (step instanceof Step.Accept accept) {
      return "accept " + accept.entry() + index(accept.member()) + block(accept.body());
    } else if (step instanceof Step.Select select) {
      return "select {"
          + select.alternatives().stream().map(this::of).collect(Collectors.joining(" | "))
          + "}";
    } else if (step instanceof Step.Abortable select) {
      return "select "
          + of(select.trigger())
          + block(select.triggered())
          + " then abort"
          + block(select.body());
    } else if (step instanceof Step.Requeue requeue) {
      return "requeue " + of(requeue.target());
    } else if (step instanceof Step.Branch branch) {
      return branch.arms().stream()
              .map(arm -> "if " + of(arm.condition()) + block(arm.body()))
              .collect(Collectors.joining(" els"))
          + (block(branch.otherwise()).isEmpty() ? "" : " else" + block(branch.otherwise()));
    } else if (step instanceof Step.Loop loop) {
      return "loop" + (loop.count() == null ? "" : " " + of(loop.count())) + block(loop.body());
    } else if (step instanceof Step.Invoke invoke) {
      return of(routines.get(invoke.routine()));
    } else if (step instanceof Step.Spawn spawn) {
      return "spawn " + simple(spawn.task());
    } else if (step instanceof Step.Activated) {
      return "activated";
    } else if (step instanceof Step.Abort abort) {
      return "abort " + simple(abort.task());
    } else if (step instanceof Step.Leave || step instanceof Step.Halt) {
      return step instanceof Step.Leave ? "leave" : "halt";
    }
    return of(Steps.children(step));
  }

  private String of(Alternative alternative) {
    String guard =
        alternative.guard().equals(Expr.TRUE) ? "" : "when " + of(alternative.guard()) + " ";
    String first =
        alternative instanceof Alternative.Accepting accepting
            ? of(accepting.accept())
            : alternative instanceof Alternative.Timeout timeout
                ? of(timeout.sleep())
                : alternative instanceof Alternative.Otherwise ? "else" : "terminate";
    String after = of(alternative.after());
    return guard + first + (after.isEmpty() ? "" : "; " + after);
  }

  private static String of(Target target) {
    return simple(target.actor())
        + index(target.instance())
        + "."
        + target.entry()
        + index(target.member());
  }

  private static String of(Pause pause) {
    if (pause instanceof Pause.Until until) {
      return until.period() == null
          ? "until " + of(until.instant())
          : "every " + of(until.period());
    }
    return pause instanceof Pause.For fixed
        ? of(fixed.time())
        : of(((Pause.Computed) pause).seconds());
  }

  private static String of(Time time) {
    String mean = of(time.mean()) + mark(time.origin());
    return time.distribution() instanceof Distribution.Constant ? mean : "~" + mean;
  }

  private static String of(Expr expr) {
    if (expr instanceof Expr.Literal literal) {
      return of(literal.value());
    } else if (expr instanceof Expr.Assumed assumed) {
      return of(assumed.value()) + mark(assumed.origin());
    } else if (expr instanceof Expr.Chance chance) {
      return "p" + of(chance.probability()) + mark(chance.origin());
    } else if (expr instanceof Expr.Read read) {
      return simple(read.variable()) + index(read.index());
    } else if (expr instanceof Expr.Queued queued) {
      return queued.entry() + "'Count";
    } else if (expr instanceof Expr.Binary binary) {
      return "("
          + of(binary.left())
          + " "
          + binary.operator().name().toLowerCase(Locale.ROOT)
          + " "
          + of(binary.right())
          + ")";
    }
    List<String> operands = Fold.operands(expr).stream().map(Listing::of).toList();
    return expr.getClass().getSimpleName() + (operands.isEmpty() ? "" : operands);
  }

  private static String index(Expr index) {
    return index.equals(Expr.ZERO) ? "" : "[" + of(index) + "]";
  }

  private static String mark(Origin origin) {
    return origin == Origin.ESTIMATE ? "?" : "";
  }

  private static String of(double number) {
    return BigDecimal.valueOf(number)
        .round(new MathContext(9))
        .stripTrailingZeros()
        .toPlainString();
  }

  /** A name without the main subprogram's. */
  static String simple(String name) {
    return name.startsWith("Main.") ? name.substring("Main.".length()) : name;
  }
}
