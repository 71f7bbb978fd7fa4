package rendez.solver.simulate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import rendez.solver.model.Timeline;
import rendez.solver.model.Timeline.Interval;
import rendez.solver.model.Timeline.State;

/** Writes down what each task does during the first few calls that it is shown. */
final class Recorder {
  private static final int LEAST_CALLS = 40;
  private static final int MOST_CALLS = 300;
  private static final int MOST_MOMENTS = 1500;
  private static final int MOST_LOOKS = 150_000;
  private static final int MOST_LANES = 60;

  private final Map<Server, List<Interval>> lanes = new LinkedHashMap<>();
  private boolean on = true;
  private int moments;
  private long firstCall;
  private double start;
  private double end;

  boolean isOn() {
    return on;
  }

  void record(Run run, Snapshot snapshot, double until) {
    if (!on) {
      return;
    }
    if (moments++ == 0) {
      start = run.now;
      firstCall = run.calls;
    }
    end = until;
    run.alive.forEach(task -> task(task, run.now));
    snapshot
        .locked()
        .forEach((object, held) -> add(object, run.now, State.SERVING, entry(held.request())));
    int wanted = Math.min(MOST_CALLS, Math.max(LEAST_CALLS, 3 * run.alive.size()));
    on =
        moments < MOST_MOMENTS
            && (long) moments * run.alive.size() < MOST_LOOKS
            && run.calls - firstCall < wanted;
  }

  /** Ends the recording. Of too many lanes, those in which most happens are kept. */
  Timeline timeline() {
    on = false;
    return new Timeline(
        start,
        end,
        lanes.entrySet().stream()
            .sorted(Comparator.comparingInt(lane -> -lane.getValue().size()))
            .limit(MOST_LANES)
            .map(Map.Entry::getKey)
            .sorted(
                Comparator.<Server>comparingInt(server -> server.code.index)
                    .thenComparingInt(server -> server.instance))
            .map(
                server ->
                    new Timeline.Lane(
                        server.code.actor.name(),
                        server.instance,
                        List.copyOf(requireNonNull(lanes.get(server)))))
            .toList());
  }

  private void task(Activity task, double from) {
    Request call = Snapshot.nested(task, null);
    Request served = task.home.lastAsked;
    for (Frame frame = task.frames; frame != null && served == null; frame = frame.outer) {
      served = frame instanceof Request request ? request : null;
    }
    if (call != null) {
      boolean waits = call.state == Request.State.QUEUED || call.state == Request.State.ARRIVING;
      String name = call.server.code.actor.name() + "." + entry(call);
      add(task.home, from, waits ? State.WAITING : State.SERVED, name);
    } else if (served != null) {
      add(task.home, from, State.SERVING, entry(served));
    } else if (task.state == Activity.State.SLEEPING) {
      add(task.home, from, State.SLEEPING, "");
    } else if (task.state == Activity.State.COMPUTING || task.state == Activity.State.SPINNING) {
      add(task.home, from, State.COMPUTING, "");
    }
  }

  private static String entry(Request request) {
    return request.server.code.actor.entries().get(request.entry).name();
  }

  private void add(Server server, double from, State state, String entry) {
    List<Interval> lane = lanes.computeIfAbsent(server, unused -> new ArrayList<>());
    Interval last = lane.isEmpty() ? null : lane.get(lane.size() - 1);
    if (last != null && last.to() == end) {
      // Of the parallel branches of one instance, the first that does anything is shown.
      return;
    }
    if (last != null && last.to() == from && last.state() == state && last.entry().equals(entry)) {
      lane.set(lane.size() - 1, new Interval(last.from(), end, state, entry));
    } else {
      lane.add(new Interval(from, end, state, entry));
    }
  }
}
