package rendez.solver.simulate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.Policies;

/**
 * The tasks of one core under Linux's fair scheduler, all of one weight: earliest eligible virtual
 * deadline first (Stoica and Abdel-Wahab 1995), as the kernel has had it since 6.12.
 */
final class FairQueue {
  private static final double ROUNDING = 1e-12;

  private final double slice;
  private final double mostLag;
  private final List<Entity> queued = new ArrayList<>();
  private @Nullable Entity current;

  /** What the scheduler remembers of a task. */
  static final class Entity {
    final Activity activity;

    /** Where it is queued, or last was. */
    FairQueue queue;

    /** The processor time that it has had, on its queue's scale. */
    private double virtual;

    private double deadline;
    private double ranAt;

    /** What it was owed when it left its queue. */
    private double lag;

    /** Whether it sleeps, and stays queued only until it has made up for what it was given. */
    private boolean lingers;

    /** Whether it last blocked in a delay. */
    boolean slept;

    /** What it does when it next runs, in no time and in this order. */
    boolean yields;

    boolean blocks;

    Entity(Activity activity, FairQueue queue) {
      this.activity = activity;
      this.queue = queue;
    }
  }

  FairQueue(Policies.Slices slices) {
    slice = slices.slice();
    mostLag = Math.max(2 * slice, slices.tick());
  }

  @Nullable Entity current() {
    return current;
  }

  /** How many tasks run or want to. */
  int load() {
    int load = 0;
    for (Entity entity : queued) {
      load += entity.lingers ? 0 : 1;
    }
    return load;
  }

  /** One that is ready, and has not run since {@code time}. */
  @Nullable Entity waitingSince(double time) {
    for (Entity entity : queued) {
      if (entity != current && !entity.lingers && entity.ranAt <= time) {
        return entity;
      }
    }
    return null;
  }

  void charge(double seconds, double now) {
    if (current != null) {
      current.ranAt = now;
      current.virtual += seconds;
    }
  }

  /** Gives the running task a new slice if it has used up its last, and tells whether it had. */
  boolean renew() {
    if (current == null || current.virtual < current.deadline) {
      return false;
    }
    current.deadline = current.virtual + slice;
    return true;
  }

  /** Takes in a task that has woken or comes from another core, with what it is owed. */
  void add(Entity entity) {
    if (entity.lingers) {
      entity.lingers = false;
      if (entity.queue == this && entity.virtual >= mean()) {
        return;
      }
      entity.queue.remove(entity);
      entity.lag = Math.min(0, entity.lag);
    }
    int others = queued.size();
    // Joining moves the mean, so the lag is enlarged by as much.
    entity.virtual = others == 0 ? 0 : mean() - entity.lag * (others + 1) / others;
    entity.deadline = entity.virtual + slice;
    entity.queue = this;
    queued.add(entity);
  }

  /** The running task gives up the rest of its slice, if another wants the core. */
  void forfeit() {
    Entity entity = requireNonNull(current);
    if (queued.size() > 1 && isEligible(entity, mean())) {
      entity.virtual = entity.deadline;
      entity.deadline += slice;
    }
  }

  /** The running task blocks. */
  void sleep() {
    Entity entity = requireNonNull(current);
    renew();
    entity.lingers = !isEligible(entity, mean());
    if (!entity.lingers) {
      remove(entity);
    }
    current = null;
  }

  void remove(Entity entity) {
    entity.lag = Math.max(-mostLag, Math.min(mostLag, mean() - entity.virtual));
    queued.remove(entity);
  }

  /** Who should run. With {@code keep}, that is the running task for as long as it is eligible. */
  @Nullable Entity best(boolean keep) {
    double mean = mean();
    if (keep && current != null && isEligible(current, mean)) {
      return current;
    }
    Entity best = null;
    for (Entity entity : queued) {
      if (isEligible(entity, mean) && (best == null || entity.deadline < best.deadline)) {
        best = entity;
      }
    }
    return best;
  }

  /** Chooses anew who runs. */
  void choose() {
    current = best(false);
    while (current != null && current.lingers) {
      remove(current);
      current.lingers = false;
      current.lag = Math.min(0, current.lag);
      current = best(false);
    }
  }

  private static boolean isEligible(Entity entity, double mean) {
    return entity.virtual <= mean + ROUNDING;
  }

  private double mean() {
    double sum = 0;
    for (Entity entity : queued) {
      sum += entity.virtual;
    }
    return sum / Math.max(1, queued.size());
  }
}
