package rendez.cli.report;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.IntStream;
import rendez.cli.findings.Finding;
import rendez.solver.Durations;

/** The findings of a text report. */
final class FindingList {
  private static final int SHOWN = 10;
  private static final int GAINS_SHOWN = 2;
  private static final String INDENT = "    ";

  private FindingList() {}

  static void print(Page page, List<Finding> findings, boolean verbose) {
    if (findings.isEmpty()) {
      return;
    }
    List<Finding> open =
        findings.stream().filter(finding -> finding.suppression() == null).toList();
    List<Finding> shown =
        verbose
            ? findings
            : IntStream.range(0, open.size())
                .filter(i -> i < SHOWN || open.get(i).fails())
                .mapToObj(open::get)
                .toList();
    page.gap().line("Findings (\"rendez explain ID\" says more)");
    shown.forEach(finding -> print(page, finding, verbose));
    page.more("  ", open.size() - shown.size());
    if (!verbose && open.size() < findings.size()) {
      page.line(
          "  "
              + Page.count(findings.size() - open.size(), "finding")
              + " ignored by comments; --verbose lists all");
    }
  }

  private static void print(Page page, Finding finding, boolean verbose) {
    page.line(
        "  %s: %s %s%s"
            .formatted(
                finding.span().location(),
                Page.word(finding.severity()),
                finding.id(),
                finding.failsGate() ? " (fails)" : ""));
    page.prose(INDENT, INDENT, finding.message());
    if (finding.suppression() != null) {
      page.prose(INDENT, INDENT, "Ignored because " + finding.suppression());
    }
    Finding.Remedy remedy = finding.remedy();
    if (remedy != null) {
      page.prose(INDENT, INDENT, remedy.change());
      for (int i = 0; i < remedy.gains().size(); i++) {
        Finding.Gain gain = remedy.gains().get(i);
        if (verbose || i < GAINS_SHOWN || gain.after() > gain.before()) {
          page.prose(
              INDENT + "  ",
              INDENT + INDENT,
              "%s to %s: %s (%s)"
                  .formatted(
                      (gain.after() > gain.before() ? "rises from " : "falls from ")
                          + Durations.format(gain.before()),
                      Durations.format(gain.after()),
                      SourceText.call(gain.call()),
                      requireNonNull(gain.call().span()).location()));
        }
      }
    }
  }
}
