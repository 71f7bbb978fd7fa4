package rendez.extractor.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rendez.extractor.ada.parse.AdaParser;
import rendez.extractor.ada.syntax.ParsedFile;
import rendez.extractor.problem.ExtractionException;
import rendez.extractor.project.Projects.Directories;
import rendez.extractor.source.InputLimits;
import rendez.extractor.source.SourceFile;
import rendez.extractor.source.SourceTree;
import rendez.solver.model.Diagnostic;

class ProjectsTest {
  @TempDir Path root;

  @Test
  void takesSourceDirectoriesLessWhatIsExcluded() throws Exception {
    touch("src/main.adb", "src/a/b/p.ads", "src/a/old.ads", "src/skip/s.ads", "src/a/cvs/c.ads");
    touch("flat/q.ads", "flat/deep/r.ads", "flat/p.ads", "tests/t.adb");
    write(
        "app.gpr",
        """
        PROJECT App IS
           for Source_Dirs use ("src/**", "flat");  -- the first p.ads hides the second
           for Excluded_Source_Dirs use ("src/skip");
           for Ignore_Source_Sub_Dirs use ("cvs");
           for Locally_Removed_Files use ("old.ads");
           for Main use ("main", "tool.c");
        end App;
        """);
    SourceTree tree = read();
    assertThat(names(tree)).containsExactly("flat/q.ads", "src/a/b/p.ads", "src/main.adb");
    assertThat(tree.mains()).containsExactly("src/main.adb");
    assertThat(ids(tree)).containsExactly("project-used");
  }

  @Test
  void takesListedFilesOnly() throws Exception {
    touch("a.ads", "b.ads", "c.ads");
    write("list.txt", "-- sources\r\na.ads\r\n\r\nc.ads\r\n");
    write("p.gpr", "project P is for Source_List_File use \"list.txt\"; end P;");
    assertThat(names(read())).containsExactly("a.ads", "c.ads");
    write("p.gpr", "project P is for Source_Files use (\"b.ads\"); end P;");
    assertThat(names(read())).containsExactly("b.ads");
  }

  @Test
  void theScenarioChoosesABodyThroughNaming() throws Exception {
    touch("io.ads", "io.adb", "io__posix.adb", "io__win32.adb");
    write("io-none.adb", "package body IO is end IO;");
    write("io-files.adb", "package body IO.Files is end IO.Files;");
    write(
        "shared.gpr",
        """
        abstract project Shared is
           type System is ("win32", "posix");
           Os : System := external ("OS");
           package Naming is
              for Body ("IO") use "io__" & Os & ".adb";
           end Naming;
        end Shared;
        """);
    write("p.gpr", "with \"shared\"; project P is package Naming renames Shared.Naming; end P;");
    assertThat(names(read())).containsExactly("io-files.adb", "io.ads", "io__posix.adb");
    assertThat(read().diagnostics().get(0).message())
        .startsWith(
            "The sources are those of p.gpr, with shared.gpr. The scenario is OS=posix (a guess);");
    assertThat(names(read(Map.of("OS", "win32"))))
        .containsExactly("io-files.adb", "io.ads", "io__win32.adb");
    assertThat(ids(read(Map.of("OZ", "win32")))).contains("unused-scenario-variable");
    assertThatThrownBy(() -> read(Map.of("OS", "vms")))
        .hasMessage("-X OS=vms is not allowed. The project takes win32, posix.");
  }

  @Test
  void followsOtherSuffixesAndWindowsPaths() throws Exception {
    touch("Src/Core/A.B.1.ADA", "Src/Core/a.b.2.ada", "Src/Core/c.ads");
    write(
        "p.gpr",
        """
        project P is
           for Source_Dirs use ("src\\core");
           package Naming is
              for Dot_Replacement use ".";
              for Specification_Suffix ("Ada") use ".1.ada";
              for Body_Suffix ("ada") use ".2.ada";
           end Naming;
        end P;
        """);
    assertThat(names(read())).containsExactly("Src/Core/A.B.1.ADA", "Src/Core/a.b.2.ada");
  }

  @Test
  void anExtendingProjectReplacesAndExcludesFiles() throws Exception {
    touch("base/main.adb", "base/p.ads", "base/p.adb", "base/gone.ads", "new/p.adb");
    write("base/base.gpr", "project Base is for Main use (\"main.adb\"); end Base;");
    write(
        "p.gpr",
        """
        project P extends "base/base.gpr" is
           for Source_Dirs use ("new");
           for Excluded_Source_Files use ("gone.ads");
        end P;
        """);
    assertThat(names(read())).containsExactly("base/main.adb", "base/p.ads", "new/p.adb");
    assertThat(read().mains()).containsExactly("base/main.adb");
  }

  @Test
  void anAggregateSetsExternalsAndHasTheMainsOfItsParts() throws Exception {
    touch("a/fast/main.adb", "a/slow/main.adb", "lib/demo.adb");
    write(
        "lib/lib.gpr", "limited with \"../a/a\"; project Lib is for Main use (\"demo\"); end Lib;");
    write(
        "a/a.gpr",
        """
        with "lib";
        project A is
           for Source_Dirs use (external ("MODE", "slow"));
           for Main use ("main.adb");
        end A;
        """);
    write(
        "all.gpr",
        """
        aggregate project Whole is
           for External ("MODE") use "fast";
           for Project_Files use ("a/*.gpr");
        end Whole;
        """);
    assertThat(names(read())).containsExactly("a/fast/main.adb", "lib/demo.adb");
    assertThat(read().mains()).containsExactly("a/fast/main.adb");
  }

  @Test
  void readsACrateThatHasNotBeenBuilt() throws Exception {
    touch("src/app.adb", "linux/os.ads", "other/os.ads", "wide/w.ads", "tests/t.adb");
    write("tests.gpr", "project Tests is for Source_Dirs use (\"tests\"); end Tests;");
    write(
        "alire.toml",
        """
        name = "app"  # the project is app.gpr
        long-description = '''
        name = "tests"
        '''
        executables = [
          "app",
        ]
        [[depends-on]]
        gnat = { version = ">=12", optional = true, weight = 1.5 }
        [gpr-set-externals.'case(os)']
        windows = { WIDTH = "narrow" }
        '...' = { WIDTH = "wide" }
        """);
    write(
        "app.gpr",
        """
        with "config/app_config.gpr";
        project App is
           for Source_Dirs use ("src/", "config/", external ("WIDTH", "narrow"));
           case App_Config.Alire_Host_OS is
              when "linux" => for Source_Dirs use project'Source_Dirs & "linux";
              when others => for Source_Dirs use App'Source_Dirs & "other";
           end case;
           package Compiler is
              for Default_Switches ("Ada") use App_Config.Ada_Compiler_Switches;
           end Compiler;
        end App;
        """);
    assertThat(names(read())).containsExactly("linux/os.ads", "src/app.adb", "wide/w.ads");
    assertThat(read().mains()).containsExactly("src/app.adb");
    assertThat(ids(read())).containsExactly("project-used");
  }

  @Test
  void switchesDefineSymbolsAndPragmaFilesAreRead() throws Exception {
    write("main.adb", "procedure Main is\nbegin\n#if Mode = \"a\" then\n null;\n#end if;\nend;");
    write("all.adc", "pragma Queuing_Policy (Priority_Queuing);");
    write(
        "p.gpr",
        """
        project P is
           package Builder is
              for Global_Configuration_Pragmas use "all.adc";
           end Builder;
           package Compiler is
              for Default_Switches ("Ada") use ("-g", "-gnateDMode=""a""\");
           end Compiler;
        end P;
        """);
    assertThat(names(read())).containsExactly("all.adc", "main.adb");
    assertThat(AdaParser.parseAll(read(), Map.of())).allMatch(ParsedFile::parsed);
    assertThat(AdaParser.parseAll(read(), Map.of("mode", "b")).get(1).parsed()).isFalse();
  }

  @Test
  void whatIsMissingOrUnknownIsAWarning() throws Exception {
    touch("src/p.ads", "q.ads");
    write(
        "p.gpr",
        """
        with "gone";
        project P extends "p" is
           for Source_Dirs use ("src", "nowhere", Gone.Root & "**");
        end P;
        """);
    assertThat(names(read())).containsExactly("src/p.ads");
    assertThat(ids(read()))
        .containsExactly(
            "missing-project", "unknown-project-value", "missing-source", "project-used");
  }

  @Test
  void aBrokenProjectLeavesThePlainWalk() throws Exception {
    touch("src/p.ads");
    write("p.gpr", "project P is\n for Source_Dirs (\"src\");\nend P;");
    assertThat(names(read())).containsExactly("src/p.ads");
    assertThat(read().diagnostics())
        .extracting(Diagnostic::message)
        .containsExactly(
            "p.gpr is not used: there is a syntax error at \";\".",
            "No Ada sources come from p.gpr, so the whole directory is searched.");
    Files.delete(root.resolve("src/p.ads"));
    assertThatThrownBy(this::read).hasMessageStartingWith("p.gpr:2: p.gpr is not used: ");
  }

  @Test
  void aNamedProjectIsUsedEvenWhereThoseOfDirectoriesAreNot() throws Exception {
    touch("app/src/p.ads", "app/tests/t.adb", "lib/l.ads");
    write("lib/lib.gpr", "project Lib is end Lib;");
    write("app/p.gpr", "with \"../lib/lib\"; project P is for Source_Dirs use (\"src\"); end P;");
    assertThat(
            names(
                Projects.read(
                    List.of(root.resolve("app")),
                    Map.of(),
                    Directories.EVERYTHING,
                    InputLimits.DEFAULT)))
        .containsExactly("src/p.ads", "tests/t.adb");
    assertThat(
            names(
                Projects.read(
                    List.of(root.resolve("app/p.gpr")),
                    Map.of(),
                    Directories.EVERYTHING,
                    InputLimits.DEFAULT)))
        .containsExactly("../lib/l.ads", "src/p.ads");
  }

  private void touch(String... names) throws IOException {
    for (String name : names) {
      write(name, "");
    }
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    Files.writeString(root.resolve(name), text);
  }

  private SourceTree read() throws ExtractionException {
    return read(Map.of());
  }

  private SourceTree read(Map<String, String> scenario) throws ExtractionException {
    return Projects.read(List.of(root), scenario, Directories.PROJECTS, InputLimits.DEFAULT);
  }

  private static List<String> names(SourceTree tree) {
    return tree.files().stream().map(SourceFile::name).toList();
  }

  private static List<String> ids(SourceTree tree) {
    return tree.diagnostics().stream().map(Diagnostic::id).toList();
  }
}
