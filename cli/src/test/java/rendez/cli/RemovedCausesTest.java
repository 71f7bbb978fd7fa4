package rendez.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A removal has no line of its own in the new version, and the page is told so. */
class RemovedCausesTest {
  @TempDir Path root;

  private static String page(WorkTree tree) {
    return Run.rendez("diff", "HEAD", tree.root(), "--format", "html", "--max-calls", "2e4").out();
  }

  @Test
  void aStatementThatHasGoneIsARemoval() throws IOException {
    WorkTree tree = WorkTree.in(root).slowDown().commit();
    tree.edit("src/shop.adb", "Write_Log; -- rendez: time 4ms", "");
    assertThat(page(tree)).contains("\"removal\":true").doesNotContain("\"removal\":false");
  }

  @Test
  void aStatementThatLosesItsAnnotationIsStillThere() throws IOException {
    WorkTree tree = WorkTree.in(root).edit("src/shop.adb", " -- rendez: time 1ms", "");
    assertThat(page(tree))
        .contains("removes the annotation", "\"removal\":false")
        .doesNotContain("\"removal\":true");
  }
}
