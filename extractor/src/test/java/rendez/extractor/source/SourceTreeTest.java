package rendez.extractor.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rendez.extractor.problem.ExtractionException;
import rendez.solver.model.Diagnostic;

class SourceTreeTest {
  @TempDir Path root;

  @Test
  void takesAdaFilesInOrderOfName() throws Exception {
    write("z.ads", "sub/B.ADB", "a.1.ada", "c.a", "d.am", "notes.txt", "Makefile.am");
    write(".hidden/e.adb", "b~main.adb", "obj/b__main.ads");
    Files.writeString(root.resolve("libx.a"), "!<arch>\n");
    assertThat(names(root)).containsExactly("a.1.ada", "c.a", "d.am", "sub/B.ADB", "z.ads");
  }

  @Test
  void takesANamedFileWhateverItsSuffix() throws Exception {
    write("sub/notes.txt");
    assertThat(names(root.resolve("sub/notes.txt"))).containsExactly("notes.txt");
  }

  @Test
  void namesFilesFromTheCommonAncestorAndReadsEachOnce() throws Exception {
    write("x/a/p.adb", "x/b/q.adb");
    assertThat(names(root.resolve("x/b"), root.resolve("x/a/../a"), root.resolve("x/b/q.adb")))
        .containsExactly("a/p.adb", "b/q.adb");
  }

  @Test
  void namesFilesFromTheGitRoot() throws Exception {
    write("repo/.git", "repo/src/p.adb");
    assertThat(names(root.resolve("repo/src"))).containsExactly("src/p.adb");
  }

  @Test
  void followsLinksButNotUpwardOrTwice() throws Exception {
    write("tree/src/p.adb", "outside.adb", "library/q.adb");
    Files.createSymbolicLink(root.resolve("tree/src/up"), root);
    Files.createSymbolicLink(root.resolve("tree/alias"), root.resolve("tree/src"));
    Files.createSymbolicLink(root.resolve("tree/lib"), root.resolve("library"));
    Files.createSymbolicLink(root.resolve("library/back"), root.resolve("tree"));
    Files.createSymbolicLink(root.resolve("tree/self"), root.resolve("tree/self"));
    SourceTree tree = SourceTree.read(List.of(root.resolve("tree")));
    assertThat(tree.files()).map(SourceFile::name).containsExactly("lib/q.adb", "src/p.adb");
    assertThat(tree.diagnostics())
        .map(note -> note.id() + " " + note.message().split(" ", 2)[0])
        .containsExactly("link-loop self", "link-loop src/up");
  }

  @Test
  void reportsAnUnreadableFileAndGoesOn() throws Exception {
    write("p.adb");
    Files.createSymbolicLink(root.resolve("q.adb"), root.resolve("gone"));
    SourceTree tree = SourceTree.read(List.of(root));
    assertThat(tree.files()).containsExactly(new SourceFile("p.adb", "procedure P;"));
    assertThat(tree.diagnostics())
        .extracting(Diagnostic::message)
        .containsExactly("Cannot read q.adb: it links to a file that does not exist.");
  }

  @Test
  void aMissingPathOrATreeWithoutAdaIsAnError() {
    assertThatThrownBy(() -> names(root.resolve("gone")))
        .isInstanceOf(ExtractionException.class)
        .hasMessage(root.resolve("gone") + " does not exist.");
    assertThatThrownBy(() -> names(root))
        .isInstanceOf(ExtractionException.class)
        .hasMessageStartingWith("There are no Ada files in " + root + ".");
  }

  @Test
  void putsTheVersionForLinuxFirst() throws Exception {
    write("io__dummy.adb", "io__posix.adb", "io__win32.adb", "darwin/os.adb", "linux/os.adb");
    write("t-freebsd.adb", "t-unix.adb");
    assertThat(names(root))
        .containsSubsequence("io__posix.adb", "io__dummy.adb", "io__win32.adb")
        .containsSubsequence("linux/os.adb", "darwin/os.adb")
        .containsSubsequence("t-unix.adb", "t-freebsd.adb");
  }

  @Test
  void leavesOutBuildOutputButNotSourcesCompiledInPlace() throws Exception {
    write("alire/cache/dep/d.ads", "obj/debug/p.ali", "obj/debug/gen/p.adb", "gnat.adc");
    write("build/tool.adb", "build/tool.ali", "out/q.ads");
    SourceTree tree = SourceTree.read(List.of(root));
    assertThat(tree.files())
        .extracting(SourceFile::name)
        .containsExactly("build/tool.adb", "gnat.adc", "out/q.ads");
    assertThat(tree.diagnostics())
        .extracting(Diagnostic::message)
        .containsExactly(
            "alire/cache is left out as build output. Give it as a path to have it read.",
            "obj is left out as build output. Give it as a path to have it read.");
  }

  private void write(String... names) throws IOException {
    for (String name : names) {
      Files.createDirectories(root.resolve(name).getParent());
      Files.writeString(root.resolve(name), "procedure P;");
    }
  }

  private static List<String> names(Path... paths) throws ExtractionException {
    SourceTree tree = SourceTree.read(List.of(paths));
    assertThat(tree.diagnostics()).isEmpty();
    return tree.files().stream().map(SourceFile::name).toList();
  }
}
