package rendez.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import rendez.cli.json.JsonReport;
import rendez.cli.report.SourceText;
import rendez.extractor.Extraction;
import rendez.extractor.ExtractionException;
import rendez.solver.model.Diagnostic;
import rendez.solver.reduction.Reduction;

/** From sources to a model. */
@Command(
    name = "extract",
    description = "List the tasks and calls of a source tree; as JSON, with the whole model.",
    footer = {
      "  rendez extract src",
      "  rendez extract src --format json -o model.json",
      "  rendez extract src --format json --network"
    })
final class ExtractCommand implements Callable<Integer> {
  @Mixin private ProgramOptions program = new ProgramOptions();
  @Mixin private CoreOptions cores = new CoreOptions();

  @Option(
      names = "--network",
      description = "With --format json, give the rendezvous network in place of the program.")
  private boolean network;

  @Mixin private OutputOptions output = new OutputOptions();

  @Override
  public Integer call() throws ExtractionException, CommandException {
    if (network && !output.isJson()) {
      throw new CommandException("--network needs --format json.");
    }
    Extraction found = program.extract();
    Extraction placed =
        new Extraction(cores.place(found.program()), found.coverage(), found.diagnostics());
    if (network) {
      Reduction reduction = new Reduction(placed.program());
      List<Diagnostic> all = new ArrayList<>(placed.diagnostics());
      all.addAll(reduction.diagnostics());
      output.print(
          JsonReport.extraction(
              new Extraction(placed.program(), placed.coverage(), all), reduction.network()));
    } else {
      output.print(
          output.isJson()
              ? JsonReport.extraction(placed)
              : SourceText.extraction(placed, output.isVerbose()));
    }
    return ExitStatus.DONE;
  }
}
