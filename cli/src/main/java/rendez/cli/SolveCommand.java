package rendez.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import rendez.cli.json.ModelException;
import rendez.cli.json.SavedModel;
import rendez.cli.lqn.LqnException;
import rendez.cli.report.Report;
import rendez.cli.report.Review;
import rendez.extractor.source.InputLimits;
import rendez.extractor.source.TooManyInstances;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.UnsolvableException;

/** From a model file to predicted delays. */
@Command(
    name = "solve",
    description = "Predict the delay of each call in a model file.",
    footer = {
      "  rendez solve model.json --cores 2",
      "  rendez solve network.lqn --method srn --format json",
      "  rendez extract src --format json | rendez solve -"
    })
final class SolveCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "MODEL",
      description =
          "rendez JSON, LQN text or LQN XML, told apart by content; - for standard input.")
  private Path file = Path.of("-");

  @ParentCommand private @Nullable Rendez top;
  @Mixin private SolveOptions solving = new SolveOptions();
  @Mixin private FileLimitOptions fileLimits = new FileLimitOptions();
  @Mixin private InstanceOption instances = new InstanceOption();
  @Mixin private FailOnOption failOn = new FailOnOption();
  @Mixin private OutputOptions output = OutputOptions.forReviews();

  @Override
  public Integer call() throws CommandException, ModelException, LqnException {
    if (Files.isDirectory(file)) {
      throw new CommandException(file + " is a directory; for sources, use \"rendez analyze\".");
    }
    InputLimits limits = instances.appliedTo(fileLimits.limits());
    ModelFile model = new ModelFile(file, requireNonNull(top).in, limits);
    try {
      SavedModel saved = model.parse();
      Report report = solve(saved, model.isJson(), limits);
      Diagnostic failure = report.prediction().failure();
      if (failure != null) {
        throw new UnsolvableException(failure);
      }
      return output.print(
          saved instanceof SavedModel.OfProgram whole
              ? failOn.apply(new Reviewer(solving).review(report, whole.program()))
              : Review.of(report));
    } catch (UnsolvableException e) {
      throw new CommandException(model.name() + ": " + e.getMessage());
    }
  }

  private Report solve(SavedModel model, boolean inSeconds, InputLimits limits)
      throws UnsolvableException {
    if (model instanceof SavedModel.OfProgram saved) {
      TooManyInstances.check(saved.program(), limits);
      return new Report(
          solving.predict(saved.program()), saved.coverage(), saved.remarks(), inSeconds, null);
    }
    SavedModel.OfNetwork saved = (SavedModel.OfNetwork) model;
    return new Report(
        solving.predict(saved.network(), limits.instances()),
        null,
        saved.remarks(),
        inSeconds,
        null);
  }
}
