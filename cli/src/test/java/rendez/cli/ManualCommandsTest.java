package rendez.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import rendez.cli.ShownCommand.Kind;

/** The commands that the manual shows. {@link CiRecipesTest} has those inside the CI recipes. */
class ManualCommandsTest {
  @TestFactory
  Stream<DynamicTest> eachEndsAsStatedAndPrintsWhatIsShown(@TempDir Path scratch) throws Exception {
    List<ShownCommand> commands = commands(Kind.RUN);
    List<Run> runs = ManualSession.run(commands, scratch);
    return IntStream.range(0, commands.size())
        .mapToObj(
            i ->
                dynamicTest(
                    commands.get(i).toString(),
                    () -> check(commands.subList(0, i + 1), runs.get(i))));
  }

  /** Checks the last command, which may rest on those before it on its page. */
  private static void check(List<ShownCommand> soFar, Run run) {
    ShownCommand command = soFar.get(soFar.size() - 1);
    soFar.stream()
        .filter(each -> each.page().equals(command.page()))
        .forEach(ShownCommand::requirePrograms);
    assertThat(run.status()).as("%s%n%s", command, run.out()).isEqualTo(command.status());
    String output = flat(run.out());
    int from = 0;
    for (String line : command.expected()) {
      from = output.indexOf(flat(line), from);
      assertThat(from).as("%s%nshows: %s%nprints:%n%s", command, line, run.out()).isNotNegative();
      from += flat(line).length();
    }
  }

  /** A page may leave out the folder of a corpus program, and so wraps its lines elsewhere. */
  private static String flat(String text) {
    return text.replaceAll("corpus/[\\w-]+/[\\w-]+/", "").replaceAll("\\s+", " ");
  }

  @Test
  void aCommandThatIsNotRunFallsUnderARuleAndShowsNoOutput() throws IOException {
    assertThat(commands(Kind.UNKNOWN)).isEmpty();
    for (ManualPage page : ManualPage.all()) {
      assertThat(page.commands())
          .allMatch(command -> command.kind() == Kind.RUN || command.expected().isEmpty());
    }
  }

  @Test
  void aCommandThatNeedsATargetParses() throws IOException {
    for (ShownCommand command : commands(Kind.TARGET)) {
      String[] args = command.words().stream().skip(1).toArray(String[]::new);
      assertThat(Rendez.commandLine(InputStream.nullInputStream()).parseArgs(args).errors())
          .isEmpty();
    }
  }

  @Test
  void aToolHasTheOptionsAndSectionsThatItIsGiven() throws IOException {
    for (ShownCommand command : commands(Kind.TOOL)) {
      Path tool = Run.ROOT.resolve(command.words().get(0));
      assertThat(tool).isExecutable();
      String script = Files.readString(tool);
      for (String word : command.words().subList(1, command.words().size())) {
        if (word.matches("--[a-z-]+")) {
          assertThat(script).as("%s", command).contains('"' + word + '"');
        } else if (tool.endsWith("benchmark")) {
          assertThat(script).as("%s", command).contains("def " + word + "():");
        } else if (word.matches("corpus/[\\w/]+")) {
          assertThat(Run.ROOT.resolve(word)).exists();
        }
      }
    }
  }

  @Test
  void mavenIsGivenTestsThatExistAndPropertiesThatTheyRead() throws IOException {
    for (ShownCommand command : commands(Kind.MAVEN)) {
      List<String> words = command.words();
      Path module =
          Run.ROOT.resolve(words.contains("-pl") ? words.get(words.indexOf("-pl") + 1) : "");
      StringBuilder tests = new StringBuilder();
      for (String word : words) {
        if (word.startsWith("-Dtest=")) {
          for (String name : word.replaceAll("-Dtest=|'", "").split(",", 0)) {
            tests.append(Files.readString(source(module, name)));
          }
        } else if (word.matches("-D(?!surefire)\\w+\\..*")) {
          assertThat(tests).as("%s", command).contains(word.replaceAll("^-D|=.*", "\""));
        }
      }
    }
  }

  private static Path source(Path module, String name) throws IOException {
    try (Stream<Path> files = Files.walk(module)) {
      return files
          .filter(file -> file.endsWith(name + ".java"))
          .findFirst()
          .orElseThrow(() -> new AssertionError(module + " has no " + name));
    }
  }

  private static List<ShownCommand> commands(Kind kind) throws IOException {
    List<ShownCommand> commands = new ArrayList<>();
    for (ManualPage page : ManualPage.all()) {
      page.commands().stream().filter(command -> command.kind() == kind).forEach(commands::add);
    }
    return commands;
  }
}
