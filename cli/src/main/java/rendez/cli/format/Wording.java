package rendez.cli.format;

import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import rendez.cli.findings.Finding;
import rendez.cli.report.Change;
import rendez.cli.report.Page;
import rendez.cli.report.Report;
import rendez.cli.report.SourceText;
import rendez.solver.model.CallSite;

/** The phrases that the formats share, as plain text. */
final class Wording {
  private static final int GAINS_SHOWN = 2;

  private Wording() {}

  static String time(Report report, @Nullable Double time) {
    return time == null ? "-" : report.time(time);
  }

  /** As in {@code +8.00 ms (+67 %)}. */
  static String difference(Report report, Change change) {
    Double before = change.before();
    Double after = change.after();
    if (change.kind() == Change.Kind.NEW || change.kind() == Change.Kind.REMOVED) {
      return Page.word(change.kind());
    } else if (before == null || after == null) {
      return before == null ? "had no figure" : "has no figure";
    }
    String sign = after < before ? "-" : "+";
    double size = Math.abs(after - before);
    return sign
        + time(report, size)
        + (before > 0 ? " (" + sign + Page.percent(size / before) + ")" : "");
  }

  /** As in {@code from 12.0 ms to 20.0 ms}. */
  static String fromTo(Report report, @Nullable Double before, @Nullable Double after) {
    return "from "
        + (before == null ? "no figure" : time(report, before))
        + " to "
        + (after == null ? "no figure" : time(report, after));
  }

  /** A call with its place, if it has one. */
  static String call(CallSite site) {
    return SourceText.call(site) + (site.span() == null ? "" : " at " + site.span().location());
  }

  /** What a finding proposes and what that gains; empty if it proposes nothing. */
  static String remedy(Report report, Finding finding) {
    Finding.Remedy remedy = finding.remedy();
    if (remedy == null) {
      return "";
    }
    String gains =
        remedy.gains().stream()
            .limit(GAINS_SHOWN)
            .map(gain -> call(gain.call()) + " " + fromTo(report, gain.before(), gain.after()))
            .collect(Collectors.joining(", and "));
    return sentence(remedy.change()) + (gains.isEmpty() ? "" : " That takes " + gains + ".");
  }

  static String sentence(String words) {
    return words.isEmpty()
        ? ""
        : Character.toUpperCase(words.charAt(0))
            + words.substring(1)
            + (words.endsWith(".") ? "" : ".");
  }

  /** One line of at most {@code limit} characters, with nothing in it that steers a display. */
  static String line(String text, int limit) {
    String flat = Page.printable(text).replaceAll("\\s+", " ").strip();
    return flat.codePointCount(0, flat.length()) <= limit
        ? flat
        : flat.substring(0, flat.offsetByCodePoints(0, limit - 3)) + "...";
  }
}
