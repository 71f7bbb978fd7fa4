package rendez.solver.simulate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import rendez.solver.model.CallSite;
import rendez.solver.model.LinkFigures;
import rendez.solver.model.LinkMap;

/** What crossed the links over some stretch of simulated time. */
final class LinkTally {
  private static final int CROSSED = 0;
  private static final int SECONDS = 1;
  private static final int LOST = 2;
  private static final int REQUEST = 0;
  private static final int REPLY = 1;

  private final Map<Integer, double[]> links = new HashMap<>();
  private final Map<Integer, double[]> rows = new HashMap<>();

  void cross(int link, double seconds) {
    double[] sums = sums(links, link);
    sums[CROSSED]++;
    sums[SECONDS] += seconds;
  }

  void lose(int link) {
    sums(links, link)[LOST]++;
  }

  /** Once a call has been requeued, all that follows is service in its earlier rows. */
  void pay(Request request, double seconds) {
    int[] paying = request.rows();
    for (int i = 0; i < paying.length; i++) {
      boolean waits = i == paying.length - 1 && request.state == Request.State.ARRIVING;
      sums(rows, paying[i])[waits ? REQUEST : REPLY] += seconds;
    }
  }

  void addAll(LinkTally other) {
    other.links.forEach((link, more) -> add(sums(links, link), more));
    other.rows.forEach((row, more) -> add(sums(rows, row), more));
  }

  /** What crosses only at start-up has the figures of start-up, and no traffic. */
  static LinkFigures figures(Outcome outcome) {
    LinkMap map = outcome.image.links;
    if (map == null) {
      return LinkFigures.NONE;
    }
    List<LinkFigures.Crossings> crossings = new ArrayList<>();
    for (int link = 0; link < map.links().size(); link++) {
      double[] steady = sums(outcome.counted.links().links, link);
      double[] sums = steady[CROSSED] > 0 ? steady : sums(outcome.everything.links().links, link);
      crossings.add(
          new LinkFigures.Crossings(
              outcome.rate(steady[CROSSED] + steady[LOST]) / 2,
              sums[CROSSED] > 0 ? sums[SECONDS] / sums[CROSSED] : null,
              sums[LOST] / Math.max(1, sums[CROSSED] + sums[LOST])));
    }
    Map<CallSite, LinkFigures.Toll> tolls = new HashMap<>();
    for (int row = 0; row < outcome.image.sites.size(); row++) {
      Tally tally = outcome.counted.site(row).count > 0 ? outcome.counted : outcome.everything;
      SiteTally calls = tally.site(row);
      double[] paid = tally.links().rows.get(row);
      if (paid != null && calls.count > 0) {
        // A call that is under way at either end of the stretch has paid only in part.
        tolls.put(
            outcome.image.sites.get(row),
            new LinkFigures.Toll(
                Math.min(paid[REQUEST], calls.waiting) / calls.count,
                Math.min(paid[REPLY], calls.service) / calls.count));
      }
    }
    return new LinkFigures(crossings, tolls);
  }

  private static double[] sums(Map<Integer, double[]> book, int key) {
    return book.computeIfAbsent(key, unused -> new double[3]);
  }

  private static void add(double[] sums, double[] more) {
    Arrays.setAll(sums, i -> sums[i] + more[i]);
  }
}
