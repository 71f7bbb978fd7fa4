package rendez.cli.diff;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import rendez.cli.findings.Finding;
import rendez.cli.report.Change;
import rendez.cli.report.Comparison;
import rendez.cli.report.Page;
import rendez.cli.report.Report;
import rendez.cli.report.SourceText;
import rendez.cli.report.Table;
import rendez.solver.Durations;
import rendez.solver.model.Span;

/** The text of {@code diff}. */
public final class DiffText {
  private static final int CALLS_SHOWN = 15;
  private static final int OTHERS_SHOWN = 8;

  private final Comparison comparison;
  private final List<Change> changed;
  private final boolean verbose;
  private final Page page = new Page();

  private DiffText(Comparison comparison, boolean verbose) {
    this.comparison = comparison;
    this.verbose = verbose;
    changed = comparison.changed();
  }

  /** With {@code verbose}, no list is cut short, and calls that are the same are listed too. */
  public static String of(Report report, Comparison comparison, boolean verbose) {
    DiffText text = new DiffText(comparison, verbose);
    text.page.prose(text.verdict());
    text.section("Failed", comparison.failures(), text::sentence);
    text.calls();
    text.causes();
    text.section("New findings", active(comparison.introduced()), text::finding);
    text.section(
        "Findings that have gone",
        active(comparison.resolved()),
        gone -> text.sentence(gone.id() + (gone.subject().isEmpty() ? "" : ": " + gone.subject())));
    text.section("What this may miss", comparison.doubts(), text::sentence);
    if (report.coverage() != null) {
      text.page.gap().prose(SourceText.coverage(report.coverage(), report.words()));
    }
    return text.page.toString();
  }

  private static List<Finding> active(List<Finding> findings) {
    return findings.stream().filter(finding -> finding.suppression() == null).toList();
  }

  private String verdict() {
    String all = Page.count(comparison.calls().size(), "call");
    if (changed.isEmpty()) {
      return comparison.doubts().isEmpty()
          ? "Against %s: no change in the delays of %s.".formatted(comparison.base(), all)
          : "Against %s: no change shows in the delays of %s, but one may have been missed."
              .formatted(comparison.base(), all);
    }
    Map<Change.Kind, Long> counts =
        changed.stream()
            .collect(Collectors.groupingBy(Change::kind, TreeMap::new, Collectors.counting()));
    return "Against %s, of %s: %s."
        .formatted(
            comparison.base(),
            all,
            counts.entrySet().stream()
                .map(count -> count.getValue() + " " + Page.word(count.getKey()))
                .collect(Collectors.joining(", ")));
  }

  private void calls() {
    List<Change> calls = verbose ? comparison.calls() : changed;
    if (calls.isEmpty()) {
      return;
    }
    List<Change> shown = calls.stream().limit(verbose ? calls.size() : CALLS_SHOWN).toList();
    Table table = new Table(4, "", "before", "after", "change", "at", "call");
    for (Change call : shown) {
      Span span = call.site().span();
      table.row(
          (call.fails() ? "!" : "") + (call.estimated() ? "~" : ""),
          call.before() == null ? "-" : Durations.format(call.before()),
          call.after() == null ? "-" : Durations.format(call.after()),
          change(call),
          span == null ? "" : span.location(),
          SourceText.call(call.site()));
    }
    table.print(page.gap().line("Mean delays"));
    page.more("  ", calls.size() - shown.size());
    if (shown.stream().anyMatch(Change::estimated)) {
      page.line("  ~ rests on estimated times");
    }
  }

  private static String change(Change call) {
    Double before = call.before();
    Double after = call.after();
    if (call.kind() != Change.Kind.SLOWER && call.kind() != Change.Kind.FASTER) {
      return Page.word(call.kind());
    } else if (before == null || after == null) {
      return after == null ? "no figures now" : "had no figures";
    }
    String sign = after > before ? "+" : "-";
    double size = Math.abs(after - before);
    return sign
        + Durations.format(size)
        + (size < 100 * before ? " (" + sign + Page.percent(size / before) + ")" : "");
  }

  private void causes() {
    Map<Change.Cause, List<Change>> effects = new LinkedHashMap<>();
    for (Change call : changed) {
      call.causes().forEach(c -> effects.computeIfAbsent(c, unused -> new ArrayList<>()).add(call));
    }
    section(
        "Caused by",
        List.copyOf(effects.entrySet()),
        effect -> {
          Change.Cause cause = effect.getKey();
          List<Change> calls = effect.getValue();
          sentence(cause.span().location() + ": " + cause.what());
          page.line("    | " + cause.text().replaceAll("\\p{Cc}", " "));
          page.prose(
              "    ",
              "      ",
              "changes "
                  + SourceText.call(calls.get(0).site())
                  + (calls.size() > 1
                      ? " and " + Page.count(calls.size() - 1L, "other call")
                      : ""));
        });
  }

  private void finding(Finding finding) {
    sentence(finding.span().location() + ": " + finding.message() + " [" + finding.id() + "]");
    Finding.Remedy remedy = finding.remedy();
    if (remedy != null) {
      page.prose("    ", "      ", remedy.change());
      for (Finding.Gain gain : remedy.gains().stream().limit(1).toList()) {
        page.prose(
            "    ",
            "      ",
            "%s would go from %s to %s."
                .formatted(
                    SourceText.call(gain.call()),
                    Durations.format(gain.before()),
                    Durations.format(gain.after())));
      }
    }
  }

  private <T> void section(String title, List<T> items, Consumer<T> print) {
    if (!items.isEmpty()) {
      int shown = verbose ? items.size() : OTHERS_SHOWN;
      page.gap().line(title);
      items.stream().limit(shown).forEach(print);
      page.more("  ", items.size() - shown);
    }
  }

  private void sentence(String text) {
    page.prose("  ", "    ", text);
  }
}
