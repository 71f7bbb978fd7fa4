package rendez.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static rendez.cli.Run.rendez;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UsageTest {
  @Test
  void noArgumentsListTheCommands() {
    Run run = rendez();
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("Commands:", "solve", "parse", "Exit status:");
  }

  @ParameterizedTest
  @ValueSource(strings = {"analyze", "extract", "solve", "parse"})
  void helpHasExamplesOfItsOwnCommand(String command) {
    Run run = rendez(command, "--help");
    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("Examples:", "  rendez " + command + " ", "--format");
  }

  @Test
  void aMistakeNamesTheRemedy() {
    assertThat(rendez("slove").refusal()).contains("Did you mean", "solve");
    assertThat(rendez("solve", "m", "--format", "xml").refusal())
        .contains("'xml' is not one of text, json");
    assertThat(rendez("solve", "m", "--cores", "0").refusal())
        .contains("'0' is not a whole number from 1");
    assertThat(rendez("solve").refusal()).contains("MODEL", "rendez solve --help");
  }
}
