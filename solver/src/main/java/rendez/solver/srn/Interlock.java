package rendez.solver.srn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Interlocked flows (Woodside 1995, appendix A), through any number of layers.
 *
 * <p>A call is made on behalf of a chain of blocked tasks, its <em>holders</em>, which ends at a
 * client or at a later phase. Two calls cannot meet if the same copy of a task holds both. With
 * h_a(t) the chance that t holds call a, they exclude each other with probability
 *
 * <pre>  sum over t of  h_a(t) h_c(t) exclusion(t)</pre>
 *
 * <p>where exclusion(t) is what t rules out beyond what its own holders do. Over two layers of
 * single tasks that is eqs. 25 and 26.
 */
final class Interlock {
  /** Each station follows only its likeliest holders, which keeps the work linear. */
  private static final int MAX_HOLDERS = 8;

  private final Station station;
  private final Interlock[] holders;

  /** For each incoming request, where the holders of its caller are in {@link #holders}, or -1. */
  private final int[][] places;

  /** For each incoming request, where its caller is in {@link #holders}, or -1. */
  private final int[] callerPlaces;

  /** For each holder, its share of the station's load when the holders were chosen. */
  private final double[] shares;

  private double exclusion;

  private Interlock(Station station, Interlock[] all) {
    this.station = station;
    List<Map.Entry<Integer, Double>> ranked = new ArrayList<>(holderShares(all).entrySet());
    ranked.sort(Map.Entry.<Integer, Double>comparingByValue().reversed());
    holders = new Interlock[Math.min(MAX_HOLDERS, ranked.size())];
    shares = new double[holders.length];
    for (int t = 0; t < holders.length; t++) {
      holders[t] = all[ranked.get(t).getKey()];
      shares[t] = ranked.get(t).getValue();
    }
    places = new int[station.incoming.length][0];
    callerPlaces = new int[places.length];
    exclusion = 1 / station.servers;
  }

  /** The interlocks of all stations, by station id, with holders chosen at the present rates. */
  static Interlock[] of(List<Station> callersFirst) {
    Interlock[] all = new Interlock[callersFirst.size()];
    for (Station station : callersFirst) {
      all[station.id] = new Interlock(station, all);
    }
    for (Interlock interlock : all) {
      interlock.link(all);
    }
    return all;
  }

  private Map<Integer, Double> holderShares(Interlock[] all) {
    Map<Integer, Double> found = new TreeMap<>();
    for (Request request : station.incoming) {
      Stage from = request.from;
      if (from == null || request.rate == 0) {
        continue;
      }
      double share = station.busy > 0 ? request.rate * request.to.time / station.busy : 0;
      Interlock caller = all[from.service.station.id];
      found.merge(caller.station.id, share, Double::sum);
      for (int t = 0; from.holdsCaller && t < caller.holders.length; t++) {
        found.merge(caller.holders[t].station.id, share * caller.shares[t], Double::sum);
      }
    }
    return found;
  }

  private void link(Interlock[] all) {
    List<Interlock> known = Arrays.asList(holders);
    for (Service service : station.services) {
      service.held = new double[holders.length];
    }
    for (int r = 0; r < places.length; r++) {
      Request request = station.incoming[r];
      request.held = new double[holders.length];
      callerPlaces[r] = -1;
      Stage from = request.from;
      if (from != null) {
        Interlock caller = all[from.service.station.id];
        callerPlaces[r] = known.indexOf(caller);
        places[r] = new int[from.holdsCaller ? caller.holders.length : 0];
        for (int t = 0; t < places[r].length; t++) {
          places[r][t] = known.indexOf(caller.holders[t]);
        }
      }
    }
  }

  int size() {
    return holders.length;
  }

  /** Works out who holds each request and entry. All callers must be up to date. */
  void update() {
    for (int e = 0; !station.isProcessor && e < station.services.length; e++) {
      Arrays.fill(station.services[e].held, 0);
    }
    double admitted = Math.min(1, station.servers / station.busy);
    for (int r = 0; r < places.length; r++) {
      Request request = station.incoming[r];
      if (request.from == null) {
        continue;
      }
      double[] inherited = request.from.service.held;
      for (int t = 0; t < places[r].length; t++) {
        if (places[r][t] >= 0) {
          request.held[places[r][t]] = inherited[t];
        }
      }
      if (callerPlaces[r] >= 0) {
        request.held[callerPlaces[r]] = 1;
      }
      if (request.rate > 0 && !station.isProcessor) {
        double share = request.rate * admitted / request.to.rate;
        for (int t = 0; t < holders.length; t++) {
          request.to.held[t] += share * request.held[t];
        }
      }
    }
  }

  /** The chance that two calls, with these chances of each holder, exclude each other. */
  double conflict(double[] one, double[] other) {
    double conflict = 0;
    for (int t = 0; t < holders.length; t++) {
      conflict += one[t] * other[t] * holders[t].exclusion;
    }
    return Math.min(1, conflict);
  }

  /** Sets how far the copies of this server run at once. */
  void updateConcurrency() {
    double busy = Math.min(station.busy, station.servers);
    if (busy == 0 || station.isProcessor) {
      return;
    }
    double[] held = new double[holders.length];
    for (Service service : station.services) {
      double share = service.rate * service.firstTime / busy;
      for (int t = 0; t < held.length; t++) {
        held[t] += share * service.held[t];
      }
    }
    double allowed = 1 - conflict(held, held);
    // With B copies busy, concurrency is E[B (B - 1)] / E[B]^2; a call that waits joins only m - 1.
    double saturated = 1 - 1 / station.servers;
    double estimate = Math.min(allowed - station.full / busy, (station.servers - 1) / busy);
    station.concurrency = Math.max(estimate, Math.min(allowed, saturated));
    exclusion = allowed - station.concurrency;
  }
}
