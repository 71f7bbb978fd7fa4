package rendez.solver.simulate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.CallSite;
import rendez.solver.simulate.Observation.Cause;
import rendez.solver.simulate.Observation.Inversion;
import rendez.solver.simulate.Observation.Share;

/** Adds up, for each call and actor of a watched run, the time spent in each situation. */
final class Ledger {
  private static final int NONE = -1;

  /** A {@link Share} in numbers, which are quick to look up, with the row that it counts for. */
  private record Key(
      int row,
      Cause cause,
      int rival,
      int nested,
      int worker,
      int step,
      boolean starved,
      Inversion inversion) {
    // The generated methods take longer than all the rest of a watched run.
    @Override
    public int hashCode() {
      return 31 * (31 * (31 * (31 * row + worker) + rival) + nested) + step;
    }

    @Override
    public boolean equals(@Nullable Object object) {
      return object instanceof Key other
          && row == other.row
          && cause == other.cause
          && rival == other.rival
          && nested == other.nested
          && worker == other.worker
          && step == other.step
          && starved == other.starved
          && inversion == other.inversion;
    }
  }

  private final Image image;
  private final Map<Key, double[]> calls = new LinkedHashMap<>();
  private final Map<Key, double[]> actors = new LinkedHashMap<>();

  Ledger(Image image) {
    this.image = image;
  }

  void add(Run run, Snapshot snapshot, double seconds) {
    Moment moment = new Moment(run, snapshot, seconds);
    for (Activity task : run.alive) {
      if (task.call != null || task.frames != null || task.asked != null) {
        for (Request call : Snapshot.callsOf(task)) {
          moment.call(call);
        }
      }
      if (task.isBusy() && task.state != Activity.State.JOINING) {
        moment.actor(task.code, task, null);
      }
    }
    snapshot
        .locked()
        .forEach((object, service) -> moment.actor(object.code, service.task(), service.frame()));
  }

  Map<CallSite, List<Share>> calls() {
    return shares(calls, image.sites::get);
  }

  Map<String, List<Share>> actors() {
    return shares(actors, row -> image.actors.get(row).actor.name());
  }

  private <T> Map<T, List<Share>> shares(Map<Key, double[]> book, IntFunction<T> name) {
    Map<T, List<Share>> shares = new LinkedHashMap<>();
    book.forEach(
        (key, sum) ->
            shares
                .computeIfAbsent(name.apply(key.row()), unused -> new ArrayList<>())
                .add(
                    new Share(
                        key.cause(),
                        site(key.rival()),
                        site(key.nested()),
                        key.worker() == NONE ? null : image.actors.get(key.worker()).actor.name(),
                        key.step() == NONE ? null : image.timedSteps.get(key.step()),
                        key.starved(),
                        key.inversion(),
                        sum[0])));
    return shares;
  }

  /** Calls from outside the program have no site. */
  private @Nullable CallSite site(int row) {
    return row == NONE || row >= image.sites.size() ? null : image.sites.get(row);
  }

  /** One stretch of time in which nothing changes. */
  private final class Moment {
    private final Run run;
    private final Snapshot snapshot;
    private final double seconds;

    Moment(Run run, Snapshot snapshot, double seconds) {
      this.run = run;
      this.snapshot = snapshot;
      this.seconds = seconds;
    }

    void actor(ActorCode code, Activity task, @Nullable Frame within) {
      Request nested = Snapshot.nested(task, within);
      enter(actors, code.index, Cause.SERVED, null, row(nested), snapshot.worker(task), null);
    }

    void call(Request call) {
      int[] rows = call.rows();
      int row = rows[rows.length - 1];
      Snapshot.Service service = snapshot.service(call.server, call);
      Activity task =
          service != null
              ? service.task()
              : call.server instanceof TaskServer server ? server.owner : null;
      Request rival = service == null || service.request() == call ? null : service.request();
      Cause cause = rival == null ? Cause.ELSEWHERE : Cause.BEHIND;
      boolean over = call.isOver() && !call.awaitsReply();
      if (call.onLink) {
        cause = Cause.ON_LINK;
        rival = null;
        task = null;
      } else if (call.awaitsReply()) {
        cause = Cause.SERVED;
        rival = null;
      } else if (over) {
        cause = Cause.SERVED;
        rival = null;
        task = null;
      } else if (call.state == Request.State.IN_SERVICE) {
        cause = rival == null ? Cause.SERVED : Cause.PROXY;
      } else if (isShutOut(call, task)) {
        cause = Cause.CLOSED;
        rival = call.ahead;
        task = null;
      }
      Request nested =
          task == null ? null : Snapshot.nested(task, service == null ? null : service.frame());
      Activity worker = over ? call.caller : task == null ? null : snapshot.worker(task);
      enter(calls, row, cause, rival, row(nested), worker, call);
      for (int i = 0; i + 1 < rows.length; i++) {
        enter(calls, rows[i], Cause.SERVED, null, rows[i + 1], worker, call);
      }
    }

    private boolean isShutOut(Request call, @Nullable Activity server) {
      return server == null
          || server.state == Activity.State.ACCEPTING
          || (call.server instanceof ProtectedServer && call.state == Request.State.QUEUED);
    }

    private void enter(
        Map<Key, double[]> book,
        int row,
        Cause cause,
        @Nullable Request rival,
        int nested,
        @Nullable Activity worker,
        @Nullable Request call) {
      boolean computing = worker != null && worker.state == Activity.State.COMPUTING;
      boolean timed = computing || (worker != null && worker.state == Activity.State.SLEEPING);
      double running =
          worker != null && computing && worker.cpu != null ? worker.cpu.share(worker) : 1;
      boolean overtaken =
          cause == Cause.BEHIND
              && call != null
              && rival != null
              && rival.priority < call.priority
              && rival.acceptedAt() > call.start;
      for (int i = 0; i < 2; i++) {
        boolean starved = i == 1;
        double share = starved ? 1 - running : running;
        if (share > 0) {
          Key key =
              new Key(
                  row,
                  cause,
                  rival == null ? NONE : rival.row(),
                  nested,
                  worker == null ? NONE : worker.code.index,
                  worker != null && timed ? worker.timedStep : NONE,
                  starved,
                  starved && call != null && isDisplaced(requireNonNull(worker), call)
                      ? Inversion.PROCESSOR
                      : overtaken ? Inversion.QUEUE : Inversion.NONE);
          book.computeIfAbsent(key, unused -> new double[1])[0] += share * seconds;
        }
      }
    }

    /** Whether a task that is less urgent than the caller has the processor of {@code worker}. */
    private boolean isDisplaced(Activity worker, Request call) {
      if (worker.priority >= call.priority) {
        return false;
      }
      for (Activity other : run.alive) {
        if (other != worker
            && other.cpu == worker.cpu
            && other.state == Activity.State.COMPUTING
            && other.priority < call.priority
            && requireNonNull(other.cpu).share(other) > 0) {
          return true;
        }
      }
      return false;
    }

    private int row(@Nullable Request request) {
      return request == null ? NONE : request.site;
    }
  }
}
