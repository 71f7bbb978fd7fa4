package rendez.cli.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import rendez.solver.Durations;
import rendez.solver.model.Figures;
import rendez.solver.model.Network;
import rendez.solver.model.NetworkSolution;
import rendez.solver.model.Prediction;

/** The tables of a text report that say how busy the tasks and processors are. */
final class LoadTables {
  private static final int TASKS_SHOWN = 15;

  private static final Comparator<Prediction.Task> BUSIEST_FIRST =
      Comparator.comparingDouble(
          task -> task.load() == null ? 0 : (float) -task.load().utilization());

  private LoadTables() {}

  static void tasks(Page page, Report report, boolean verbose) {
    List<Prediction.Task> tasks = report.prediction().tasks();
    if (tasks.isEmpty()) {
      return;
    }
    int shown = verbose ? tasks.size() : report.isLibrary() ? 3 * TASKS_SHOWN : TASKS_SHOWN;
    Table table =
        new Table(3, "busy", report.seconds() ? "per s" : "rate", "count", "kind", "name");
    for (Prediction.Task task :
        tasks.stream()
            .sorted(
                report.isLibrary()
                    ? Comparator.comparing((Prediction.Task t) -> t.row().kind())
                        .thenComparing(BUSIEST_FIRST)
                    : BUSIEST_FIRST)
            .limit(shown)
            .toList()) {
      Figures.Load load = task.load();
      boolean unlimited = task.row().multiplicity() == Network.UNLIMITED;
      table.row(
          report.isUnloadedLibrary()
              ? ""
              : load == null || unlimited ? Table.NO_FIGURE : Page.percent(load.utilization()),
          report.isUnloadedLibrary()
              ? ""
              : load == null ? Table.NO_FIGURE : Durations.digits(load.throughput()),
          unlimited ? "any" : Integer.toString(task.row().multiplicity()),
          Page.word(task.row().kind()),
          task.row().name());
    }
    table.print(page.gap().line(report.words().tasks()));
    page.more("  ", tasks.size() - shown);
  }

  static void processors(Page page, Prediction prediction, boolean verbose) {
    List<NetworkSolution.ProcessorLoad> loads = new ArrayList<>(prediction.processors());
    if (loads.isEmpty()) {
      return;
    }
    loads.sort(Comparator.comparingDouble(load -> -load.utilization()));
    int shown = verbose ? loads.size() : TASKS_SHOWN;
    Table table = new Table(1, "busy", "name");
    loads.stream()
        .limit(shown)
        .forEach(p -> table.row(Page.percent(p.utilization()), p.processor()));
    table.print(page.gap().line("Processors"));
    page.more("  ", loads.size() - shown);
  }
}
