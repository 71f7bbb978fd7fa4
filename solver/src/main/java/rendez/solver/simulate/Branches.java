package rendez.solver.simulate;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs the branches of a {@link Step.Parallel}, each as an activity of the same instance. */
final class Branches {
  private Branches() {}

  /** {@code section} is its number if it is timed, and otherwise -1. */
  static Instruction fork(List<Instruction> branches, int section, Instruction next) {
    if (branches.isEmpty()) {
      return next;
    }
    Instruction joined =
        section < 0
            ? next
            : parent -> {
              requireNonNull(parent.stopwatch).leave(parent, true);
              return next;
            };
    return parent -> {
      Stopwatch watch = section < 0 ? null : Stopwatch.enter(parent, section);
      parent.suspend(Activity.State.JOINING, joined, true);
      parent.branches = branches.size();
      for (Instruction first : branches) {
        Activity branch = new Activity(parent, first);
        parent.run.alive.add(branch);
        parent.run.ready.addLast(branch);
        if (watch != null) {
          Stopwatch.join(branch, watch, SectionNumbers.NO_GROUPS);
        }
      }
      if (watch != null) {
        watch.await();
      }
      return null;
    };
  }

  static @Nullable Instruction end(Activity branch) {
    Activity parent = requireNonNull(branch.parent);
    branch.suspend(Activity.State.ENDED, Branches::end, true);
    branch.run.alive.remove(branch);
    if (branch.stopwatch == null) {
      parent.worked += branch.worked - branch.booked;
    } else {
      Stopwatch.quit(branch);
    }
    if (--parent.branches == 0) {
      parent.resume(parent.next);
    }
    return null;
  }
}
