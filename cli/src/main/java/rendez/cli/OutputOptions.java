package rendez.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import rendez.cli.json.JsonReport;
import rendez.cli.report.Report;
import rendez.cli.report.TextReport;
import rendez.solver.model.Prediction;

/** Where results go, and in what form. */
final class OutputOptions {
  enum Format {
    TEXT,
    JSON,
    LQN,
    LQNX
  }

  @Spec(Spec.Target.MIXEE)
  private @Nullable CommandSpec command;

  private Format format = Format.TEXT;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write to FILE, whole or not at all, instead of standard output.")
  private @Nullable Path file;

  @Option(
      names = {"-v", "--verbose"},
      description = "Cut no list of the text report short.")
  private boolean verbose;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      converter = FormatWord.class,
      description = "text (the default) or json; for extract, also lqn or lqnx.")
  void setFormat(Format format) {
    CommandSpec spec = requireNonNull(command);
    if ((format == Format.LQN || format == Format.LQNX)
        && !(spec.userObject() instanceof ExtractCommand)) {
      throw new ParameterException(spec.commandLine(), "only extract writes LQN files.");
    }
    this.format = format;
  }

  Format format() {
    return format;
  }

  boolean isJson() {
    return format == Format.JSON;
  }

  boolean isVerbose() {
    return verbose;
  }

  /** Prints a prediction, and gives the exit status that it calls for. */
  int print(Report report) throws CommandException {
    print(isJson() ? JsonReport.prediction(report) : TextReport.of(report, verbose));
    return report.deadlock().isPresent()
            || report.prediction().calls().stream().anyMatch(Prediction.Call::overBudget)
        ? ExitStatus.GATE_FAILED
        : ExitStatus.DONE;
  }

  void print(String text) throws CommandException {
    if (file == null || file.toString().equals("-")) {
      PrintWriter out = requireNonNull(command).commandLine().getOut();
      out.print(text);
      if (out.checkError()) {
        throw new CommandException("cannot write to standard output.");
      }
      return;
    }
    try {
      write(file, text.getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new CommandException("write", file, e);
    }
  }

  /** Replaces a file in one step. A device or pipe cannot be replaced, and is just written to. */
  private static void write(Path file, byte[] bytes) throws IOException {
    boolean exists = Files.exists(file);
    if (exists && !Files.isRegularFile(file)) {
      Files.write(file, bytes);
      return;
    }
    Path target = exists ? file.toRealPath() : file;
    Path draft = target.resolveSibling(".rendez-" + ProcessHandle.current().pid() + ".tmp");
    try {
      Files.write(draft, bytes, StandardOpenOption.CREATE_NEW);
      if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  static final class FormatWord implements ITypeConverter<Format> {
    @Override
    public Format convert(String word) {
      return Choices.parse(Format.class, word);
    }
  }
}
