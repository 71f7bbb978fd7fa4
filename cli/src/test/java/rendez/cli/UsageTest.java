package rendez.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static rendez.cli.Run.rendez;

import java.io.IOException;
import java.nio.file.Files;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

class UsageTest {
  @Test
  void noArgumentsListTheCommands() {
    Run run = rendez();
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("Commands:", "solve", "parse", "Exit status:");
  }

  static Stream<CommandSpec> commands() {
    return Rendez.commandLine(System.in).getSubcommands().values().stream()
        .map(CommandLine::getCommandSpec);
  }

  @Test
  void everyCommandHasExamplesOfItsOwnAndAPlaceInTheManual() throws IOException {
    String manual = Files.readString(Run.ROOT.resolve("docs/commands.md"));
    for (CommandSpec command : commands().toList()) {
      Run run = rendez(command.name(), "--help");
      assertThat(run.status()).isZero();
      assertThat(run.out().substring(run.out().indexOf("Examples:")))
          .contains("  rendez " + command.name() + " ")
          .doesNotContain("--help", "%%");
      assertThat(manual).contains("| `rendez " + command.name());
    }
  }

  @Test
  void helpIsACommandToo() {
    assertThat(rendez("help")).isEqualTo(rendez("--help"));
    assertThat(rendez("help", "calc", "link").out()).startsWith("Usage: rendez calc link");
  }

  @Test
  void aMistakeNamesTheRemedy() {
    assertThat(rendez("src").refusal()).contains("'src' is not a command", "rendez analyze");
    assertThat(rendez("slove").refusal()).contains("Did you mean", "solve");
    assertThat(rendez("solve", "m", "--format", "xml").refusal())
        .contains("'xml' is not one of text, json");
    assertThat(rendez("solve", "m", "--cores", "0").refusal())
        .contains("'0' is not a whole number from 1");
    assertThat(rendez("solve").refusal()).contains("MODEL", "rendez solve --help");
  }
}
