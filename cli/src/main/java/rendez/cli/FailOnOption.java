package rendez.cli;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;
import rendez.cli.findings.Finding;
import rendez.cli.findings.FindingKind;
import rendez.cli.report.Review;
import rendez.extractor.timing.Spelling;
import rendez.solver.model.Diagnostic;

/** Which findings give exit status 1, where there is no base to compare with. */
final class FailOnOption {
  @Option(
      names = "--fail-on",
      paramLabel = "ID",
      split = ",",
      converter = FindingId.class,
      completionCandidates = FindingIds.class,
      description =
          "Exit with 1 on these findings too, such as period-overrun. A deadlock or a broken budget always does.")
  private List<String> ids = new ArrayList<>();

  Review apply(Review review) {
    List<Finding> findings = review.findings().stream().map(this::apply).toList();
    return new Review(
        review.report(),
        findings,
        review.traces(),
        review.timeline(),
        review.comparison(),
        review.sources());
  }

  private Finding apply(Finding finding) {
    boolean always = finding.fails() && finding.severity() == Diagnostic.Severity.ERROR;
    return finding.withFails(
        finding.suppression() == null && (always || ids.contains(finding.id())));
  }

  static final class FindingId implements ITypeConverter<String> {
    @Override
    public String convert(String word) {
      String id = word.strip().toLowerCase(Locale.ROOT);
      if (!FindingKind.ids().contains(id)) {
        throw new TypeConversionException(Spelling.notAmong(word, FindingKind.ids()));
      }
      return id;
    }
  }

  static final class FindingIds implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return FindingKind.ids().iterator();
    }
  }
}
