package rendez.solver.simulate;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs the branches of a {@link Step.Parallel}, each as an activity of the same instance. */
final class Branches {
  private Branches() {}

  static Instruction fork(List<Instruction> branches, Instruction next) {
    if (branches.isEmpty()) {
      return next;
    }
    return parent -> {
      parent.suspend(Activity.State.JOINING, next, true);
      parent.branches = branches.size();
      for (Instruction first : branches) {
        Activity branch = new Activity(parent, first);
        parent.run.alive.add(branch);
        parent.run.ready.addLast(branch);
      }
      return null;
    };
  }

  static @Nullable Instruction end(Activity branch) {
    Activity parent = requireNonNull(branch.parent);
    branch.suspend(Activity.State.ENDED, Branches::end, true);
    branch.run.alive.remove(branch);
    if (--parent.branches == 0) {
      parent.resume(parent.next);
    }
    return null;
  }
}
