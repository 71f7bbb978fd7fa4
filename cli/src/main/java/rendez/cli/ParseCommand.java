package rendez.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import rendez.cli.json.JsonReport;
import rendez.cli.report.SourceText;
import rendez.extractor.ada.parse.AdaParser;
import rendez.extractor.ada.syntax.ParsedFile;
import rendez.extractor.frontend.Coverage;
import rendez.extractor.frontend.Inputs;
import rendez.extractor.occam.parse.OccamParser;
import rendez.extractor.occam.syntax.OccamFile;
import rendez.extractor.occam.syntax.OccamSources;
import rendez.extractor.problem.ExtractionException;
import rendez.extractor.source.Language;
import rendez.extractor.source.SourceTree;
import rendez.solver.model.Diagnostic;

/** Syntax only. */
@Command(
    name = "parse",
    description = "Check the syntax of a source tree.",
    footer = {"  rendez parse src", "  rendez parse src -D Target=Leon3 --format json"})
final class ParseCommand implements Callable<Integer> {
  @Mixin private SourceOptions sources = new SourceOptions();
  @Mixin private OutputOptions output = OutputOptions.oneOf(Format.TEXT, Format.JSON);

  @Override
  public Integer call() throws ExtractionException, CommandException {
    SourceTree tree = sources.readEverything();
    List<ParsedFile> files = AdaParser.parseAll(tree.only(Language.ADA), sources.defines());
    OccamSources occam = OccamParser.parse(tree, Inputs.of(null, sources.defines()));
    List<Diagnostic> diagnostics = new ArrayList<>(tree.diagnostics());
    files.forEach(file -> diagnostics.addAll(file.diagnostics()));
    diagnostics.addAll(occam.diagnostics());
    int parsed = (int) files.stream().filter(ParsedFile::parsed).count();
    int lines = files.stream().mapToInt(ParsedFile::lines).sum();
    parsed += (int) occam.files().stream().filter(OccamFile::parsed).count();
    lines += occam.files().stream().mapToInt(OccamFile::lines).sum();
    Coverage coverage = new Coverage(tree.files().size(), parsed, lines, 0, 0);

    output.print(
        output.isJson()
            ? JsonReport.parsing(coverage, diagnostics)
            : SourceText.parsing(coverage, diagnostics));
    return diagnostics.stream().anyMatch(d -> d.severity() == Diagnostic.Severity.ERROR)
        ? ExitStatus.GATE_FAILED
        : ExitStatus.DONE;
  }
}
