package rendez.solver.simulate;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import rendez.solver.model.Processor;

/** Two priorities: high runs until it blocks and preempts low, which takes turns in slices. */
final class TransputerCpu extends Cpu {
  /** Work that would end this soon after its slice is let finish, as the gap is rounding. */
  private static final double ROUNDING = 1e-9;

  private final double slice;
  private final List<Turn> turns = new ArrayList<>();
  private final Deque<Activity> high = new ArrayDeque<>();
  private final Deque<Activity> low = new ArrayDeque<>();

  /** One activity's stay on a core. Its timer is set only while another waits for a turn. */
  private final class Turn extends Timer {
    final Activity holder;
    double end;

    Turn(Activity holder) {
      super(false);
      this.holder = holder;
      end = run.now + (holder.sliceLeft > 0 ? holder.sliceLeft : slice);
      holder.sliceLeft = 0;
    }

    /** A slice that ended with nobody waiting was followed by another. */
    double end() {
      if (end < run.now - ROUNDING) {
        end += slice * Math.ceil((run.now - end) / slice);
      }
      return Math.max(end, run.now);
    }

    @Override
    void fire() {
      if (low.isEmpty()) {
        return;
      }
      if (holder.due - run.now < ROUNDING) {
        run.agenda.set(this, holder.due);
      } else {
        low.addLast(interrupt(this));
        schedule();
      }
    }
  }

  TransputerCpu(Run run, int index, Processor processor) {
    super(run, index, processor.cores());
    slice = Objects.requireNonNullElse(processor.slice(), Processor.DEFAULT_SLICE);
  }

  @Override
  void request(Activity activity) {
    if (activity.onCore) {
      run.agenda.set(activity, run.now + activity.demand);
    } else {
      (isHigh(activity) ? high : low).addLast(activity);
    }
    schedule();
  }

  @Override
  void leave(Activity activity) {
    for (Turn turn : turns) {
      if (turn.holder == activity) {
        vacate(turn);
        schedule();
        return;
      }
    }
    (isHigh(activity) ? high : low).remove(activity);
  }

  @Override
  int busyCores() {
    return turns.size();
  }

  @Override
  boolean keepsSender() {
    return true;
  }

  private static boolean isHigh(Activity activity) {
    return activity.priority > 0;
  }

  private void schedule() {
    for (int i = turns.size() - 1; i >= 0 && high.size() > cores - turns.size(); i--) {
      Turn turn = turns.get(i);
      if (!isHigh(turn.holder) && turn.holder.state == Activity.State.COMPUTING) {
        turn.holder.sliceLeft = Math.max(Double.MIN_NORMAL, turn.end() - run.now);
        low.addFirst(interrupt(turn));
      }
    }
    while (turns.size() < cores && !(high.isEmpty() && low.isEmpty())) {
      Activity next = (high.isEmpty() ? low : high).removeFirst();
      settle();
      next.onCore = true;
      turns.add(new Turn(next));
      run.agenda.set(next, run.now + next.demand);
    }
    for (int i = 0; i < turns.size() && !low.isEmpty(); i++) {
      Turn turn = turns.get(i);
      if (!isHigh(turn.holder) && turn.slot < 0) {
        run.agenda.set(turn, turn.end());
      }
    }
  }

  private Activity interrupt(Turn turn) {
    turn.holder.demand = turn.holder.due - run.now;
    run.agenda.cancel(turn.holder);
    vacate(turn);
    return turn.holder;
  }

  private void vacate(Turn turn) {
    settle();
    run.agenda.cancel(turn);
    turns.remove(turn);
    turn.holder.onCore = false;
  }
}
