package rendez.solver.simulate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Who waits for whom at one instant of a watched run. */
final class Snapshot {
  /** A longer chain of tasks that wait for each other can only be a cycle. */
  private static final int LONGEST_CHAIN = 32;

  /**
   * A task at work on a call.
   *
   * @param frame its rendezvous or protected action
   */
  record Service(Activity task, Frame frame, Request request) {}

  private final Map<Server, Service> locked = new LinkedHashMap<>();

  Snapshot(Run run) {
    for (Activity task : run.alive) {
      for (Frame frame = task.frames; task.actions > 0 && frame != null; frame = frame.outer) {
        if (frame instanceof ProtectedServer.Action action && action.current != null) {
          locked.put(action.server, new Service(task, action, action.current));
        }
      }
    }
  }

  /** The protected objects that are locked. */
  Map<Server, Service> locked() {
    return locked;
  }

  /** The calls that a task has made and is not yet back from, the innermost first. */
  static List<Request> callsOf(Activity task) {
    List<Request> calls = new ArrayList<>(2);
    if (task.call != null) {
      calls.add(task.call);
    }
    for (Frame frame = task.frames; frame != null; frame = frame.outer) {
      Request call =
          frame instanceof ProtectedServer.Action action
              ? action.call
              : frame instanceof Trigger trigger ? trigger.request : null;
      if (call != null && !calls.contains(call)) {
        calls.add(call);
      }
    }
    calls.removeIf(call -> call.isOver() && !call.uncounted);
    if (task.asked != null) {
      calls.add(task.asked);
    }
    return calls;
  }

  /** What a server is serving: {@code wanted} if it is, and otherwise its innermost call. */
  @Nullable Service service(Server server, @Nullable Request wanted) {
    if (!(server instanceof TaskServer task) || task.owner == null) {
      if (wanted != null && wanted.caller != null && wanted.state == Request.State.IN_SERVICE) {
        // Of several readers, each serves itself.
        for (Frame frame = wanted.caller.frames; frame != null; frame = frame.outer) {
          if (frame instanceof ProtectedServer.Action action && action.current == wanted) {
            return new Service(wanted.caller, action, wanted);
          }
        }
      }
      return locked.get(server);
    }
    Service found = null;
    for (Frame frame = task.owner.frames; frame != null; frame = frame.outer) {
      if (frame instanceof Request request && (found == null || request == wanted)) {
        found = new Service(task.owner, request, request);
      }
    }
    Request asked = wanted != null && wanted.awaitsReply() ? wanted : server.lastAsked;
    return found == null && asked != null ? new Service(task.owner, asked, asked) : found;
  }

  /** The call that a task has made directly inside {@code within}, or outside any frame. */
  static @Nullable Request nested(Activity task, @Nullable Frame within) {
    Request call = task.call == null ? task.asked : task.call;
    for (Frame frame = task.frames; frame != null && frame != within; frame = frame.outer) {
      if (frame instanceof ProtectedServer.Action action) {
        call = action.incoming;
      }
    }
    return within instanceof ProtectedServer.Action action && call == action.call ? null : call;
  }

  /** The task that {@code task} waits for in the end; null if that is a guard or barrier. */
  @Nullable Activity worker(Activity task) {
    Activity current = task;
    for (int i = 0; current != null && i < LONGEST_CHAIN; i++) {
      Server server;
      if (current.state == Activity.State.LOCKING) {
        server = ((ProtectedServer.Action) requireNonNull(current.frames)).server;
      } else if (current.state == Activity.State.CALLING && !requireNonNull(current.call).onLink) {
        server = requireNonNull(current.call).server;
      } else if (current.state == Activity.State.ACCEPTING && current.asked != null) {
        server = current.asked.server;
      } else {
        return current.state == Activity.State.ACCEPTING ? null : current;
      }
      Service service = locked.get(server);
      current =
          server instanceof TaskServer called
              ? called.owner
              : service == null ? null : service.task();
    }
    return null;
  }
}
