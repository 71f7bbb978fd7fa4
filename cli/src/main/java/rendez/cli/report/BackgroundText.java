package rendez.cli.report;

import java.util.Comparator;
import java.util.List;
import rendez.solver.Durations;
import rendez.solver.model.BackgroundLoad;
import rendez.solver.model.NetworkSolution.ProcessorLoad;
import rendez.solver.model.Prediction;

/** What a report says of the background load on processors. */
final class BackgroundText {
  /** How many processors the verdict names. */
  private static final int NAMED = 3;

  private BackgroundText() {}

  static void verdict(Page page, Prediction prediction) {
    List<String> shares =
        prediction.processors().stream()
            .filter(processor -> !processor.background().isEmpty())
            .sorted(Comparator.comparingDouble(processor -> -processor.backgroundShare()))
            .map(BackgroundText::share)
            .toList();
    if (!shares.isEmpty()) {
      page.prose(
          "Background load takes "
              + String.join(", ", shares.subList(0, Math.min(NAMED, shares.size())))
              + (shares.size() > NAMED ? ", and some of " + (shares.size() - NAMED) + " more" : "")
              + ".");
    }
  }

  private static String share(ProcessorLoad processor) {
    double yielded = processor.utilization() - processor.contended();
    String spare =
        processor.background().stream().allMatch(BackgroundLoad::yielding)
            ? " (only time that the tasks leave)"
            : yielded > 0 ? " (" + Page.percent(yielded) + " is time that the tasks leave)" : "";
    return Page.percent(processor.backgroundShare())
        + " of processor "
        + processor.processor()
        + spare;
  }

  static void table(Page page, Prediction prediction) {
    List<BackgroundLoad> loads =
        prediction.processors().stream().flatMap(one -> one.background().stream()).toList();
    if (loads.isEmpty()) {
      return;
    }
    Table table = new Table(4, "busy", "jobs/s", "response", "priority", "at", "name");
    for (BackgroundLoad load : loads) {
      table.row(
          Page.percent(load.utilization()),
          Durations.digits(load.throughput()),
          load.response() == null ? "-" : Durations.format(load.response()),
          Integer.toString(load.priority()),
          load.span().location(),
          load.name());
    }
    table.print(page.gap().line("Background load"));
  }
}
