package rendez.solver.simulate;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import rendez.solver.model.Scheduling;

/** Cores that each run one task until it blocks or is preempted (RM D.2.3, D.2.4). */
final class QueuedCpu extends Cpu {
  private final boolean preemptive;
  private final List<Activity> running = new ArrayList<>();
  private final Queue<Activity> ready;
  private long turns;

  QueuedCpu(Run run, int index, int cores, Scheduling scheduling) {
    super(run, index, cores);
    preemptive = scheduling == Scheduling.PREEMPTIVE;
    ready =
        scheduling == Scheduling.FIFO
            ? new ArrayDeque<>()
            : new PriorityQueue<>(
                Comparator.<Activity>comparingInt(activity -> -activity.priority)
                    .thenComparingLong(activity -> activity.turn));
  }

  @Override
  void request(Activity activity) {
    if (activity.onCore) {
      run.agenda.set(activity, run.now + activity.demand);
    } else if (running.size() < cores) {
      settle();
      dispatch(activity);
    } else {
      activity.turn = ++turns;
      ready.add(activity);
    }
    if (preemptive) {
      preempt();
    }
  }

  @Override
  void leave(Activity activity) {
    if (!activity.onCore) {
      ready.remove(activity);
      return;
    }
    settle();
    activity.onCore = false;
    running.remove(activity);
    if (!ready.isEmpty()) {
      dispatch(ready.remove());
    }
  }

  @Override
  int busyCores() {
    return running.size();
  }

  private void dispatch(Activity activity) {
    activity.onCore = true;
    running.add(activity);
    run.agenda.set(activity, run.now + activity.demand);
  }

  private void preempt() {
    Activity urgent = ready.peek();
    Activity victim = null;
    for (int i = 0; urgent != null && i < running.size(); i++) {
      Activity candidate = running.get(i);
      if (candidate.state == Activity.State.COMPUTING
          && candidate.priority < (victim == null ? urgent : victim).priority) {
        victim = candidate;
      }
    }
    if (victim != null) {
      victim.demand = victim.due - run.now;
      run.agenda.cancel(victim);
      leave(victim);
      // A preempted task goes to the head of the queue for its priority.
      victim.turn = - ++turns;
      ready.add(victim);
    }
  }
}
