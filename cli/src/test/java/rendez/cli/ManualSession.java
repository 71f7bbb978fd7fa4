package rendez.cli;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Types commands of the manual into one bash, in the surroundings that manual.sh prepares. */
final class ManualSession {
  private ManualSession() {}

  /** The run of each command, with standard error as part of its output. */
  static List<Run> run(List<ShownCommand> commands, Path scratch)
      throws IOException, InterruptedException {
    Path box = Files.createDirectory(scratch.resolve("box"));
    WorkTree.in(Files.createDirectory(box.resolve("shop"))).slowDown();
    Map<String, String> environment =
        Map.of(
            "ROOT", Run.ROOT.toString(),
            "BOX", box.toString(),
            "HOME", Files.createDirectory(scratch.resolve("home")).toString(),
            "JAVA", Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "CLASSPATH", System.getProperty("java.class.path"));
    Path work = Files.createDirectory(scratch.resolve("work"));
    Run shell = Shell.bash(work, environment, script(commands));
    assertThat(shell.out()).as("what preparing the pages printed").isEmpty();

    List<Run> runs = new ArrayList<>();
    for (int i = 0; i < commands.size(); i++) {
      int status = Integer.parseInt(Files.readString(box.resolve(i + ".status")).strip());
      runs.add(new Run(status, Files.readString(box.resolve(i + ".out")), ""));
    }
    return runs;
  }

  private static String script(List<ShownCommand> commands) throws IOException {
    StringBuilder script = new StringBuilder();
    try (InputStream prelude = ManualSession.class.getResourceAsStream("manual.sh")) {
      script.append(new String(requireNonNull(prelude).readAllBytes(), StandardCharsets.UTF_8));
    }
    for (int i = 0; i < commands.size(); i++) {
      ShownCommand command = commands.get(i);
      if (i == 0 || !commands.get(i - 1).page().equals(command.page())) {
        script.append("page ").append(command.page()).append('\n');
      }
      script.append(
          """
          budget='%s'
          { %s
          } > "$BOX/%s.out" 2>&1
          echo $? > "$BOX/%3$s.status"
          """
              .formatted(
                  command.mayBeBrief() ? "--max-calls 1e4" : "",
                  command.line().replaceFirst("--for \\S+", "--for 500ms"),
                  i));
    }
    return script.toString();
  }
}
