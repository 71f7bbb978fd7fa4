package rendez.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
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
    new Destination(file, requireNonNull(command).commandLine().getOut()).write(text);
  }

  static final class FormatWord implements ITypeConverter<Format> {
    @Override
    public Format convert(String word) {
      return Choices.parse(Format.class, word);
    }
  }
}
