package rendez.solver.srn;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Network;

/** Finds what puts a converged solution in doubt. */
final class Warnings {
  /** More urgent work that leaves less than this share of a station starves the rest. */
  private static final double STARVATION = 1e-3;

  private Warnings() {}

  static List<Diagnostic> about(List<Station> stations) {
    List<Diagnostic> warnings = new ArrayList<>();
    for (Station station : stations) {
      if (station.timeless) {
        warnings.add(timeless(station));
      } else if (station.role instanceof Network.Role.Periodic periodic
          && station.services[0].time > periodic.period() * (1 + 1e-6)) {
        warnings.add(overrun(station, periodic.period()));
      }
      if (station.usesPriorities() && station.hasQueue()) {
        findStarved(station, warnings);
      }
    }
    return List.copyOf(warnings);
  }

  private static Diagnostic timeless(Station client) {
    return SrnDiagnostic.TIMELESS_LOOP.at(
        null,
        "A round of task "
            + client.name
            + " takes no time, so it has no finite rate and its calls are left out of the load."
            + " Give it a time or a delay.");
  }

  private static Diagnostic overrun(Station task, double period) {
    return SrnDiagnostic.PERIOD_OVERRUN.at(
        null,
        String.format(
            Locale.ROOT,
            "Task %s overruns: a round takes %.3g s on average, but its period is %.3g s. It runs"
                + " without a break and falls ever further behind.",
            task.name,
            task.services[0].time,
            period));
  }

  private static void findStarved(Station station, List<Diagnostic> warnings) {
    List<Service> services = new ArrayList<>(List.of(station.services));
    services.sort(Comparator.<Service>comparingInt(service -> service.priority).reversed());
    double busy = 0;
    int lastServed = Integer.MIN_VALUE;
    for (Service service : services) {
      busy += service.rate * service.time;
      if (busy > station.servers * (1 - STARVATION)) {
        lastServed = service.priority;
        break;
      }
    }
    Set<String> starved = new LinkedHashSet<>();
    for (Request request : station.incoming) {
      Station caller = request.caller();
      boolean stuck = request.waiting * STARVATION > request.to.time;
      if (caller != null && request.rate > 0 && request.to.priority < lastServed && stuck) {
        starved.add(caller.name);
      }
    }
    if (!starved.isEmpty()) {
      warnings.add(
          SrnDiagnostic.STARVED.at(
              null,
              "More urgent work keeps "
                  + station.label()
                  + " busy all the time and starves "
                  + String.join(", ", starved)
                  + ". The delays given for them mean only that the wait may never end."));
    }
  }
}
