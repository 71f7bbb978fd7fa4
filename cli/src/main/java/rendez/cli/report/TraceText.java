package rendez.cli.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import rendez.cli.findings.Trace;
import rendez.solver.Durations;
import rendez.solver.model.Prediction;

/** The traces of a text report. */
final class TraceText {
  private static final int PARTS_SHOWN = 3;

  private TraceText() {}

  /** The main parts of one delay; with {@code verbose} all of them, and its inputs. */
  static void print(Page page, Prediction.Call call, Trace trace, boolean verbose) {
    double delay = requireNonNull(call.blocking()).delay();
    page.gap()
        .prose(
            "What makes up the %s of %s (%s)"
                .formatted(
                    Durations.format(delay),
                    SourceText.call(call.site()),
                    requireNonNull(call.site().span()).location()));
    rows(page, "wait", trace.waiting(), delay, verbose);
    rows(page, "service", trace.service(), delay, verbose);
    if (verbose && !trace.inputs().isEmpty()) {
      Table inputs = new Table(1, "value", "from", "at", "input");
      for (Trace.Input input : trace.inputs()) {
        inputs.row(input.value(), Page.word(input.origin()), input.span().location(), input.what());
      }
      inputs.print(page.line("  It rests on"));
    }
  }

  private static void rows(
      Page page, String side, List<Trace.Part> parts, double delay, boolean verbose) {
    int shown = verbose || parts.size() <= PARTS_SHOWN + 1 ? parts.size() : PARTS_SHOWN;
    List<Trace.Part> rows = new ArrayList<>(parts.subList(0, shown));
    if (shown < parts.size()) {
      double rest = parts.stream().skip(shown).mapToDouble(Trace.Part::seconds).sum();
      rows.add(new Trace.Part("other causes; --verbose lists all", null, rest));
    }
    for (Trace.Part part : rows) {
      if (part.seconds() >= 0.001 * delay) {
        String lead =
            "  %8s  %6s  %-7s  "
                .formatted(
                    Durations.format(part.seconds()), Page.percent(part.seconds() / delay), side);
        String place = part.span() == null ? "" : " (" + part.span().location() + ")";
        page.prose(lead, " ".repeat(lead.length() + 2), part.what() + place);
      }
    }
  }
}
