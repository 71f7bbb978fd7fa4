package rendez.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static rendez.cli.Run.rendez;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ParseCommandTest {
  @TempDir Path sources;

  @Test
  void aSyntaxErrorFailsTheGateAndShowsItsLine() throws IOException {
    Files.writeString(
        sources.resolve("good.adb"), "procedure Good is\nbegin\n   null;\nend Good;\n");
    assertThat(rendez("parse", sources))
        .isEqualTo(new Run(0, "1 of 1 file parsed (4 lines).\n", ""));

    Files.writeString(sources.resolve("bad.adb"), "procedure Bad is\nbegin\n   X := ;\nend Bad;\n");
    Run run = rendez("parse", sources);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).contains("bad.adb:3:9: error: ", "X := ;", "^", "1 of 2 files parsed");

    JsonNode json = rendez("parse", sources, "--format", "json").json("parse");
    assertThat(json.at("/coverage/filesParsed").asInt()).isEqualTo(1);
    assertThat(json.at("/diagnostics/0/line").asInt()).isEqualTo(3);
  }

  @Test
  void definesPickThePreprocessorBranch() throws IOException {
    Files.writeString(
        sources.resolve("p.ads"), "package P is\n#if Broken then\n   is is\n#end if;\nend P;\n");
    assertThat(rendez("parse", sources, "-D", "Broken=False").status()).isZero();
    assertThat(rendez("parse", sources, "-DBroken").status()).isEqualTo(1);
  }

  @Test
  void aMissingPathIsNamed() {
    assertThat(rendez("parse", sources.resolve("nowhere")).refusal()).contains("nowhere");
  }
}
