package rendez.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import rendez.cli.report.Review;
import rendez.extractor.problem.ExtractionException;

/** From sources to predicted delays. */
@Command(
    name = "analyze",
    description = "Predict the delay of each call or output in an Ada or occam source tree.",
    footer = {
      "  rendez analyze src",
      "  rendez analyze src --main Flight_Control --cores 2",
      "  rendez analyze network.pgm -I include",
      "  rendez analyze src --fail-on period-overrun,priority-inversion",
      "  rendez analyze src --format json -o delays.json"
    })
final class AnalyzeCommand implements Callable<Integer> {
  @Mixin private ProgramOptions program = new ProgramOptions();
  @Mixin private SolveOptions solving = new SolveOptions();
  @Mixin private FailOnOption failOn = new FailOnOption();
  @Mixin private OutputOptions output = OutputOptions.forReviews();

  @Override
  public Integer call() throws ExtractionException, CommandException {
    Review review =
        new Reviewer(solving)
            .review(program.read(), program.inputs(solving.cores()), Reviewer.Depth.EVERYTHING);
    return output.print(failOn.apply(review));
  }
}
