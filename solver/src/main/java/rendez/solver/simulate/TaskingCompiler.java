package rendez.solver.simulate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.Alternative;
import rendez.solver.model.Entry;
import rendez.solver.model.Expr;
import rendez.solver.model.Pause;
import rendez.solver.model.Span;
import rendez.solver.model.Step;
import rendez.solver.model.Target;

/** Compiles the steps that block, start or stop tasks (RM 9). */
final class TaskingCompiler {
  private final Compiler compiler;
  private final Formulas formulas;
  private final Nesting nesting;

  TaskingCompiler(Compiler compiler, Nesting nesting) {
    this.compiler = compiler;
    this.formulas = compiler.formulas;
    this.nesting = nesting;
  }

  Instruction step(Step step, Instruction next) {
    if (step instanceof Step.Sleep sleep) {
      return sleep(sleep, next);
    } else if (step instanceof Step.Call call) {
      return call(call, next);
    } else if (step instanceof Step.Accept accept) {
      Alternative only = new Alternative.Accepting(Expr.TRUE, accept, List.of());
      return select(new Step.Select(accept.span(), List.of(only), true), next);
    } else if (step instanceof Step.Select select) {
      return select(select, next);
    } else if (step instanceof Step.Abortable select) {
      return abortable(select, next);
    } else if (step instanceof Step.Requeue requeue) {
      return requeue(requeue, next);
    } else if (step instanceof Step.Master master) {
      int section = compiler.image.sections.of(master, compiler.actor);
      Instruction first =
          compiler.body(master.body(), nesting.leftBy(Master::leaving), Master.leaving(next));
      return activity -> {
        activity.push(new Master(master.label(), activity, section));
        return first;
      };
    } else if (step instanceof Step.Spawn spawn) {
      return spawn(spawn, next);
    } else if (step instanceof Step.Activated) {
      compiler.actor.holdsActivator = true;
      return activity -> {
        Lifecycle.releaseActivator(activity);
        return next;
      };
    } else if (step instanceof Step.Abort abort) {
      ActorCode victim = compiler.image.actor(abort.task());
      Formula instance = formulas.index(abort.instance(), victim.count, abort.span());
      return activity -> {
        if (activity.run.server(victim, (int) instance.of(activity)) instanceof TaskServer task
            && task.owner != null) {
          Lifecycle.abort(task.owner);
        }
        return Lifecycle.unlessInterrupted(activity, next);
      };
    }
    return activity -> activity.run.halt();
  }

  private Instruction sleep(Step.Sleep sleep, Instruction next) {
    Formula end = formulas.end(sleep.pause(), sleep.span());
    boolean periodic = sleep.pause() instanceof Pause.Until until && until.period() != null;
    boolean idle = periodic || !nesting.busy();
    return activity -> {
      double due = end.of(activity);
      if (periodic) {
        activity.run.tally.release(sleep.span(), activity.run.now - due);
      }
      return activity.sleep(due, idle, next);
    };
  }

  private Instruction spawn(Step.Spawn spawn, Instruction next) {
    ActorCode task = compiler.image.actor(spawn.task());
    task.spawned = true;
    Formula first = formulas.index(spawn.first(), task.count - spawn.count() + 1, spawn.span());
    return activity -> {
      Master master = Master.named(spawn.master(), activity);
      int from = (int) first.of(activity);
      for (int i = 0; i < spawn.count(); i++) {
        Activity started = Lifecycle.start(activity.run, task, from + i, master);
        if (started != null && task.holdsActivator) {
          started.activator = activity;
          activity.activating++;
        }
      }
      return next;
    };
  }

  private CallCode code(Span span, Target target, List<Expr> arguments, List<Step.Result> results) {
    Image image = compiler.image;
    ActorCode server = image.actor(target.actor());
    return new CallCode(
        image.site(span, compiler.actor, nesting.from(), target),
        server,
        server.entryIndex(target.entry()),
        formulas.index(
            target.instance(),
            server.pool == null && !server.entry(target.entry()).isShared() ? server.count : 1,
            span),
        formulas.index(target.member(), server.entry(target.entry()).members(), span),
        arguments.stream().map(formulas::of).toArray(Formula[]::new),
        results.stream()
            .map(
                result ->
                    new CallCode.Result(
                        result.position(),
                        image.cells(result.variable()),
                        formulas.of(result.index())))
            .toList());
  }

  private Instruction call(Step.Call call, Instruction next) {
    CallCode code = code(call.span(), call.target(), call.arguments(), call.results());
    if (call.reply() != null) {
      code.reply = compiler.actor.entryIndex(call.reply());
    }
    if (call.link() != null && compiler.image.purpose != Image.Purpose.SHAKE) {
      code.link = formulas.of(call.link());
    }
    Step.Patience patience = call.patience();
    if (patience == null) {
      return code.call(null, next, next);
    }
    Formula deadline =
        patience.limit() == null
            ? activity -> activity.run.now
            : formulas.end(patience.limit(), call.span());
    return code.call(
        deadline,
        compiler.body(patience.served(), nesting, next),
        compiler.body(patience.gaveUp(), nesting, next));
  }

  private Instruction requeue(Step.Requeue requeue, Instruction next) {
    Nesting.Layer service = nesting.find(Nesting.SERVICE);
    if (service == null) {
      return next;
    }
    CallCode code = code(requeue.span(), requeue.target(), List.of(), List.of());
    return nesting.unwindTo(
        service, code.requeue(requeue.cancellable(), requireNonNull(service.after())));
  }

  private Instruction abortable(Step.Abortable select, Instruction next) {
    Instruction triggered = compiler.body(select.triggered(), nesting, next);
    Instruction body =
        compiler.body(
            select.body(),
            nesting.leftBy(after -> Trigger.disarming(after, after)),
            Trigger.disarming(triggered, next));
    if (select.trigger() instanceof Step.Call call) {
      return Trigger.onCall(
          code(call.span(), call.target(), call.arguments(), call.results()), triggered, body);
    }
    Step.Sleep sleep = (Step.Sleep) select.trigger();
    return Trigger.onTime(formulas.end(sleep.pause(), sleep.span()), triggered, body);
  }

  private Instruction select(Step.Select select, Instruction next) {
    Span span = select.span();
    List<Selection.Accept> accepts = new ArrayList<>();
    List<Selection.Timeout> timeouts = new ArrayList<>();
    Formula terminate = null;
    for (Alternative alternative : select.alternatives()) {
      Formula guard =
          alternative.guard().equals(Expr.TRUE)
              ? null
              : formulas.condition(alternative.guard(), span);
      Instruction after = compiler.body(alternative.after(), nesting, next);
      if (alternative instanceof Alternative.Accepting accepting) {
        accepts.add(accept(guard, accepting.accept(), after));
      } else if (alternative instanceof Alternative.Timeout timeout) {
        Formula due =
            compiler.image.purpose == Image.Purpose.SHAKE
                ? activity -> activity.run.now + Shaking.TIME_OUT
                : formulas.end(timeout.sleep().pause(), span);
        timeouts.add(new Selection.Timeout(guard, due, after));
      } else if (alternative instanceof Alternative.Otherwise) {
        timeouts.add(new Selection.Timeout(guard, activity -> Double.NEGATIVE_INFINITY, after));
      } else {
        terminate = guard == null ? activity -> 1 : guard;
      }
    }
    return new Selection(span, accepts, timeouts, terminate, select.isFair());
  }

  private Selection.Accept accept(@Nullable Formula guard, Step.Accept accept, Instruction next) {
    ActorCode task = compiler.actor;
    Channels channels = compiler.image.channels;
    Entry entry = task.entry(accept.entry());
    int index = task.entryIndex(accept.entry());
    Instruction after =
        channels.isReply(task.actor, entry.id()) ? Channels.answered(index, next) : next;
    Nesting inside = nesting.serving(entry.name(), after, TaskServer::endingRendezvous);
    Formula member = null;
    if (entry.members() != 1) {
      member =
          accept.member() instanceof Expr.Member
              ? activity -> Selection.ANY
              : formulas.index(accept.member(), entry.members(), accept.span());
    }
    return new Selection.Accept(
        guard,
        index,
        member,
        channels.receiving(
            compiler.image,
            accept.span(),
            compiler.body(accept.body(), inside, TaskServer.endingRendezvous(after))),
        accept.body().stream().allMatch(Step.Assign.class::isInstance));
  }
}
