package rendez.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yaml.snakeyaml.Yaml;
import rendez.cli.format.SarifSchema;

/** Runs the recipes of the manual on a change that moves work into an accept body. */
class CiRecipesTest {
  private static final String SOURCE =
      """
      procedure Main is
         task Store is
            entry Get;
         end Store;
         task body Store is
         begin
            loop
               accept Get do
                  Look_Up;  -- rendez: time 1ms
      %s         end Get;
      %s      end loop;
         end Store;
         task type Client;
         task body Client is
         begin
            loop
               delay Gap;  -- rendez: time exp(40ms)
               Store.Get;
            end loop;
         end Client;
         Pool : array (1 .. 3) of Client;
      begin
         null;
      end Main;
      """;
  private static final String WORK = "         Compress;  -- rendez: time 4ms\n";
  private static final int MOVED_TO = 10;

  @TempDir Path repository;

  /** Leaves a merge checked out, as GitHub does, and a launcher of the classes under test. */
  @BeforeEach
  void mergeTheChange() throws Exception {
    Installed.program("git", "git");
    Files.writeString(repository.resolve("before"), SOURCE.formatted("", WORK));
    Files.writeString(repository.resolve("after"), SOURCE.formatted(WORK, ""));
    Shell.output(
        repository,
        """
        export GIT_CONFIG_GLOBAL=/dev/null
        git init -q -b main; git config user.name test; git config user.email test@example.org
        mkdir -p src tools/rendez
        mv before src/main.adb; git add src; git commit -qm base; git tag base
        git checkout -qb change; mv after src/main.adb; git commit -qam change
        git checkout -q main; git merge -q --no-ff -m merge change
        echo 'exec "$JAVA" -XX:TieredStopAtLevel=1 rendez.cli.Main "$@" --max-calls 2e4' \\
          > tools/rendez/rendez
        chmod +x tools/rendez/rendez
        """);
  }

  @Test
  void gitHub() throws Exception {
    JsonNode steps = recipe(0).at("/jobs/rendez/steps");
    Run run = run(steps.findValuesAsText("run").get(0), Map.of());
    assertThat(run.status()).as(run.out()).isEqualTo(1);
    assertThat(run.out()).contains("::error file=src/main.adb,line=" + MOVED_TO + ",");

    String comment = Files.readString(repository.resolve("rendez.md"));
    assertThat(comment).contains("1 call is slower", "`src/main.adb:" + MOVED_TO + "`");
    assertThat(steps.toString()).contains(comment.lines().findFirst().orElseThrow());
    Path log = repository.resolve(steps.findValue("sarif_file").asText());
    JsonNode place = SarifSchema.run(Files.readString(log)).at("/results/0/locations/0");
    assertThat(place.findValue("uri").asText()).isEqualTo("src/main.adb");
    assertThat(place.findValue("startLine").asInt()).isEqualTo(MOVED_TO);
  }

  @Test
  void gitLab() throws Exception {
    JsonNode job = recipe(1).get("rendez");
    String script = job.at("/script/0").asText();
    Path quality = repository.resolve(job.at("/artifacts/reports/codequality").asText());

    Run request = run(script, Map.of("CI_MERGE_REQUEST_DIFF_BASE_SHA", "base"));
    assertThat(request.status()).as(request.out()).isEqualTo(1);
    JsonNode issue = new ObjectMapper().readTree(quality.toFile()).get(0);
    assertThat(issue.at("/location/path").asText()).isEqualTo("src/main.adb");
    assertThat(issue.at("/location/lines/begin").asInt()).isEqualTo(MOVED_TO);
    assertThat(repository.resolve(job.at("/artifacts/paths/0").asText())).isNotEmptyFile();

    assertThat(run(script, Map.of()).status()).isZero();
    assertThat(quality).hasContent("[]");
  }

  private static JsonNode recipe(int index) throws IOException {
    String page = Files.readString(Run.ROOT.resolve("docs/ci.md"));
    String yaml =
        Pattern.compile("(?s)```yaml\n(.*?)```")
            .matcher(page)
            .results()
            .toList()
            .get(index)
            .group(1);
    Object tree = new Yaml().load(yaml);
    return new ObjectMapper().valueToTree(tree);
  }

  private Run run(String script, Map<String, String> variables) throws Exception {
    Map<String, String> environment = new HashMap<>(variables);
    environment.put("JAVA", Path.of(System.getProperty("java.home"), "bin", "java").toString());
    environment.put("CLASSPATH", System.getProperty("java.class.path"));
    return Shell.bash(repository, environment, script);
  }
}
