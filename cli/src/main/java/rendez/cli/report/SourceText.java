package rendez.cli.report;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import rendez.extractor.frontend.Coverage;
import rendez.extractor.frontend.Extraction;
import rendez.extractor.stated.ConfigurationProblem;
import rendez.solver.model.CallSite;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Rows;
import rendez.solver.model.Span;
import rendez.solver.model.TaskRow;

/** The text of {@code extract} and {@code parse}: what the sources hold, with no figures. */
public final class SourceText {
  private SourceText() {}

  /** Every task and call of a program. */
  public static String extraction(Extraction extraction, boolean verbose) {
    Page page = new Page();
    Table tasks = new Table(1, "count", "kind", "at", "name");
    for (TaskRow row : Rows.tasks(extraction.program())) {
      tasks.row(
          Integer.toString(row.multiplicity()),
          Page.word(row.kind()),
          requireNonNull(row.span()).location(),
          row.name() + (row.type().equals(row.name()) ? "" : " : " + row.type()));
    }
    Vocabulary words = Vocabulary.of(Rows.tasks(extraction.program()));
    tasks.print(page.line(words.tasks()));

    Set<CallSite> sites = new Rows(extraction.program()).calls().keySet();
    if (!sites.isEmpty()) {
      Table calls = new Table(0, "at", "call");
      sites.forEach(site -> calls.row(requireNonNull(site.span()).location(), call(site)));
      calls.print(page.gap().line(words.calls()));
    }
    return afterDiagnostics(page, extraction.diagnostics(), verbose)
        .prose(coverage(extraction.coverage(), words))
        .toString();
  }

  /** Every syntax error, then a count of the files. */
  public static String parsing(Coverage coverage, List<Diagnostic> diagnostics) {
    Page page = new Page();
    DiagnosticList.printPlain(page, diagnostics);
    return page.gap().line(files(coverage) + ".").toString();
  }

  static Optional<String> configuration(List<Diagnostic> diagnostics) {
    return diagnostics.stream()
        .filter(SourceText::namesConfiguration)
        .flatMap(found -> Stream.ofNullable(found.span()))
        .map(Span::file)
        .findFirst();
  }

  private static boolean namesConfiguration(Diagnostic diagnostic) {
    return diagnostic.id().equals(ConfigurationProblem.CONFIGURATION_USED.id());
  }

  /** Ends a report's list of diagnostics with the file that it has been made with. */
  static Page afterDiagnostics(Page page, List<Diagnostic> diagnostics, boolean verbose) {
    DiagnosticList.print(
        page, diagnostics.stream().filter(found -> !namesConfiguration(found)).toList(), verbose);
    page.gap();
    configuration(diagnostics).ifPresent(file -> page.line("Configuration: " + file));
    return page;
  }

  public static String coverage(Coverage coverage, Vocabulary words) {
    return String.format(
        Locale.ROOT,
        "Coverage: %s, %,d of %s resolved.",
        files(coverage),
        coverage.callsResolved(),
        Page.count(coverage.calls(), words.counted()));
  }

  public static String call(CallSite site) {
    String from =
        site.from() == null || site.from().equals(site.caller())
            ? ""
            : " (in " + within(site.caller(), site.from()) + ")";
    return site.caller()
        + from
        + " -> "
        + site.server()
        + "."
        + within(site.server(), site.entry());
  }

  /** The entries of a derived network already carry their task's name. */
  private static String within(String task, String entry) {
    return entry.startsWith(task + ".") ? entry.substring(task.length() + 1) : entry;
  }

  private static String files(Coverage coverage) {
    return String.format(
        Locale.ROOT,
        "%,d of %s parsed (%s)",
        coverage.filesParsed(),
        Page.count(coverage.files(), "file"),
        Page.count(coverage.lines(), "line"));
  }
}
