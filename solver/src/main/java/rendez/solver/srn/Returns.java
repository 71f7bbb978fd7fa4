package rendez.solver.srn;

import java.util.Arrays;
import java.util.Objects;
import rendez.solver.model.Network;

/**
 * How soon a caller comes back to a station after a reply.
 *
 * <p>The paper gives it one exponential return time (appendix B). But a phase that calls a server
 * several times is back after a slice or two, while its first call may follow a long think. Outside
 * the paper's model these cases are kept apart, with the paper's mean between them.
 */
final class Returns {
  /**
   * One way of coming back.
   *
   * @param share of the calls
   * @param gap the mean time since the reply
   * @param previous the mean first phase of the call before
   */
  record Kind(double share, double gap, double previous) {}

  /** At most a repeat, the start of a later phase, and a first call after idling or without. */
  final Kind[] kinds = new Kind[4];

  /** 0 for callers that are too many, or call too rarely, to remember a previous call. */
  int kindCount;

  /** The {@link Overtaking} over all kinds. */
  double overtakes;

  double overtakenWork;

  private double unexplained = 1;

  private Returns() {}

  /** The returns of each request of a flow, in the flow's order. */
  static Returns[] of(Flow flow, boolean classic) {
    Request[] requests = flow.requests;
    Returns[] all = new Returns[requests.length];
    if (flow.caller == null || flow.copyRate() == 0) {
      Arrays.fill(all, new Returns());
      return all;
    }
    double away = flow.away() / flow.selfShare;
    double firstCalls = 0;
    for (int start = 0, end = 0; start < all.length; start = end) {
      Stage stage = Objects.requireNonNull(requests[start].from);
      Returns returns = new Returns();
      double count = 0;
      for (; end < all.length && requests[end].from == stage; end++) {
        all[end] = returns;
        count += requests[end].count;
      }
      if (!classic && count > 0) {
        boolean whole = end - start == all.length;
        returns.addQuickOnes(
            stage, whole ? requests : Arrays.copyOfRange(requests, start, end), count);
      }
      firstCalls += stage.service.rate * count * returns.unexplained;
      for (int k = 0; k < returns.kindCount; k++) {
        Kind kind = returns.kinds[k];
        away -= stage.service.rate * count * kind.share * kind.gap;
      }
    }
    // A busy server starts on its next call at once; only now and then is it idle in between.
    double idle = classic ? 0 : idleCopies(flow.caller, flow.selfShare);
    double afterIdle = Math.min(1, idle * flow.selfShare * flow.caller.rate / firstCalls);
    double gap = Math.max(0, away - idle) / firstCalls;
    double idleGap = gap + idle / (firstCalls * afterIdle);
    Overtaking.Race race = race(flow.caller, classic);
    addFirstCalls(all, flow, afterIdle, idleGap, race);
    addFirstCalls(all, flow, 1, gap, race);
    return all;
  }

  private static double idleCopies(Station caller, double selfShare) {
    return caller.isServer() ? Math.max(0, 1 / selfShare - caller.busy) : 0;
  }

  /** Gives a share of the calls that are not yet explained this gap. */
  private static void addFirstCalls(
      Returns[] all, Flow flow, double share, double gap, Overtaking.Race race) {
    if (!(share > 0) || !Double.isFinite(gap)) {
      return;
    }
    Overtaking overtaking = Overtaking.after(flow.requests, gap, race);
    for (int r = 0; r < all.length; r++) {
      Returns returns = all[r];
      if (returns.unexplained > 0 && (r == 0 || returns != all[r - 1])) {
        Kind kind = new Kind(share * returns.unexplained, gap, flow.firstBusy / flow.rate);
        returns.add(kind, overtaking);
      }
    }
  }

  private static Overtaking.Race race(Station caller, boolean classic) {
    if (classic) {
      return Overtaking::classic;
    }
    boolean periodic = caller.role instanceof Network.Role.Periodic;
    return periodic ? Overtaking::constantGap : Overtaking::randomGap;
  }

  /** Adds the calls of a phase that follow another one in the same run of the entry. */
  private void addQuickOnes(Stage stage, Request[] requests, double count) {
    double service = 0;
    double elsewhere = stage.time;
    for (Request request : requests) {
      service += request.count * request.to.firstTime;
      elsewhere -= request.count * (request.waiting + request.to.firstTime);
    }
    boolean slices = requests[0] == stage.slices;
    boolean geometric = !slices && stage.phase.structure() == Network.Structure.MARKOV;
    double repeats = geometric ? count / (1 + count) : 1 - 1 / count;
    if (repeats > 0) {
      double gap = Math.max(0, elsewhere) / (slices ? Math.max(1, count - 1) : count + 1);
      boolean regular = !geometric && stage.phase.demandScv() == 0 && stage.phase.sleepScv() == 0;
      Overtaking.Race race = regular ? Overtaking::constantGap : Overtaking::randomGap;
      add(new Kind(repeats, gap, service / count), Overtaking.after(requests, gap, race));
    }
    Request before = slices && stage.previous != null ? stage.previous.slices : null;
    if (before != null) {
      // The first slice of a later phase follows the last slice of the phase before at once.
      add(new Kind(unexplained, 0, before.to.time), Overtaking.NONE);
    }
  }

  private void add(Kind kind, Overtaking overtaking) {
    kinds[kindCount++] = kind;
    unexplained -= kind.share;
    overtakes += kind.share * overtaking.probability();
    overtakenWork += kind.share * overtaking.work();
  }
}
