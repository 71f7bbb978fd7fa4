package rendez.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which of several programs is meant. */
final class MainOption {
  @Option(
      names = "--main",
      paramLabel = "NAME",
      description =
          "The Ada main subprogram or top occam PROC, or its file, where there are several.")
  private @Nullable String name;

  @Nullable String name() {
    return name;
  }
}
