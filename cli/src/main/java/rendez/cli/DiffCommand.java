package rendez.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import rendez.cli.diff.Baseline;
import rendez.cli.diff.Differ;
import rendez.cli.diff.Solving;
import rendez.cli.diff.Version;
import rendez.cli.json.ModelException;
import rendez.cli.report.Review;
import rendez.extractor.frontend.Extraction;
import rendez.extractor.problem.ExtractionException;
import rendez.extractor.source.SourceTree;
import rendez.solver.model.Prediction;
import rendez.solver.model.Program;

/** What a change does to the delays. */
@Command(
    name = "diff",
    description = "Show what a change does to the delays, and which edits cause it.",
    footer = {
      "  rendez diff HEAD",
      "  rendez diff origin/main... src --fail-on-regression 10%%",
      "  rendez diff ../release/src src --format markdown",
      "  rendez diff delays.json src"
    })
final class DiffCommand implements Callable<Integer> {
  @Parameters(
      index = "0",
      paramLabel = "BASE",
      description =
          "A git revision, a directory, or a report saved by analyze --format json. REVISION... is"
              + " the commit where HEAD branched off it.")
  private String base = "";

  @Parameters(
      index = "1..*",
      paramLabel = "PATH",
      description = "Source files, project files or directories. By default, the current one.")
  private List<Path> paths = new ArrayList<>();

  @Mixin private GateOptions gates = new GateOptions();
  @Mixin private ProjectOptions project = new ProjectOptions();
  @Mixin private InputOptions inputs = new InputOptions();
  @Mixin private SolveOptions solving = new SolveOptions();
  @Mixin private OutputOptions output = OutputOptions.forReviews();

  @Override
  public Integer call() throws ExtractionException, CommandException, ModelException {
    SourceTree tree = project.read(paths.isEmpty() ? List.of(Path.of(".")) : paths);
    Version head =
        Version.of(
            tree,
            inputs.read(tree.layout().starts(), project.defines(), solving.cores(), tree.limits()));
    Baseline baseline = new BaselineReader(base, head, project, inputs).read();
    Differ differ =
        new Differ(new Analysis(solving), gates.tolerance(), base, head, baseline.doubts());
    Version sources = baseline.sources();
    return output.print(
        sources == null ? differ.against(baseline.figures()) : differ.against(sources));
  }

  private record Analysis(SolveOptions options) implements Solving {
    @Override
    public Prediction predict(Program program) {
      return options.predict(program);
    }

    @Override
    public Review review(Version version, Extraction extraction, boolean thorough) {
      Reviewer.Depth depth = thorough ? Reviewer.Depth.EVERYTHING : Reviewer.Depth.FINDINGS;
      return new Reviewer(options).review(version.tree(), version.inputs(), extraction, depth);
    }

    @Override
    public Solving longer(int factor) {
      return new Analysis(options.longer(factor));
    }
  }
}
