package rendez.solver.simulate;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** The triggering statement of an asynchronous select (RM 9.7.4). */
final class Trigger extends Frame {
  /** Whether the abortable part is running. */
  boolean armed;

  private final Activity owner;
  private final Instruction triggered;
  private final @Nullable CallCode code;
  final @Nullable Request request;
  private boolean fired;

  private final Timer timer =
      new Timer() {
        @Override
        void fire() {
          Trigger.this.fire();
        }
      };

  private Trigger(
      Activity owner, Instruction triggered, @Nullable CallCode code, @Nullable Request request) {
    this.owner = owner;
    this.triggered = triggered;
    this.code = code;
    this.request = request;
  }

  static Instruction onTime(Formula end, Instruction triggered, Instruction body) {
    return activity -> {
      double due = end.of(activity);
      if (due <= activity.run.now) {
        return triggered;
      }
      Trigger trigger = new Trigger(activity, triggered, null, null);
      trigger.armed = true;
      activity.push(trigger);
      activity.run.changes++;
      activity.run.agenda.set(trigger.timer, due);
      return body;
    };
  }

  /** The abortable part starts only once the call is queued. */
  static Instruction onCall(CallCode code, Instruction triggered, Instruction body) {
    Instruction delivered =
        new Instruction() {
          @Override
          public @Nullable Instruction run(Activity activity) {
            Trigger trigger = (Trigger) requireNonNull(activity.frames);
            Request request = requireNonNull(trigger.request);
            if (request.isOver()) {
              activity.pop();
              return trigger.triggered(activity);
            }
            if (request.state != Request.State.QUEUED || !request.cancellable) {
              return activity.await(request, this);
            }
            trigger.armed = true;
            activity.call = null;
            return Lifecycle.unlessInterrupted(activity, body);
          }
        };
    Instruction arrived =
        activity -> {
          Request request = requireNonNull(activity.call);
          return request.server.deliver(request, activity, delivered);
        };
    return activity -> {
      Request request = code.request(activity);
      request.trigger = new Trigger(activity, triggered, code, request);
      activity.push(request.trigger);
      activity.call = request;
      Crossings crossings = activity.run.crossings;
      return crossings == null ? arrived.run(activity) : crossings.call(activity, request, arrived);
    };
  }

  /** Ends an abortable part. A call that can no longer be cancelled is waited for, and wins. */
  static Instruction disarming(Instruction triggered, Instruction next) {
    return new Instruction() {
      @Override
      public @Nullable Instruction run(Activity activity) {
        Trigger trigger = (Trigger) requireNonNull(activity.frames);
        trigger.cancel();
        Request request = trigger.request;
        if (request != null && !request.isOver()) {
          activity.call = request;
          return activity.await(request, this);
        }
        activity.pop();
        return request == null
            ? next
            : requireNonNull(trigger.code).resume(activity, request, triggered, next);
      }
    };
  }

  static @Nullable Trigger outermostFired(Activity activity) {
    Trigger outermost = null;
    for (Frame frame = activity.frames; frame != null; frame = frame.outer) {
      if (frame instanceof Trigger trigger && trigger.fired) {
        outermost = trigger;
      }
    }
    return outermost;
  }

  void fire() {
    fired = true;
    Lifecycle.interrupt(owner, Activity.Interruption.TRIGGER);
  }

  void cancel() {
    armed = false;
    owner.run.agenda.cancel(timer);
    if (request != null) {
      request.deadline = owner.run.now;
      request.withdraw();
    }
  }

  /** What follows the triggering statement. */
  Instruction triggered(Activity activity) {
    return code == null || request == null
        ? triggered
        : code.resume(activity, request, triggered, triggered);
  }
}
