package rendez.solver.simulate;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A call or requeue statement, compiled. */
final class CallCode {
  private static final double[] NO_VALUES = {};

  private final int site;
  private final ActorCode server;
  private final int entry;
  private final Formula instance;
  private final Formula member;
  private final Formula[] arguments;
  private final Result[] results;

  /** The caller's entry that the reply comes in on, or -1. */
  int reply = -1;

  /** The time to cross a link, if it does. */
  @Nullable Formula link;

  /** Where the final value of a parameter goes. */
  record Result(int position, Cells cells, Formula index) {}

  CallCode(
      int site,
      ActorCode server,
      int entry,
      Formula instance,
      Formula member,
      Formula[] arguments,
      List<Result> results) {
    this.site = site;
    this.server = server;
    this.entry = entry;
    this.instance = instance;
    this.member = member;
    this.arguments = arguments;
    this.results = results.toArray(Result[]::new);
  }

  /** The request, made but not yet delivered. */
  Request request(Activity caller) {
    double[] values = arguments.length == 0 ? NO_VALUES : new double[arguments.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = arguments[i].of(caller);
    }
    Server target = serverFor(caller);
    Request request = caller.lastRequest;
    if (request == null
        || !request.isOver()
        || request.trigger != null
        || caller.actions > 0
        || request == caller.asked) {
      request = new Request(caller, target);
      caller.lastRequest = request;
    }
    request.reply = reply;
    request.transfer = link == null ? 0 : link.of(caller);
    return request.make(site, target, entry, indexBy(member, caller), values);
  }

  /** A call that gives up at {@code deadline}, if it has one. */
  Instruction call(@Nullable Formula deadline, Instruction served, Instruction gaveUp) {
    Instruction await =
        new Instruction() {
          @Override
          public @Nullable Instruction run(Activity caller) {
            Request request = requireNonNull(caller.call);
            if (request.uncounted) {
              if (!caller.onCore && !caller.mustUnwind()) {
                return caller.compute(0, this);
              }
              request.count();
            }
            return request.isOver()
                ? resume(caller, request, served, gaveUp)
                : caller.await(request, this);
          }
        };
    Instruction arrived = caller -> deliver(requireNonNull(caller.call), caller, await);
    return caller -> {
      Request request = request(caller);
      if (deadline != null) {
        request.deadline = deadline.of(caller);
      }
      caller.call = request;
      Crossings crossings = caller.run.crossings;
      return crossings == null
          ? deliver(request, caller, await)
          : crossings.call(caller, request, arrived);
    };
  }

  private static @Nullable Instruction deliver(
      Request request, Activity caller, Instruction await) {
    if (request.server instanceof TaskServer task) {
      task.take(request);
      return request.isOver() ? await : caller.await(request, await);
    }
    return request.server.deliver(request, caller, await);
  }

  /** Goes on after a call that is over. */
  Instruction resume(Activity caller, Request request, Instruction served, Instruction gaveUp) {
    caller.call = null;
    if (request.state == Request.State.SERVED) {
      for (Result result : results) {
        result
            .cells()
            .write(caller.run, result.index().of(caller), request.values[result.position()]);
      }
    } else if (request.state == Request.State.FAILED && caller.actions == 0) {
      caller.run.failed(request);
      caller.interruption = Activity.Interruption.ERROR;
    }
    return Lifecycle.unlessInterrupted(
        caller, request.state == Request.State.SERVED ? served : gaveUp);
  }

  /**
   * RM 9.5.4.
   *
   * @param after what follows the accept statement, if the requeue is in one
   */
  Instruction requeue(boolean cancellable, Instruction after) {
    return activity -> {
      Server target = serverFor(activity);
      int targetMember = (int) member.of(activity);
      if (activity.context instanceof ProtectedServer object) {
        Request request = object.handOver(activity);
        request.redirect(site, target, entry, targetMember, cancellable);
        if (isForwarded(request, activity)) {
          return ProtectedServer.serveQueues(activity);
        } else if (target != object) {
          return target.deliver(request, activity, ProtectedServer::serveQueues);
        }
        object.enqueue(request);
        return ProtectedServer.serveQueues(activity);
      }
      Request request = TaskServer.handOver(activity);
      request.redirect(site, target, entry, targetMember, cancellable);
      return isForwarded(request, activity) ? after : target.deliver(request, activity, after);
    };
  }

  private static boolean isForwarded(Request request, Activity bearer) {
    return bearer.run.crossings != null && bearer.run.crossings.forward(bearer.context, request);
  }

  private Server serverFor(Activity caller) {
    return caller.run.server(server, indexBy(instance, caller));
  }

  private static int indexBy(Formula index, Activity caller) {
    return index == Formulas.FIRST ? 0 : (int) index.of(caller);
  }
}
