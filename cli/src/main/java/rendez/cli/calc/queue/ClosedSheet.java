package rendez.cli.calc.queue;

import org.jspecify.annotations.Nullable;
import rendez.cli.calc.Sheet;
import rendez.cli.calc.Unit;
import rendez.cli.report.Page;
import rendez.solver.Durations;
import rendez.solver.model.SizingException;
import rendez.solver.queue.FiniteSource;
import rendez.solver.queue.Server;

/** One server, and a fixed number of clients that think between calls. */
public final class ClosedSheet {
  private ClosedSheet() {}

  /** {@code lastState} is the most callers to give the chance of; null to choose. */
  public static Sheet fill(Server server, int clients, double think, @Nullable Integer lastState)
      throws SizingException {
    FiniteSource exact = FiniteSource.exact(server, clients, think);
    FiniteSource approximate = FiniteSource.productForm(server, clients, think);
    double service = server.first().mean();
    String verdict =
        "With %s, a caller is blocked for %s on average. The server is busy %s of the time: it serves %s calls a second, and can take up to %s."
            .formatted(
                Page.count(clients, "client"),
                Durations.format(exact.delay()),
                Page.percent(exact.throughput() * server.occupancy()),
                Durations.digits(exact.throughput()),
                Durations.digits(server.capacity()));
    Sheet sheet =
        new Sheet("queue", server.notation() + "/N", verdict)
            .figure("delay", Unit.TIME, exact.delay(), ServerFigures.DELAY)
            .figure("wait", Unit.TIME, exact.delay() - service, ServerFigures.WAIT)
            .figure(
                "callers", Unit.NUMBER, exact.throughput() * exact.delay(), ServerFigures.CALLERS);
    ServerFigures.add(sheet, server, service, exact.throughput());
    sheet
        .figure(
            "productFormThroughput",
            Unit.RATE,
            approximate.throughput(),
            "the throughput if both phases were one exponential time")
        .figure("productFormDelay", Unit.TIME, approximate.delay(), "the delay in that case")
        .note(
            "Each client thinks for an exponential time with a mean of "
                + Durations.format(think)
                + ", and calls are served in order of arrival with no guard. Under those terms the figures are exact, but for the two of the product form, which holds a caller through phase 2 as well.");
    StateTable.closed(sheet, server, clients, think, lastState);
    return sheet;
  }
}
