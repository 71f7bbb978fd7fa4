package rendez.cli;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import rendez.cli.sweep.Sweep;
import rendez.cli.sweep.SweepData;
import rendez.cli.sweep.SweepException;
import rendez.cli.sweep.SweepPage;
import rendez.cli.sweep.SweepPlot;
import rendez.cli.sweep.SweepText;
import rendez.cli.sweep.Sweeper;
import rendez.extractor.problem.ExtractionException;

/** What if: the delays over a range of one or two parameters. */
@Command(
    name = "sweep",
    description = "Show how delays change with instances, a time, a rate, a capacity or the cores.",
    footer = {
      "  rendez sweep src --vary Clients=1..16",
      "  rendez sweep src --vary 'Store.Get=exp(1ms..9ms)' --format csv",
      "  rendez sweep src --vary Store.Put=50/s..400/s --vary cores=1,2,4 --format html -o sweep.html"
    })
final class SweepCommand implements Callable<Integer> {
  @Option(
      names = "--vary",
      required = true,
      paramLabel = "[KIND:]NAME=VALUES",
      description = {
        "What to vary, by its name in rendez.yaml, or cores. Give it once or twice.",
        "VALUES is a list or range: 1,2,4 or 1..8 or 1ms..9ms:2ms or 1..64:x2.",
        "KIND is instances, constant, time, rate, clients, think, probability or count."
      })
  private List<String> varied = new ArrayList<>();

  @Option(
      names = "--call",
      paramLabel = "NAME",
      description =
          "The entry, task or FILE:LINE whose delay to plot. By default, the call that changes most.")
  private @Nullable String call;

  @Mixin private ProgramOptions program = new ProgramOptions();
  @Mixin private SolveOptions solving = new SolveOptions();

  @Mixin
  private OutputOptions output =
      OutputOptions.anyOf(Format.TEXT, Format.JSON, Format.CSV, Format.HTML, Format.SVG);

  @Override
  public Integer call() throws ExtractionException, CommandException {
    Sweep sweep;
    try {
      sweep =
          new Sweeper(program.read(), program.inputs(solving.cores()), solving::predict)
              .sweep(varied, call);
    } catch (SweepException e) {
      throw new CommandException(requireNonNull(e.getMessage()));
    }
    output.printEach(
        format ->
            switch (format) {
              case JSON -> SweepData.json(sweep);
              case CSV -> SweepData.csv(sweep);
              case HTML -> SweepPage.of(sweep);
              case SVG -> SweepPlot.of(sweep);
              default -> SweepText.of(sweep);
            });
    output.printAside(() -> sweep.remarks().stream().map(remark -> "rendez: " + remark).toList());
    return ExitStatus.DONE;
  }
}
