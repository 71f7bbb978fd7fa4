package rendez.cli.report;

import java.util.ArrayList;
import java.util.List;
import rendez.solver.model.Figures;
import rendez.solver.model.Method;
import rendez.solver.model.Prediction;

/** The closing paragraphs of a report: what was read, and how it was solved. */
public final class Basis {
  private Basis() {}

  public static List<String> of(Report report) {
    List<String> paragraphs = new ArrayList<>();
    if (report.coverage() != null) {
      paragraphs.add(SourceText.coverage(report.coverage(), report.words()));
    }
    if (report.profile() != null) {
      paragraphs.add(FitText.summary(report.profile(), report.prediction()));
    }
    String units = report.seconds() ? "" : " Times and rates are in the model's own unit.";
    paragraphs.add(method(report.prediction()) + units);
    return paragraphs;
  }

  private static String method(Prediction prediction) {
    Figures.Simulation simulation = prediction.simulation();
    String how = prediction.method() == Method.SRN ? ", an approximation of the means" : "";
    if (simulation != null) {
      how =
          ", "
              + Page.count(simulation.calls(), "call")
              + " in "
              + (simulation.runs() > 0
                  ? Page.count(simulation.runs(), "run")
                  : Page.count(simulation.replications(), "replication"));
    }
    String why = prediction.reason() == null ? "" : " Chosen because " + prediction.reason() + ".";
    return "Method: " + prediction.method().id() + how + "." + why;
  }
}
