package rendez.cli.calc.queue;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rendez.cli.calc.Sheet;
import rendez.cli.calc.Unit;
import rendez.solver.queue.Server;
import rendez.solver.queue.States;

/** The chance that so many callers are blocked. */
final class StateTable {
  /** Unless more are asked for, the rows of an open queue end where this chance is left. */
  private static final double REST = 1e-4;

  /** Unless more are asked for, no row has more callers. */
  private static final int MOST_CALLERS = 1000;

  private StateTable() {}

  static void open(Sheet sheet, Server server, double rate, @Nullable Integer last) {
    if (isKnown(sheet, server)) {
      List<States.State> states = States.open(server, rate, last == null ? MOST_CALLERS : last);
      long likely = states.stream().filter(state -> last != null || state.more() > REST).count();
      add(sheet, states.stream().limit(likely + 1).toList());
    }
  }

  static void closed(
      Sheet sheet, Server server, int clients, double think, @Nullable Integer last) {
    if (think == 0) {
      sheet.note("The clients never think, so all of them are blocked all the time.");
    } else if (isKnown(sheet, server)) {
      add(sheet, States.closed(server, clients, think, last == null ? MOST_CALLERS : last));
    }
  }

  private static boolean isKnown(Sheet sheet, Server server) {
    if (!server.isExponential()) {
      sheet.note(
          "A bare time is constant. The chance of each number of callers is given only where the phases are exp(...) or 0.");
    }
    return server.isExponential();
  }

  private static void add(Sheet sheet, List<States.State> states) {
    sheet
        .grid("states", "The chance that so many callers are blocked", states)
        .column("callers", "callers", Unit.COUNT, States.State::callers)
        .column("probability", "chance", Unit.SHARE, States.State::probability)
        .column("phase1", "idle or phase 1", Unit.SHARE, States.State::first)
        .column("phase2", "phase 2", Unit.SHARE, States.State::second)
        .column("more", "more callers", Unit.SHARE, States.State::more);
  }
}
