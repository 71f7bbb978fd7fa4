package rendez.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A tree in which no file parses has no model, and the refusal shows each error. */
class NothingParsesTest {
  @TempDir Path directory;

  @ParameterizedTest
  @CsvSource({
    "analyze, adb, procedure P is begin X := ; end;",
    "extract, adb, procedure P is begin X := ; end;",
    "analyze, occ, PROC p (",
    "extract, occ, PROC p ("
  })
  void theCommandCannotDoItsJob(String command, String suffix, String text) throws IOException {
    Files.writeString(directory.resolve("one." + suffix), text);
    Files.writeString(directory.resolve("two." + suffix), "\n" + text);

    assertThat(Run.rendez(command, directory).refusal())
        .contains("No file could be parsed.", "one." + suffix + ":1: ", "two." + suffix + ":2: ");
  }
}
