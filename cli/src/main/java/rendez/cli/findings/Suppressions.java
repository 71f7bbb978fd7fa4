package rendez.cli.findings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import rendez.extractor.timing.Spelling;
import rendez.extractor.timing.Suppression;

/** Applies the comments that accept findings. */
final class Suppressions {
  private Suppressions() {}

  /**
   * The findings with their reasons, and then one for each comment that accepts nothing.
   *
   * @param complete whether every finding was looked for; if not, a comment may yet be needed
   */
  static List<Finding> apply(List<Finding> findings, List<Suppression> comments, boolean complete) {
    Set<Suppression> unused = new LinkedHashSet<>(comments);
    List<Finding> all = new ArrayList<>();
    for (Finding finding : findings) {
      List<Suppression> matching =
          comments.stream().filter(comment -> matches(comment, finding)).toList();
      matching.forEach(unused::remove);
      all.add(matching.isEmpty() ? finding : finding.suppressed(matching.get(0).reason()));
    }
    unused.removeIf(comment -> !complete && FindingKind.ids().contains(comment.id()));
    unused.forEach(
        comment ->
            all.add(
                FindingKind.UNUSED_SUPPRESSION.found(
                    comment.span(),
                    comment.id() + " because " + comment.reason(),
                    "This comment ignores nothing: " + why(comment, all),
                    List.of(),
                    null)));
    return all;
  }

  /** A comment belongs on the first line of any place of the finding, or the last of a call. */
  private static boolean matches(Suppression comment, Finding finding) {
    String file = comment.span().file();
    return comment.id().equals(finding.id())
        && ((finding.span().file().equals(file) && finding.span().endLine() == comment.line())
            || Stream.concat(Stream.of(finding.span()), finding.related().stream())
                .anyMatch(span -> span.file().equals(file) && span.line() == comment.line()));
  }

  private static String why(Suppression comment, List<Finding> findings) {
    if (!FindingKind.ids().contains(comment.id())) {
      return "no finding has the id '%s'.%s"
          .formatted(
              comment.id(),
              Spelling.nearest(comment.id(), FindingKind.ids())
                  .map(Spelling::suggestion)
                  .orElse(""));
    }
    return "there is no %s at line %s.".formatted(comment.id(), comment.line())
        + findings.stream()
            .filter(finding -> finding.id().equals(comment.id()) && finding.suppression() == null)
            .filter(finding -> finding.span().file().equals(comment.span().file()))
            .min(
                Comparator.comparingInt(
                    finding -> Math.abs(finding.span().line() - comment.line())))
            .map(finding -> " The nearest is at line " + finding.span().line() + ".")
            .orElse(" Remove it.");
  }
}
