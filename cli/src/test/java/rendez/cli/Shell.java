package rendez.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;

/** Runs a script in another process. */
final class Shell {
  private Shell() {}

  /** Standard error is part of the output. */
  static Run bash(Path directory, Map<String, String> environment, String script)
      throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(Installed.program("bash", "bash").toString(), "-ec", script)
            .directory(directory.toFile())
            .redirectErrorStream(true);
    builder.environment().keySet().removeIf(name -> name.matches("(GIT|CI)_.*"));
    builder.environment().putAll(environment);
    Process process = builder.start();
    process.getOutputStream().close();
    String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Run(process.waitFor(), out, "");
  }

  /** The output of a script that must succeed. */
  static String output(Path directory, String script) throws IOException, InterruptedException {
    Run run = bash(directory, Map.of(), script);
    assertThat(run.status()).as(run.out()).isZero();
    return run.out();
  }
}
