package rendez.solver.simulate;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import rendez.solver.model.Policies;
import rendez.solver.simulate.FairQueue.Entity;

/**
 * Cores under Linux's ordinary scheduler. A task keeps its core until it blocks, a task that wakes
 * has a better claim, or a clock tick finds its slice used up. Priorities have no effect.
 *
 * <p>GNAT's run-time gives up the core once before it waits for a call or a reply, and once after a
 * delay. That decides who runs next often enough to be modelled.
 */
final class FairCpu extends Cpu {
  /** Ticks drift a little, so that a run meets every phase between them and a task's period. */
  private static final double DRIFT = 1.001;

  /** A task that has run this recently is not moved, for the sake of its cache. */
  private static final double CACHE_LIFE = 0.5e-3;

  private final double tick;
  private final double wake;
  private final List<FairQueue> queues;
  private double chargedTo;

  private final Timer ticks =
      new Timer(false) {
        @Override
        void fire() {
          onTick();
        }
      };

  /** A task blocks only after it has woken the others, so this goes off once they have all run. */
  private final Timer blocking =
      new Timer(false) {
        @Override
        void fire() {
          charge();
          queues.forEach(FairCpu.this::dispatch);
          keepTicking();
        }
      };

  FairCpu(Run run, int index, int cores, Policies.Slices slices) {
    super(run, index, cores);
    tick = DRIFT * slices.tick();
    wake = slices.wake();
    queues = Stream.generate(() -> new FairQueue(slices)).limit(cores).toList();
  }

  @Override
  boolean delaysRelease() {
    return true;
  }

  @Override
  void request(Activity activity) {
    if (activity.onCore) {
      run.agenda.set(activity, run.now + activity.demand);
      return;
    }
    charge();
    if (activity.entity == null) {
      activity.entity = new Entity(activity, queues.get(0));
    }
    Entity entity = activity.entity;
    if (entity.blocks) {
      // It had not got as far as blocking.
      entity.blocks = false;
      dispatch(entity.queue);
    } else {
      wake(entity);
    }
    keepTicking();
  }

  @Override
  void leave(Activity activity) {
    charge();
    Entity entity = requireNonNull(activity.entity);
    if (entity.blocks) {
      return;
    }
    activity.onCore = false;
    entity.blocks = true;
    entity.slept = activity.state == Activity.State.SLEEPING;
    entity.yields =
        activity.state == Activity.State.CALLING || activity.state == Activity.State.ACCEPTING;
    run.agenda.set(blocking, run.now);
  }

  @Override
  int busyCores() {
    int busy = 0;
    for (FairQueue queue : queues) {
      busy += queue.current() == null ? 0 : 1;
    }
    return busy;
  }

  private void wake(Entity entity) {
    FairQueue queue = entity.queue;
    if (queue.current() != null) {
      queue = queues.stream().filter(other -> other.current() == null).findFirst().orElse(queue);
    }
    // A measured sleep has the time to wake in it already.
    entity.activity.demand += queue.current() == null && !entity.slept ? wake : 0;
    entity.yields = entity.slept;
    boolean spent = queue.renew();
    queue.add(entity);
    if (queue.current() == null || spent || queue.best(true) == entity) {
      preempt(queue);
    }
  }

  private void onTick() {
    charge();
    for (FairQueue queue : queues) {
      pullInto(queue);
      if (queue.renew() || queue.current() == null) {
        preempt(queue);
      }
    }
    keepTicking();
  }

  /** Takes a task from the most loaded core, if that evens them out. */
  private void pullInto(FairQueue queue) {
    FairQueue busiest = Collections.max(queues, Comparator.comparingInt(FairQueue::load));
    Entity moved =
        busiest.load() > queue.load() + 1 ? busiest.waitingSince(run.now - CACHE_LIFE) : null;
    if (moved != null) {
      busiest.remove(moved);
      queue.add(moved);
    }
  }

  private void preempt(FairQueue queue) {
    Entity running = queue.current();
    if (running != null && running.activity.onCore && !running.blocks) {
      Activity activity = running.activity;
      if (activity.state != Activity.State.COMPUTING) {
        return; // It is between two steps, which takes no time.
      }
      activity.demand = activity.due - run.now;
      activity.onCore = false;
      run.agenda.cancel(activity);
    }
    queue.choose();
    dispatch(queue);
  }

  /** Lets the chosen tasks yield and block, until one has work to do. */
  private void dispatch(FairQueue queue) {
    Entity chosen = queue.current();
    while (chosen != null && (chosen.yields || chosen.blocks)) {
      if (chosen.yields) {
        chosen.yields = false;
        queue.forfeit();
      } else {
        chosen.blocks = false;
        queue.sleep();
        if (queue.load() == 0) {
          pullInto(queue);
        }
      }
      queue.choose();
      chosen = queue.current();
    }
    if (chosen != null && !chosen.activity.onCore) {
      chosen.activity.onCore = true;
      run.agenda.set(chosen.activity, run.now + chosen.activity.demand);
    }
  }

  private void keepTicking() {
    if (ticks.slot < 0 && queues.stream().anyMatch(queue -> queue.load() > 1)) {
      run.agenda.set(ticks, (Math.floor(run.now / tick + 1e-9) + 1) * tick);
    }
  }

  private void charge() {
    settle();
    for (FairQueue queue : queues) {
      queue.charge(run.now - chargedTo, run.now);
    }
    chargedTo = run.now;
    run.work += queues.size() / 4;
  }
}
