package rendez.cli.format;

import static rendez.cli.format.Comment.code;
import static rendez.cli.format.Comment.place;
import static rendez.cli.format.Comment.prose;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import rendez.cli.findings.Finding;
import rendez.cli.findings.Trace;
import rendez.cli.report.Comparison;
import rendez.cli.report.Opening;
import rendez.cli.report.Page;
import rendez.cli.report.Report;
import rendez.cli.report.Review;
import rendez.cli.report.SourceText;
import rendez.solver.Durations;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Figures;
import rendez.solver.model.Prediction;
import rendez.solver.model.Span;

/** A comment for a pull request: the verdict, a small table, then folded detail. */
public final class Markdown {
  static final int ROWS_SHOWN = 10;
  static final int ITEMS_SHOWN = 5;
  static final int FOLDED_SHOWN = 50;

  /** How many calls are traced, and how many parts of each. */
  private static final int TRACED = 3;

  private static final List<String> HEADINGS =
      List.of("Call", "At", "Delay", "Wait", "Service", "Rate");

  private final Review review;
  private final Report report;
  private final Comment comment = new Comment("report");

  private Markdown(Review review) {
    this.review = review;
    this.report = review.report();
  }

  public static String of(Review review) {
    Comparison comparison = review.comparison();
    return comparison == null
        ? new Markdown(review).write()
        : new ChangeComment(review, comparison).write();
  }

  private String write() {
    List<Prediction.Call> calls = CallRanking.longestFirst(report);
    List<List<String>> rows = calls.stream().map(this::row).toList();
    int first = Math.min(ROWS_SHOWN, rows.size());
    List<String> verdict = Opening.of(review).stream().map(Comment::prose).toList();
    List<String> diagnostics =
        review.otherDiagnostics().stream()
            .sorted(Comparator.comparing(Diagnostic::severity))
            .map(found -> item(found.id(), found.span(), found.message()))
            .toList();
    return comment
        .paragraph("### Rendezvous delays")
        .list("", verdict, ROWS_SHOWN)
        .table(HEADINGS, rows.subList(0, first), first)
        .list("Findings", findings(report, review.findings(), false), ROWS_SHOWN)
        .folded(
            Page.count(rows.size() - first, "more call"),
            () -> comment.table(HEADINGS, rows.subList(first, rows.size()), FOLDED_SHOWN))
        .folded("Where the longest delays come from", () -> comment.list("", traces(calls), TRACED))
        .folded("Parallel sections", () -> SectionComment.add(comment, report))
        .folded("Capacity and headroom", () -> CapacityComment.add(comment, report))
        .folded("Links", () -> LinkComment.add(comment, report))
        .folded(
            "Suppressed findings",
            () -> comment.list("", findings(report, review.findings(), true), FOLDED_SHOWN))
        .folded(
            "Assumed or not understood (" + diagnostics.size() + ")",
            () -> comment.list("", diagnostics, FOLDED_SHOWN))
        .paragraph(footer(report, ""))
        .toString();
  }

  private List<String> row(Prediction.Call call) {
    Figures.Blocking blocking = call.blocking();
    String name = code(SourceText.call(call.site()));
    if (blocking == null) {
      return List.of(name, place(call.site().span()), "-", "-", "-", "-");
    }
    String marks =
        (call.overBudget() ? "! " : "")
            + (call.estimated() ? "\\~" : "")
            + (blocking.sample() != null && blocking.sample().thin() ? "?" : "");
    String rate = Durations.digits(blocking.throughput()) + (report.seconds() ? "/s" : "");
    return List.of(
        name,
        place(call.site().span()),
        marks + Wording.time(report, blocking.delay()),
        Wording.time(report, blocking.waiting()),
        Wording.time(report, blocking.service()),
        report.isUnloadedLibrary() ? "-" : rate);
  }

  private List<String> traces(List<Prediction.Call> calls) {
    List<String> items = new ArrayList<>();
    for (Prediction.Call call : calls) {
      Trace trace = review.traces().get(call.site());
      if (trace != null && items.size() < TRACED) {
        items.add(
            code(Wording.call(call.site()))
                + parts("Wait", trace.waiting())
                + parts("Service", trace.service()));
      }
    }
    return items;
  }

  private String parts(String name, List<Trace.Part> parts) {
    return parts.stream()
        .limit(TRACED)
        .map(
            part ->
                "\n  - %s, %s: %s %s"
                    .formatted(
                        name,
                        Wording.time(report, part.seconds()),
                        prose(part.what()),
                        place(part.span()))
                    .stripTrailing())
        .collect(Collectors.joining());
  }

  /** An item for each finding that is suppressed, or for each that is not. */
  static List<String> findings(Report report, List<Finding> findings, boolean suppressed) {
    List<String> items = new ArrayList<>();
    for (Finding finding : findings) {
      String reason = finding.suppression();
      if ((reason != null) == suppressed) {
        String more = reason == null ? Wording.remedy(report, finding) : "Accepted: " + reason;
        items.add(
            item(finding.id(), finding.span(), finding.message())
                + (more.isEmpty() ? "" : "\n  - " + prose(more)));
      }
    }
    return items;
  }

  static String item(String id, @Nullable Span span, String message) {
    return code(id) + (span == null ? "" : " at " + place(span)) + ": " + prose(message);
  }

  static String footer(Report report, String lead) {
    return "<sub>"
        + lead
        + (report.coverage() == null
            ? ""
            : SourceText.coverage(report.coverage(), report.words()) + " ")
        + "Method: "
        + report.prediction().method().id()
        + (report.seconds() ? "." : ". Times and rates are in the model's own unit.")
        + "</sub>";
  }
}
