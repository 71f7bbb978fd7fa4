package rendez.cli.format;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rendez.cli.findings.Finding;
import rendez.cli.report.Change;
import rendez.cli.report.Comparison;
import rendez.cli.report.Report;
import rendez.cli.report.Review;
import rendez.solver.model.CallSite;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Figures;
import rendez.solver.model.Method;
import rendez.solver.model.Prediction;
import rendez.solver.model.Span;
import rendez.solver.model.TaskRow;
import rendez.solver.model.Timeline;

/** Reviews with made-up figures. */
public final class Reviews {
  public static final Span EDIT = new Span("src/store.adb", 14, 7, 14, 20);

  private Reviews() {}

  /** One edit, at {@code edit}, slows each of {@code count} calls from 10 ms to {@code after}. */
  public static Review slowed(int count, Span edit, double after) {
    List<CallSite> sites =
        IntStream.range(0, count)
            .mapToObj(
                i ->
                    new CallSite(
                        Span.at("src/clients.adb", 40 + i, 3), "Client_" + i, null, "Store", "Get"))
            .toList();
    Change.Cause cause =
        new Change.Cause(edit, "Compress (Log);", "adds 4 ms to accept Get", false);
    List<Change> changes =
        sites.stream()
            .map(s -> new Change(s, Change.Kind.SLOWER, 0.01, after, false, true, List.of(cause)))
            .toList();
    return review(sites, List.of(), List.of())
        .with(
            new Comparison("main", changes, List.of(), List.of(), List.of("Too slow."), List.of()));
  }

  /** A comparison that has {@code text} in every name, path, message and line of source. */
  public static Review madeOf(String text, int count) {
    List<CallSite> sites = new ArrayList<>();
    List<Change> changes = new ArrayList<>();
    List<Finding> findings = new ArrayList<>();
    List<Diagnostic> remarks = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Span span = Span.at(text, i + 1, 1);
      CallSite site =
          new CallSite(span, text + "x".repeat(i % 7) + (i < 7 ? "" : i), null, text, text);
      sites.add(site);
      changes.add(
          new Change(
              site,
              Change.Kind.SLOWER,
              0.01,
              0.02,
              true,
              true,
              List.of(new Change.Cause(span, text, text, false))));
      Finding.Remedy remedy = new Finding.Remedy(text, List.of(new Finding.Gain(site, 0.02, 0.01)));
      findings.add(
          new Finding(
              "polling",
              Diagnostic.Severity.WARNING,
              span,
              text,
              text,
              List.of(span),
              remedy,
              false,
              i % 2 == 0 ? null : text));
      remarks.add(new Diagnostic("syntax-error", Diagnostic.Severity.ERROR, span, text));
    }
    List<String> texts = Collections.nCopies(count, text);
    return review(sites, findings, remarks)
        .with(new Comparison(text, changes, findings, findings, texts, texts));
  }

  /** The same review as {@code analyze} would give it. */
  public static Review alone(Review review) {
    return new Review(
        review.report(), review.findings(), review.traces(), Timeline.NONE, null, Map.of());
  }

  private static Review review(
      List<CallSite> sites, List<Finding> findings, List<Diagnostic> remarks) {
    List<Prediction.Task> tasks =
        sites.stream()
            .flatMap(site -> Stream.of(site.caller(), site.server()))
            .distinct()
            .map(name -> new TaskRow(name, name, TaskRow.Kind.TASK, 1, EDIT))
            .map(row -> new Prediction.Task(row, new Figures.Load(10, 0.6), null))
            .toList();
    Figures.Blocking blocking = new Figures.Blocking(10, 0.015, 0.005);
    List<Prediction.Call> calls =
        sites.stream()
            .map(site -> new Prediction.Call(site, blocking, null, null, List.of(), false))
            .toList();
    Prediction prediction =
        new Prediction(
            Method.SRN,
            null,
            tasks,
            calls,
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            null,
            null,
            null,
            List.of());
    Report report = new Report(prediction, null, remarks, true, null);
    return new Review(report, findings, Map.of(), Timeline.NONE, null, Map.of());
  }
}
