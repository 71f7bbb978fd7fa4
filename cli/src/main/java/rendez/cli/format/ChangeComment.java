package rendez.cli.format;

import static rendez.cli.format.Comment.code;
import static rendez.cli.format.Comment.place;
import static rendez.cli.format.Comment.prose;
import static rendez.cli.format.Markdown.FOLDED_SHOWN;
import static rendez.cli.format.Markdown.ITEMS_SHOWN;
import static rendez.cli.format.Markdown.ROWS_SHOWN;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import rendez.cli.report.Change;
import rendez.cli.report.Comparison;
import rendez.cli.report.Page;
import rendez.cli.report.Report;
import rendez.cli.report.Review;
import rendez.cli.report.SourceText;
import rendez.extractor.timing.Spelling;
import rendez.solver.model.Span;

/** The Markdown of a comparison. */
final class ChangeComment {
  private static final List<String> HEADINGS = List.of("Call", "At", "Before", "After", "Change");

  private final Report report;
  private final Comparison comparison;
  private final List<Change> changed;
  private final Comment comment = new Comment("diff");

  ChangeComment(Review review, Comparison comparison) {
    this.report = review.report();
    this.comparison = comparison;
    this.changed =
        comparison.changed().stream()
            .sorted(Comparator.comparing(change -> !change.fails()))
            .toList();
  }

  String write() {
    List<List<String>> rows = changed.stream().map(this::row).toList();
    int first = Math.min(ROWS_SHOWN, rows.size());
    List<String> resolved =
        comparison.resolved().stream()
            .map(found -> Markdown.item(found.id(), null, found.message()))
            .toList();
    return comment
        .paragraph("### Rendezvous delays" + (comparison.failures().isEmpty() ? "" : ": failed"))
        .paragraph(verdict())
        .table(HEADINGS, rows.subList(0, first), first)
        .list("Caused by", causes(), ITEMS_SHOWN)
        .list("Failed gates", sentences(comparison.failures()), ITEMS_SHOWN)
        .list(
            "New findings", Markdown.findings(report, comparison.introduced(), false), ITEMS_SHOWN)
        .list("May have been missed", sentences(comparison.doubts()), ITEMS_SHOWN)
        .folded(
            Page.count(rows.size() - first, "more changed call"),
            () -> comment.table(HEADINGS, rows.subList(first, rows.size()), FOLDED_SHOWN))
        .folded(
            Page.count(resolved.size(), "finding") + " resolved",
            () -> comment.list("", resolved, FOLDED_SHOWN))
        .folded(
            "Newly suppressed findings",
            () ->
                comment.list(
                    "", Markdown.findings(report, comparison.introduced(), true), FOLDED_SHOWN))
        .paragraph(Markdown.footer(report, counts()))
        .toString();
  }

  private String verdict() {
    String base = code(comparison.base());
    if (changed.isEmpty()) {
      return "No change in any delay against " + base + ".";
    }
    List<String> parts = new ArrayList<>();
    for (Change.Kind kind : Change.Kind.values()) {
      long count = changed.stream().filter(change -> change.kind() == kind).count();
      if (count > 0) {
        parts.add(Page.count(count, "call") + (count == 1 ? " is " : " are ") + Page.word(kind));
      }
    }
    String worst =
        changed.stream()
            .filter(change -> change.kind() == Change.Kind.SLOWER)
            .findFirst()
            .map(c -> "; the worst goes " + Wording.fromTo(report, c.before(), c.after()))
            .orElse("");
    return "Against " + base + ", **" + Spelling.listed(parts) + "**" + worst + ".";
  }

  private List<String> row(Change change) {
    String mark = change.estimated() ? "\\~" : "";
    String difference = Wording.difference(report, change).replace("<", "&lt;");
    return List.of(
        code(SourceText.call(change.site())),
        place(change.site().span()),
        (change.before() == null ? "" : mark) + Wording.time(report, change.before()),
        (change.after() == null ? "" : mark) + Wording.time(report, change.after()),
        change.fails() ? "**" + difference + "**" : difference);
  }

  /** Each edit once: first those that weigh most for some call. */
  private List<String> causes() {
    Map<Span, Change.Cause> edits = new LinkedHashMap<>();
    Stream.concat(
            changed.stream().flatMap(change -> change.causes().stream().limit(1)),
            changed.stream().flatMap(change -> change.causes().stream()))
        .forEach(cause -> edits.putIfAbsent(cause.span(), cause));
    return edits.values().stream()
        .map(
            cause ->
                place(cause.span())
                    + " "
                    + prose(cause.what())
                    + (cause.text().isBlank() ? "" : ": " + code(cause.text())))
        .toList();
  }

  private String counts() {
    long estimated = comparison.calls().stream().filter(Change::estimated).count();
    return "Mean delays of "
        + Page.count(comparison.calls().size(), "call")
        + " compared. "
        + (estimated == 0
            ? ""
            : "Resting on estimates (\\~): " + Page.count(estimated, "call") + ". ");
  }

  private static List<String> sentences(List<String> plain) {
    return plain.stream().map(Comment::prose).toList();
  }
}
