package rendez.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static rendez.cli.Run.rendez;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShellSupportTest {
  @TempDir Path directory;

  @ParameterizedTest
  @CsvSource({
    "ana, analyze",
    "analyze --form, --format",
    "analyze --format sa, sarif",
    "extract --format lq, lqn lqnx",
    "solve --method si, simulate",
    "explain syntax, syntax-error"
  })
  void bashCompletes(String typed, String expected) throws Exception {
    Files.writeString(directory.resolve("script"), rendez("completion", "bash").out());
    String script =
        """
        set +e; source ./script
        COMP_LINE='rendez %s'; COMP_WORDS=($COMP_LINE); COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
        _complete_rendez 2>/dev/null; echo ${COMPREPLY[@]}
        """;
    assertThat(Shell.output(directory, script.formatted(typed)).strip()).isEqualTo(expected);
  }

  @Test
  void zshLoadsTheScript() throws Exception {
    Installed.program("zsh", "zsh");
    Files.writeString(directory.resolve("script"), rendez("completion", "zsh").out());
    String load = "autoload -U compinit; compinit -uD; source ./script; print $_comps[rendez]";
    assertThat(Shell.output(directory, "ZDOTDIR=. zsh -fc '" + load + "'"))
        .contains("_complete_rendez");
    assertThat(rendez("completion", "fish").refusal()).contains("not one of bash and zsh");
  }

  @Test
  void theManualPageHasEveryCommandAndOptionAndNoWarning() throws Exception {
    Installed.program("groff", "groff-base");
    Files.writeString(directory.resolve("rendez.1"), rendez("man").out());
    assertThat(Shell.output(directory, "groff -man -ww -z -Tutf8 rendez.1")).isEmpty();
    String page = Shell.output(directory, "groff -man -Tascii -P-cbou rendez.1");
    UsageTest.commands()
        .forEach(
            command -> {
              assertThat(page).contains("rendez " + command.name());
              command.options().forEach(option -> assertThat(page).contains(option.names()));
            });
    assertThat(page).contains("EXIT STATUS", "NO_COLOR").doesNotContain("%%");
  }
}
