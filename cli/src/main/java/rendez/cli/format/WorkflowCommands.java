package rendez.cli.format;

import java.util.stream.Collectors;
import rendez.cli.report.Page;
import rendez.cli.report.Review;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Span;

/** The lines that GitHub Actions turns into annotations. */
public final class WorkflowCommands {
  private WorkflowCommands() {}

  public static String of(Review review) {
    return Alerts.of(review).stream()
        .filter(alert -> alert.suppression() == null)
        .map(WorkflowCommands::command)
        .collect(Collectors.joining());
  }

  private static String command(Alert alert) {
    String level =
        alert.severity() == Diagnostic.Severity.NOTE ? "notice" : Page.word(alert.severity());
    Span span = alert.span();
    String place =
        span == null ? "" : "file=" + property(span.file()) + ",line=" + span.line() + ",";
    return "::%s %stitle=%s::%s\n"
        .formatted(level, place, property("rendez " + alert.id()), data(alert.message()));
  }

  private static String data(String text) {
    return Page.printable(text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A"));
  }

  private static String property(String text) {
    return data(text).replace(":", "%3A").replace(",", "%2C");
  }
}
