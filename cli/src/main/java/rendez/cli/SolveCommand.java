package rendez.cli;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import rendez.cli.json.ModelException;
import rendez.cli.json.ModelReader;
import rendez.cli.json.SavedModel;
import rendez.cli.lqn.LqnException;
import rendez.cli.lqn.LqnText;
import rendez.cli.report.Report;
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
  private static final Path STANDARD_INPUT = Path.of("-");

  @Parameters(
      paramLabel = "MODEL",
      description = "rendez JSON or LQN text, told apart by content; - for standard input.")
  private Path file = STANDARD_INPUT;

  @Mixin private SolveOptions solving = new SolveOptions();
  @Mixin private OutputOptions output = new OutputOptions();

  @Override
  public Integer call() throws CommandException, ModelException, LqnException {
    try {
      Report report = solve(read());
      Diagnostic failure = report.prediction().failure();
      if (failure != null) {
        throw new UnsolvableException(failure);
      }
      return output.print(report);
    } catch (UnsolvableException e) {
      throw new CommandException(name() + ": " + e.getMessage());
    }
  }

  private Report solve(String text)
      throws CommandException, ModelException, LqnException, UnsolvableException {
    String start = text.stripLeading();
    if (start.isEmpty()) {
      throw new CommandException(name() + " is empty.");
    } else if (start.startsWith("<")) {
      throw new CommandException(name() + " is XML; solve reads rendez JSON and LQN text.");
    } else if (!start.startsWith("{") && !start.startsWith("[")) {
      return new Report(solving.predict(LqnText.read(name(), text)), null, List.of(), false);
    }
    SavedModel model = ModelReader.read(name(), text);
    if (model instanceof SavedModel.OfProgram saved) {
      return new Report(solving.predict(saved.program()), saved.coverage(), saved.remarks(), true);
    }
    SavedModel.OfNetwork saved = (SavedModel.OfNetwork) model;
    return new Report(solving.predict(saved.network()), null, saved.remarks(), true);
  }

  private String read() throws CommandException {
    if (Files.isDirectory(file)) {
      throw new CommandException(file + " is a directory; for sources, use \"rendez analyze\".");
    }
    try {
      byte[] bytes =
          file.equals(STANDARD_INPUT) ? System.in.readAllBytes() : Files.readAllBytes(file);
      // PowerShell redirects output as UTF-16, with a byte order mark.
      boolean wide = bytes.length > 0 && (bytes[0] == (byte) 0xFF || bytes[0] == (byte) 0xFE);
      Charset charset = wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
      String text = new String(bytes, charset);
      return text.startsWith("\uFEFF") ? text.substring(1) : text;
    } catch (IOException e) {
      throw new CommandException("read", file, e);
    }
  }

  private String name() {
    return file.equals(STANDARD_INPUT) ? "standard input" : file.toString();
  }
}
