package rendez.extractor.simplify;

import java.util.ArrayList;
import java.util.List;
import rendez.solver.model.Actor;
import rendez.solver.model.Alternative;
import rendez.solver.model.Expr;
import rendez.solver.model.Operation;
import rendez.solver.model.Pause;
import rendez.solver.model.Program;
import rendez.solver.model.Routine;
import rendez.solver.model.Span;
import rendez.solver.model.Step;
import rendez.solver.model.Target;

/** Copies a program, with hooks for what to change. Each hook sees its parts already rewritten. */
public class Rewriter {
  /** Rewrites a whole expression that some step holds. */
  protected Expr expr(Expr expr) {
    return expr;
  }

  protected Pause pause(Pause pause) {
    return pause;
  }

  /** Rewrites the index of a cell that is assigned. */
  protected Expr cell(String variable, Expr index) {
    return expr(index);
  }

  protected Target target(Target target) {
    return new Target(
        target.actor(), expr(target.instance()), target.entry(), expr(target.member()));
  }

  /** Rewrites the sleep or call that triggers an {@link Step.Abortable}. */
  protected Step trigger(Step trigger) {
    return trigger;
  }

  /** What takes the place of one step. */
  protected List<Step> step(Step step) {
    return List.of(step);
  }

  public List<Step> body(List<Step> body) {
    List<Step> rewritten = new ArrayList<>();
    body.forEach(step -> rewritten.addAll(step(copy(step))));
    return rewritten;
  }

  public final Program program(Program program) {
    return program
        .withActors(program.actors().stream().map(this::actor).toList())
        .withRoutines(
            program.routines().stream()
                .map(routine -> new Routine(routine.name(), routine(routine)))
                .toList());
  }

  protected List<Step> routine(Routine routine) {
    return body(routine.body());
  }

  protected Actor actor(Actor actor) {
    if (actor instanceof Actor.Task task) {
      return task.withPriority(expr(task.priority())).withBody(body(task.body()));
    }
    Actor.Protected object = (Actor.Protected) actor;
    return object.withOperations(object.operations().stream().map(this::operation).toList());
  }

  private Operation operation(Operation operation) {
    Operation.Barrier barrier = operation.barrier();
    return new Operation(
        operation.entry(),
        barrier == null
            ? null
            : new Operation.Barrier(barrier.span(), body(barrier.prepare()), expr(barrier.open())),
        operation.readOnly(),
        body(operation.body()));
  }

  private Step copy(Step step) {
    Span span = step.span();
    if (step instanceof Step.Assign assign) {
      return new Step.Assign(
          span, assign.variable(), cell(assign.variable(), assign.index()), expr(assign.value()));
    } else if (step instanceof Step.Sleep sleep) {
      return new Step.Sleep(span, copy(sleep.pause()));
    } else if (step instanceof Step.Call call) {
      return copy(call);
    } else if (step instanceof Step.Accept accept) {
      return new Step.Accept(span, accept.entry(), expr(accept.member()), body(accept.body()));
    } else if (step instanceof Step.Select select) {
      return select.withAlternatives(select.alternatives().stream().map(this::copy).toList());
    } else if (step instanceof Step.Parallel parallel) {
      return new Step.Parallel(span, parallel.branches().stream().map(this::body).toList());
    } else if (step instanceof Step.Abortable select) {
      return new Step.Abortable(
          span, trigger(copy(select.trigger())), body(select.triggered()), body(select.body()));
    } else if (step instanceof Step.Requeue requeue) {
      return new Step.Requeue(span, target(requeue.target()), requeue.cancellable());
    } else if (step instanceof Step.Branch branch) {
      return new Step.Branch(
          span,
          branch.arms().stream()
              .map(arm -> new Step.Arm(arm.span(), expr(arm.condition()), body(arm.body())))
              .toList(),
          body(branch.otherwise()));
    } else if (step instanceof Step.Loop loop) {
      return new Step.Loop(
          span, loop.count() == null ? null : expr(loop.count()), body(loop.body()));
    } else if (step instanceof Step.Block block) {
      return new Step.Block(span, block.label(), body(block.body()));
    } else if (step instanceof Step.Master master) {
      return new Step.Master(span, master.label(), body(master.body()));
    } else if (step instanceof Step.Spawn spawn) {
      return new Step.Spawn(span, spawn.task(), expr(spawn.first()), spawn.count(), spawn.master());
    } else if (step instanceof Step.Abort abort) {
      return new Step.Abort(span, abort.task(), expr(abort.instance()));
    }
    return step;
  }

  private Step copy(Step.Call call) {
    Step.Patience patience = call.patience();
    return new Step.Call(
        call.span(),
        target(call.target()),
        call.arguments().stream().map(this::expr).toList(),
        call.results().stream()
            .map(
                result ->
                    new Step.Result(
                        result.position(),
                        result.variable(),
                        cell(result.variable(), result.index())))
            .toList(),
        patience == null
            ? null
            : new Step.Patience(
                patience.limit() == null ? null : copy(patience.limit()),
                body(patience.served()),
                body(patience.gaveUp())),
        call.budget(),
        call.tailBudgets(),
        call.reply(),
        call.link());
  }

  private Alternative copy(Alternative alternative) {
    Expr guard = expr(alternative.guard());
    List<Step> after = body(alternative.after());
    if (alternative instanceof Alternative.Accepting accepting) {
      return new Alternative.Accepting(guard, (Step.Accept) copy(accepting.accept()), after);
    } else if (alternative instanceof Alternative.Timeout timeout) {
      return new Alternative.Timeout(guard, (Step.Sleep) copy(timeout.sleep()), after);
    }
    return alternative instanceof Alternative.Otherwise
        ? new Alternative.Otherwise(guard, after)
        : new Alternative.Terminate(guard);
  }

  private Pause copy(Pause pause) {
    if (pause instanceof Pause.Computed computed) {
      return pause(new Pause.Computed(expr(computed.seconds()), computed.guess()));
    }
    return pause instanceof Pause.Until until
        ? pause(new Pause.Until(expr(until.instant()), until.period(), until.guess()))
        : pause;
  }
}
