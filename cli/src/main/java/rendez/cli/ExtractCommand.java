package rendez.cli;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;
import rendez.cli.json.JsonReport;
import rendez.cli.json.ModelException;
import rendez.cli.json.SavedModel;
import rendez.cli.lqn.LqnException;
import rendez.cli.lqn.LqnExport;
import rendez.cli.lqn.LqnText;
import rendez.cli.lqn.LqnXml;
import rendez.cli.report.SourceText;
import rendez.extractor.frontend.Coverage;
import rendez.extractor.frontend.Extraction;
import rendez.extractor.problem.ExtractionException;
import rendez.solver.link.LinkBalance;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Network;
import rendez.solver.model.NetworkCheck;
import rendez.solver.model.Program;
import rendez.solver.model.UnsolvableException;
import rendez.solver.reduction.Reduction;

/** From sources to a model, or from one format of model to another. */
@Command(
    name = "extract",
    description = {
      "List the tasks and calls of a source tree; as JSON or LQN, give the whole model.",
      "Given a model file in place of sources, convert it."
    },
    footer = {
      "  rendez extract src",
      "  rendez extract src --format json -o model.json",
      "  rendez extract src --format lqn -o model.lqn",
      "  rendez extract model.lqn --format lqnx"
    })
final class ExtractCommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec command;
  @ParentCommand private @Nullable Rendez top;
  @Mixin private ProgramOptions sources = new ProgramOptions();
  @Mixin private CoreOptions cores = new CoreOptions();

  @Option(
      names = "--network",
      description = "With --format json, give the rendezvous network in place of the program.")
  private boolean network;

  @Mixin
  private OutputOptions output =
      OutputOptions.oneOf(Format.TEXT, Format.JSON, Format.LQN, Format.LQNX);

  @Override
  public Integer call() throws ExtractionException, CommandException, ModelException, LqnException {
    boolean listing = output.format() == Format.TEXT;
    if (network && listing) {
      throw new CommandException("--network needs --format json.");
    }
    Optional<ModelFile> file = modelFile();
    if (file.isEmpty()) {
      Extraction found = sources.extract(cores);
      Program placed = cores.place(found.program());
      output.print(
          listing
              ? SourceText.extraction(
                  new Extraction(
                      placed,
                      found.coverage(),
                      found.diagnostics(),
                      found.profile(),
                      found.facts()),
                  output.isVerbose())
              : write(placed, found.coverage(), found.diagnostics()));
    } else if (listing) {
      throw new CommandException(
          file.get().name() + " is a model; to convert it, give --format json, lqn or lqnx.");
    } else {
      output.print(convert(file.get()));
    }
    return ExitStatus.DONE;
  }

  /** The model that stands in place of sources, if there is one. */
  private Optional<ModelFile> modelFile() throws CommandException {
    CommandSpec spec = requireNonNull(command);
    List<Path> paths = spec.positionalParameters().get(0).getValue();
    Optional<ModelFile> file =
        ModelFile.recognise(paths.get(0), requireNonNull(top).in, sources.limits());
    if (file.isPresent()
        && (paths.size() > 1
            || Stream.of("--main", "-D", "--config")
                .anyMatch(spec.commandLine().getParseResult()::hasMatchedOption))) {
      throw new CommandException(
          file.get().name() + " is a model, which takes no other path, --main, -D or --config.");
    }
    return file;
  }

  private String convert(ModelFile file) throws CommandException, ModelException, LqnException {
    SavedModel model = file.parse();
    if (model instanceof SavedModel.OfProgram saved) {
      return write(cores.place(saved.program()), saved.coverage(), saved.remarks());
    }
    SavedModel.OfNetwork saved = (SavedModel.OfNetwork) model;
    Network placed = checked(cores.place(saved.network()), file.name());
    return output.isJson()
        ? JsonReport.network(placed, saved.remarks())
        : lqn(placed, saved.remarks());
  }

  private String write(Program program, @Nullable Coverage coverage, List<Diagnostic> remarks)
      throws CommandException {
    if (output.isJson() && !network) {
      return JsonReport.extraction(program, coverage, remarks, null);
    }
    List<Diagnostic> all = new ArrayList<>(remarks);
    Reduction reduction = LinkBalance.reduce(program, all::add);
    all.addAll(reduction.diagnostics());
    try {
      reduction.requireSolvable();
    } catch (UnsolvableException e) {
      all.add(e.diagnostic());
    }
    return output.isJson()
        ? JsonReport.extraction(program, coverage, all, reduction.network())
        : lqn(checked(reduction.network(), "the program's network"), all);
  }

  private static Network checked(Network network, String name) throws CommandException {
    try {
      NetworkCheck.check(network);
      return network;
    } catch (UnsolvableException e) {
      throw new CommandException(name + ": " + e.getMessage());
    }
  }

  private String lqn(Network model, List<Diagnostic> remarks) throws CommandException {
    LqnExport export = new LqnExport(model, remarks);
    PrintWriter err = requireNonNull(command).commandLine().getErr();
    export.warnings().forEach(err::println);
    if (model.tasks().stream().allMatch(task -> task.entries().isEmpty())) {
      throw new CommandException("no task does any work, so there is no network to write as LQN.");
    }
    return output.format() == Format.LQN ? LqnText.write(export) : LqnXml.write(export);
  }
}
