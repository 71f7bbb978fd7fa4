package rendez.solver.simulate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.Span;

/**
 * Skips the rounds of a loop that polls without a pause. Once a short round has changed nothing,
 * the next would be the same, so the task is set aside, still busy, until something else changes.
 */
final class Polling {
  /** A longer round delays the loop's response by enough to be worth simulating. */
  private static final double LONGEST_ROUND = 20e-6;

  /** The call that an idle round made. */
  record Attempt(int site, double waiting, double service, boolean gaveUp) {}

  private record Spinner(Activity activity, double round, @Nullable Attempt attempt) {}

  private final Run run;
  private final List<Spinner> spinners = new ArrayList<>();
  private long changesSeen;

  Polling(Run run) {
    this.run = run;
  }

  /** Reports the loops that are still polling when nothing more can happen, and tells if any is. */
  boolean reportEndless() {
    List<Activity> left =
        spinners.stream()
            .map(Spinner::activity)
            .filter(task -> task.state == Activity.State.SPINNING)
            .toList();
    left.forEach(task -> run.note(SimulationDiagnostic.LIVELOCK, requireNonNull(task.lastLoop)));
    return !left.isEmpty();
  }

  boolean isEmpty() {
    return spinners.isEmpty();
  }

  /** At the back edge of {@code loop}: whether the activity has been set aside. */
  @SuppressWarnings("ReferenceEquality") // The span stands for its loop.
  boolean isIdle(Activity activity, Span loop, Instruction first) {
    if (activity.lastRoundChanges != run.changes) {
      activity.lastRoundChanges = run.changes;
      activity.lastLoop = null;
      return false;
    }
    double round = run.now - activity.lastRoundTime;
    Attempt attempt = activity.lastPoll;
    boolean same = activity.lastLoop == loop;
    activity.lastLoop = loop;
    activity.lastRoundTime = run.now;
    activity.lastPoll = null;
    if (!same || round > LONGEST_ROUND || activity.actions > 0) {
      return false;
    }
    run.note(SimulationDiagnostic.POLLING, loop);
    if (activity.code.processor >= 0) {
      // On a shared processor the rounds take time from others, so they must all run.
      return false;
    }
    wakeIfChanged();
    changesSeen = run.changes;
    spinners.add(new Spinner(activity, round, attempt));
    activity.suspend(Activity.State.SPINNING, first, false);
    return true;
  }

  /** Lets the loops go round again if anything has changed, and tells whether it has. */
  boolean wakeIfChanged() {
    if (spinners.isEmpty() || changesSeen == run.changes) {
      return false;
    }
    settle();
    for (Spinner spinner : spinners) {
      if (spinner.activity().state == Activity.State.SPINNING) {
        spinner.activity().resume(spinner.activity().next);
      }
    }
    spinners.clear();
    return true;
  }

  /** Counts the calls that the skipped rounds would have made. */
  void settle() {
    for (Spinner spinner : spinners) {
      Activity activity = spinner.activity();
      Attempt attempt = spinner.attempt();
      if (attempt != null && spinner.round() > 0 && activity.state == Activity.State.SPINNING) {
        double rounds = (run.now - activity.lastRoundTime) / spinner.round();
        run.tally
            .site(attempt.site())
            .add(attempt.waiting(), attempt.service(), attempt.gaveUp(), rounds);
      }
      activity.lastRoundTime = run.now;
    }
  }
}
