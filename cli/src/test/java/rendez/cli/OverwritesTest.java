package rendez.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** No command writes over what it reads. */
class OverwritesTest {
  private static final String MAIN = "procedure Main is begin null; end Main;";

  @TempDir Path root;

  @Test
  void aSourceIsLeftAsItIsUnderAnyName() throws IOException {
    Path main = Files.writeString(root.resolve("main.adb"), MAIN);
    Path link = Files.createSymbolicLink(root.resolve("report.txt"), main);
    assertThat(Run.rendez("analyze", root, "-o", main).refusal()).contains("is an input");
    assertThat(Run.rendez("analyze", root, "--also", "json=" + link).refusal())
        .contains("is an input");
    assertThat(Run.rendez("profile", root, "-o", main).refusal()).contains("is an input");
    assertThat(main).hasContent(MAIN);
  }

  @Test
  void aModelMayBeConvertedInPlace() throws IOException {
    Path model = Files.copy(Run.ROOT.resolve("corpus/figure3/A01.lqn"), root.resolve("model"));
    assertThat(Run.rendez("extract", model, "--format", "json", "-o", model).status()).isZero();
    assertThat(model).content().startsWith("{").contains("\"network\"");
  }

  @Test
  void aNamedInputIsLeftAsItIsAndAnOldResultIsReplaced() throws IOException {
    Path main = Files.writeString(root.resolve("main.adb"), MAIN);
    Path saved = Files.writeString(root.resolve("saved.json"), "old");
    assertThat(Run.rendez("solve", saved, "-o", saved).refusal()).contains("is an input");
    assertThat(Run.rendez("diff", saved, main, "-o", saved).refusal()).contains("is an input");
    assertThat(Run.rendez("analyze", main, "--profile", saved, "-o", saved).refusal())
        .contains("is an input");
    assertThat(saved).hasContent("old");
    assertThat(Run.rendez("parse", main, "-o", saved).status()).isZero();
    assertThat(saved).content().contains("1 file");
  }
}
