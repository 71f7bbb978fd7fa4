package rendez.cli.calc.queue;

import org.jspecify.annotations.Nullable;
import rendez.cli.calc.Sheet;
import rendez.cli.calc.Unit;
import rendez.solver.queue.Server;

/** What every sheet says of its server. */
final class ServerFigures {
  static final String DELAY = "how long a caller is blocked: wait and service";
  static final String WAIT = "until the call is accepted";
  static final String CALLERS = "how many are blocked, on average";

  private ServerFigures() {}

  static void add(Sheet sheet, Server server, double service, @Nullable Double rate) {
    sheet
        .figure("service", Unit.TIME, service, "phase 1, which holds the caller")
        .figure("occupancy", Unit.TIME, server.occupancy(), "both phases, which hold the server")
        .figure("occupancyScv", Unit.NUMBER, server.scv(), "its variance over its squared mean")
        .figure("capacity", Unit.RATE, server.capacity(), "the rate at which it is never idle");
    if (rate != null) {
      sheet
          .figure("throughput", Unit.RATE, rate, "the calls that it serves")
          .figure(
              "headroom",
              Unit.RATE,
              Math.max(0, server.capacity() - rate),
              "how many more it could serve")
          .figure(
              "utilization",
              Unit.SHARE,
              rate * server.occupancy(),
              "its load: the share of time that it is busy");
    }
  }
}
