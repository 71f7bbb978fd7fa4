package rendez.cli.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Span;

/** Prints diagnostics in groups of one kind, the gravest first. */
final class DiagnosticList {

  /** How the ids of the extractor's guesses start. */
  private static final String ASSUMED = "assumed-";

  private static final int ERRORS_SHOWN = 10;
  private static final int OTHERS_SHOWN = 3;

  private static final Comparator<Diagnostic> ORDER =
      Comparator.comparing(Diagnostic::severity)
          .thenComparing(diagnostic -> diagnostic.id().startsWith(ASSUMED))
          .thenComparing(Diagnostic::id)
          .thenComparing(Diagnostic::span, Comparator.nullsFirst(Comparator.<Span>naturalOrder()));

  private DiagnosticList() {}

  static void print(Page page, List<Diagnostic> diagnostics, boolean verbose) {
    if (diagnostics.isEmpty()) {
      return;
    }
    page.gap().line("Assumed or not understood");
    Map<String, List<Diagnostic>> groups = new LinkedHashMap<>();
    diagnostics.stream()
        .sorted(ORDER)
        .forEach(d -> groups.computeIfAbsent(label(d), key -> new ArrayList<>()).add(d));
    groups.forEach(
        (label, group) -> {
          page.line("  " + label + (group.size() > 1 ? " (" + group.size() + ")" : ""));
          boolean errors = group.get(0).severity() == Diagnostic.Severity.ERROR;
          int shown = verbose ? group.size() : errors ? ERRORS_SHOWN : OTHERS_SHOWN;
          for (Diagnostic diagnostic : group.subList(0, Math.min(shown, group.size()))) {
            Span span = diagnostic.span();
            message(page, "    ", span == null ? "" : span.location() + ": ", diagnostic);
          }
          page.more("    ", group.size() - shown);
        });
  }

  /** Prints each diagnostic as a compiler would, for editors to follow. */
  static void printPlain(Page page, List<Diagnostic> diagnostics) {
    for (Diagnostic diagnostic : diagnostics) {
      Span span = diagnostic.span();
      String place = span == null ? "" : span.location() + ":" + span.column() + ": ";
      (place + Page.word(diagnostic.severity()) + ": " + diagnostic.message())
          .lines()
          .forEach(page::line);
    }
  }

  /** Wraps the first line of a message. Any others quote the source, and stay as they are. */
  private static void message(Page page, String indent, String place, Diagnostic diagnostic) {
    List<String> lines = (place + diagnostic.message()).lines().toList();
    page.prose(indent, indent + "  ", lines.isEmpty() ? "" : lines.get(0));
    lines.stream().skip(1).forEach(line -> page.line(indent + "  " + line));
  }

  private static String label(Diagnostic diagnostic) {
    return Page.word(diagnostic.severity()) + " " + diagnostic.id();
  }
}
