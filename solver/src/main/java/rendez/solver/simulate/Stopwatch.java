package rendez.solver.simulate;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Times one execution of a parallel section. Only the start and end of a task or section come here;
 * in between, a task just adds to its {@link Activity#worked}.
 */
final class Stopwatch {
  private final Run run;
  private final int section;
  private final boolean isGroup;
  private final @Nullable Stopwatch outer;
  private final double start;

  /** The time spent so far with each number of active tasks. */
  private double[] levels = {};

  private double changedAt;
  private int active;
  private double work;

  /** The tasks that have started below it, and of a group those that have yet to end. */
  private int started;

  private int living;

  /** Whether any task depends on it directly, and whether its owner waits for those now. */
  private boolean hasTasks;

  private boolean awaited;

  private Stopwatch(Run run, int section, boolean isGroup, @Nullable Stopwatch outer) {
    this.run = run;
    this.section = section;
    this.isGroup = isGroup;
    this.outer = outer;
    start = run.now;
    changedAt = run.now;
  }

  /** Its owner enters a section. */
  static Stopwatch enter(Activity owner, int section) {
    book(owner);
    Stopwatch watch = new Stopwatch(owner.run, section, false, owner.stopwatch);
    watch.active = 1;
    owner.stopwatch = watch;
    return watch;
  }

  /** Its owner has nothing left to do but wait. */
  void await() {
    awaited = true;
    change(-1);
  }

  /** Its owner leaves it. An execution that was cut short does not count. */
  void leave(Activity owner, boolean complete) {
    book(owner);
    owner.stopwatch = outer;
    if (awaited) {
      change(1);
    }
    if (complete && hasTasks) {
      record();
    }
  }

  /** A task or branch starts below {@code above}, or in the groups that it belongs to there. */
  static void join(Activity task, @Nullable Stopwatch above, int[] groups) {
    Stopwatch innermost = above;
    for (int group : groups) {
      Stopwatch around = innermost;
      innermost =
          task.run.groups.computeIfAbsent(
              group, unused -> new Stopwatch(task.run, group, true, around));
      innermost.living++;
    }
    task.stopwatch = innermost;
    if (above != null) {
      above.hasTasks = true;
    }
    for (Stopwatch watch = innermost; watch != null; watch = watch.outer) {
      watch.started++;
    }
    if (innermost != null) {
      innermost.change(1);
    }
  }

  /** What {@link #join} let in has ended. */
  static void quit(Activity task) {
    book(task);
    Stopwatch watch = task.stopwatch;
    if (watch != null) {
      watch.change(-1);
    }
    for (; watch != null && watch.isGroup; watch = watch.outer) {
      if (--watch.living == 0) {
        task.run.groups.remove(watch.section);
        watch.record();
      }
    }
  }

  /** Hands the work of a task to the sections that it is in. */
  private static void book(Activity task) {
    for (Stopwatch watch = task.stopwatch; watch != null; watch = watch.outer) {
      watch.work += task.worked - task.booked;
    }
    task.booked = task.worked;
  }

  private void change(int more) {
    for (Stopwatch watch = this; watch != null; watch = watch.outer) {
      watch.settle();
      watch.active += more;
    }
  }

  private void settle() {
    if (run.now > changedAt && active >= 0) {
      levels = active < levels.length ? levels : Arrays.copyOf(levels, 2 * active + 2);
      levels[active] += run.now - changedAt;
      changedAt = run.now;
    }
  }

  private void record() {
    settle();
    run.tally.section(section).add(run.now - start, work, started, levels);
  }
}
