package rendez.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The kinds of base. */
class DiffBaseTest {
  private static final String SLOWER = "Get slower src/shop.adb:8";

  @TempDir Path outside;
  private WorkTree change;

  @BeforeEach
  void commitTheBase(@TempDir Path root) throws IOException {
    change = WorkTree.in(root);
  }

  @Test
  void readingARevisionTouchesNothingAndRunsNoFilter() throws IOException {
    Path mark = outside.resolve("ran");
    change.write(".gitattributes", "*.adb filter=mark export-ignore\n").commit().slowDown();
    change.git("config", "filter.mark.smudge", "touch " + mark + "; cat");
    change.git("config", "filter.mark.clean", "touch " + mark + "; cat");
    byte[] index = Files.readAllBytes(change.root().resolve(".git/index"));
    String text = Files.readString(change.root().resolve("src/shop.adb"));

    assertThat(change.changes("HEAD")).containsExactly(SLOWER);

    assertThat(mark).doesNotExist();
    assertThat(change.root().resolve(".git/index")).hasBinaryContent(index);
    assertThat(change.root().resolve("src/shop.adb")).hasContent(text);
  }

  @Test
  void aRevisionThatStartsWithADashIsNoOption() throws IOException {
    Path source = change.root().resolve("src");
    for (String revision : List.of("--all", "--output=" + outside.resolve("x"), "-h", "--all...")) {
      assertThat(Run.rendez("diff", "--", revision, source).refusal())
          .contains("'" + revision + "' is not a revision");
    }
    assertThat(outside).isEmptyDirectory();

    change.git("update-ref", "refs/heads/-old", "HEAD");
    assertThat(Run.rendez("diff", "--max-calls=2e4", "--", "-old", source).out())
        .startsWith("Against -old: no change");
  }

  @Test
  void threeDotsMeanWhereTheBranchesPart() throws IOException {
    change.git("branch", "topic");
    change.git("checkout", "-qb", "trunk");
    change.slowDown().commit().git("checkout", "-q", "topic");

    assertThat(change.changes("trunk")).containsExactly("Get faster src/shop.adb:9");
    assertThat(change.changes("trunk...")).isEmpty();
  }

  @Test
  void aShallowCloneIsToldToFetch() throws IOException {
    change.slowDown().commit();
    change.git("clone", "-q", "--depth=1", change.root().toUri().toString(), outside.toString());

    assertThat(new WorkTree(outside).diff("HEAD~1").refusal()).contains("shallow clone");
    assertThat(change.diff("nowhere").refusal())
        .contains("not a revision")
        .doesNotContain("shallow");
  }

  @Test
  void aPathThatTheBaseLacksIsNewOrRenamed() throws IOException {
    change.git("mv", "src", "old");
    change.commit().git("mv", "old", "src");
    assertThat(change.slowDown().changes("HEAD")).containsExactly(SLOWER);

    change.git("rm", "-rq", "--cached", "-f", "src");
    change.git("add", "-A", "--", ":!src");
    change.write(".gitignore", "src\n").commit().write(".gitignore", "");
    assertThat(change.changes("HEAD")).containsExactly("Get new", "Add new");
  }

  @Test
  void aProjectFindsItsSourcesAndGeneratedFilesInTheBase() throws IOException {
    change.git("rm", "-q", "src/shop.ads");
    change
        .write(".gitignore", "generated\n")
        .write("generated/shop.ads", WorkTree.SPEC)
        .write("src/p.gpr", "project P is for Source_Dirs use (\".\", \"../generated\"); end P;")
        .commit();

    assertThat(change.slowDown().changes("HEAD")).containsExactly(SLOWER);
  }

  @Test
  void aDirectoryStandsForThePathOrForTheWholeTree() throws IOException {
    change.git("clone", "-q", ".", outside.toString());
    new WorkTree(outside).write("other/main.adb", "procedure Main is begin null; end;");
    change.slowDown();

    assertThat(change.changes(outside)).containsExactly(SLOWER);
    assertThat(change.changes(outside.resolve("src"))).containsExactly(SLOWER);
  }

  @Test
  void aSavedReportHasNoCauses() throws IOException {
    Path source = change.root().resolve("src");
    ObjectNode report =
        (ObjectNode)
            Run.rendez("analyze", source, "--format=json", "--max-calls=2e4").json("report");
    // The first release had no findings.
    report.remove("findings");
    Path saved = outside.resolve("delays.json");
    new ObjectMapper().writeValue(saved.toFile(), report);
    assertThat(change.changes(saved)).isEmpty();

    change
        .slowDown()
        .edit("src/main.adb", "Pool", "Crowd")
        .edit("src/main.adb", "with Shop;", "\nwith Shop;");

    assertThat(change.changes(saved)).containsExactly("Get slower");
    assertThat(change.diff(saved).out()).contains("causes cannot be named");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "[]",
        "{\"calls\": [",
        "{\"schemaVersion\":1,\"method\":\"srn\",\"calls\":[{}]}"
      })
  void otherFilesAreRefused(String text) throws IOException {
    Path file = Files.writeString(outside.resolve("x.json"), text);

    assertThat(change.diff(file).refusal()).contains("x.json", "cannot be a base");
  }
}
