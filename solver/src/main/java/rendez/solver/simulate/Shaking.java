package rendez.solver.simulate;

import java.util.List;
import java.util.stream.IntStream;
import rendez.solver.model.CallSite;
import rendez.solver.model.Span;
import rendez.solver.model.UnsolvableException;

/**
 * Looks for deadlocks that the given times make unlikely. A few short runs ignore those times, and
 * each holds back one output statement, so that all who reach it keep what they have taken so far.
 */
final class Shaking {
  /** In units of the mean length that every other step is given. */
  private static final double HELD_BACK = 100;

  /** A time-out is longer still, since it is usually meant not to expire. */
  static final double TIME_OUT = 10 * HELD_BACK;

  private static final int EVEN_RUNS = 4;
  private static final int LEAST_CALLS = 600;
  private static final int CALLS_PER_PROCESS = 10;
  private static final int WORK_PER_CALL = 30;
  private static final int MOST_CALLS = 100_000;

  private Shaking() {}

  /** The deadlocks of the first run that has any, from a run that no guess steered if possible. */
  static List<Stalls.Stall> deadlocks(Image timed, long seed) throws UnsolvableException {
    if (timed.channels.processes == 0 || !hasCycle(timed)) {
      return List.of();
    }
    Image image = new Image(timed.scenario, Image.Purpose.SHAKE);
    List<Span> outputs = image.sites.stream().map(CallSite::span).distinct().toList();
    long calls = LEAST_CALLS + CALLS_PER_PROCESS * image.channels.processes;
    long runs = Math.min(outputs.size() + EVEN_RUNS, Math.max(EVEN_RUNS, MOST_CALLS / calls));
    List<Stalls.Stall> guessed = List.of();
    for (int i = 0; i < runs; i++) {
      Run run = new Run(image, Draws.combine(seed, i), new Tally(image));
      run.heldBack = i < outputs.size() ? outputs.get(i) : null;
      boolean over = run.advance(calls, calls * WORK_PER_CALL);
      List<Stalls.Stall> found =
          run.isHalted()
              ? List.of()
              : new ProcessStalls(run, over)
                  .find().stream().filter(Stalls.Stall::deadlock).toList();
      if (!found.isEmpty() && !run.guessed) {
        return found;
      }
      guessed = guessed.isEmpty() ? found : guessed;
    }
    return guessed;
  }

  /** A pause of random length before {@code next}, which is the step at {@code span}. */
  static Instruction pause(Span span, Instruction next) {
    return activity -> {
      double length =
          activity.draws.exponential(1) + (span.equals(activity.run.heldBack) ? HELD_BACK : 0);
      return activity.sleep(activity.run.now + length, false, next);
    };
  }

  /** Either end of a channel can wait for the other, so any cycle of channels will do. */
  private static boolean hasCycle(Image image) {
    int[] joined = IntStream.range(0, image.actors.size()).toArray();
    for (CallSite site : image.sites) {
      ActorCode caller = image.actor(site.caller());
      ActorCode server = image.actor(site.server());
      int from = root(joined, caller.index);
      int to = root(joined, server.index);
      if (from == to || (caller.count > 1 && server.count > 1)) {
        return true;
      }
      joined[from] = to;
    }
    return false;
  }

  private static int root(int[] joined, int actor) {
    int at = actor;
    while (joined[at] != at) {
      joined[at] = joined[joined[at]];
      at = joined[at];
    }
    return at;
  }
}
