package rendez.solver.simulate;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.CallSite;
import rendez.solver.model.Origin;
import rendez.solver.model.Pause;
import rendez.solver.model.Span;
import rendez.solver.model.Step;
import rendez.solver.model.Time;
import rendez.solver.model.Timeline;

/**
 * Where the time went in one watched run. Only the proportions of the seconds mean anything.
 *
 * @param calls for each call that was seen to take time, what held it
 * @param actors for each actor, what it did while it was busy
 */
public record Observation(
    Map<CallSite, List<Share>> calls, Map<String, List<Share>> actors, Timeline timeline) {
  public static final Observation NONE = new Observation(Map.of(), Map.of(), Timeline.NONE);

  private static final Pause CROSSING = new Pause.For(Time.constant(0, Origin.SOURCE));

  /** The step that stands for data crossing a link to this input. It is not in the program. */
  static Step crossing(Span input) {
    return new Step.Sleep(input, CROSSING);
  }

  public static boolean isCrossing(@Nullable Step step) {
    return step instanceof Step.Sleep sleep && sleep.pause().equals(CROSSING);
  }

  /** Why a call is not over yet. */
  public enum Cause {
    /** It waits while its server serves the rival. */
    BEHIND,
    /** It waits at a guard or barrier that is closed, behind the rival if there is one. */
    CLOSED,
    /** It waits while its server is outside any rendezvous, and not at an accept statement. */
    ELSEWHERE,
    /** It is being served. */
    SERVED,
    /** It has been served, and its caller runs the entry body of the rival (RM 9.5.3). */
    PROXY,
    /** It, or its reply, is crossing a stated link. That is no doing of its server. */
    ON_LINK;

    public boolean isWait() {
      return compareTo(SERVED) < 0;
    }
  }

  /** How a call is held up by less urgent tasks. */
  public enum Inversion {
    NONE,
    /** The rival is less urgent, and was taken while this call was waiting. */
    QUEUE,
    /** The worker has lost its processor to a task that is less urgent than the caller. */
    PROCESSOR
  }

  /**
   * The time spent in one situation.
   *
   * @param nested the call or requeue that the server is in
   * @param worker the task that it all waits for in the end, past any nested calls
   * @param step the computation or sleep that the worker is at
   * @param starved whether the worker is ready, but has no processor
   */
  public record Share(
      Cause cause,
      @Nullable CallSite rival,
      @Nullable CallSite nested,
      @Nullable String worker,
      @Nullable Step step,
      boolean starved,
      Inversion inversion,
      double seconds) {}

  public List<Share> of(CallSite call) {
    return calls.getOrDefault(call, List.of());
  }

  /** The part of the time in {@code shares} for which {@code test} holds. */
  public static double part(List<Share> shares, Predicate<Share> test) {
    double all = shares.stream().mapToDouble(Share::seconds).sum();
    return all == 0 ? 0 : shares.stream().filter(test).mapToDouble(Share::seconds).sum() / all;
  }
}
