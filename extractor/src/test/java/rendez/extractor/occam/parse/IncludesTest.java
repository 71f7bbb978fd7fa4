package rendez.extractor.occam.parse;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rendez.extractor.frontend.Inputs;
import rendez.extractor.occam.syntax.OccamFile;
import rendez.extractor.occam.syntax.OccamSources;
import rendez.extractor.occam.syntax.Specification;
import rendez.extractor.problem.ExtractionException;
import rendez.extractor.source.SourceFile;
import rendez.extractor.source.SourceTree;
import rendez.solver.model.Diagnostic;

class IncludesTest {
  private static final String PROC = "PROC p ()\n  SKIP\n:\n";

  @TempDir Path root;

  @Test
  void findsDosFilesInAnyCase() throws Exception {
    write("src/MAIN.OCC", "#INCLUDE \"inc\\sizes.inc\"\r\n#USE \"worker.t8h\"\r\n\032");
    write("src/INC/SIZES.INC", "VAL INT n IS 3:\r\n\032");
    write("src/WORKER.OCC", PROC);
    OccamSources sources = parse();
    assertThat(sources.diagnostics()).isEmpty();
    assertThat(file(sources, "MAIN.OCC").includes()).containsExactly("INC/SIZES.INC");
    assertThat(used(file(sources, "MAIN.OCC"))).containsExactly("WORKER.OCC");
  }

  @Test
  void aFragmentTakesTheIndentationOfItsInclude() throws Exception {
    write("src/main.occ", "PROC p ()\n  ALT\n    #INCLUDE \"guards.inc\"\n:\n");
    write("src/guards.inc", "INT x:\nc ? x\n  SKIP\n");
    write("src/unused.inc", "  x > 0\n    SEQ\n");
    OccamSources sources = parse();
    assertThat(sources.diagnostics()).isEmpty();
    assertThat(sources.files()).hasSize(3).allMatch(OccamFile::parsed);
  }

  @Test
  void anErrorInAnIncludedFileIsReportedThereOnce() throws Exception {
    write("src/main.occ", "#INCLUDE \"bad.inc\"\n");
    write("src/bad.inc", "VAL INT n IS 1:\nVAL INT m IS :\n");
    assertThat(parse().diagnostics())
        .map(one -> Objects.requireNonNull(one.span()).location())
        .containsExactly("bad.inc:2");
  }

  @Test
  void aMissingIncludeIsAWarningWhereverItStands() throws Exception {
    write(
        "src/main.occ",
        """
        #INCLUDE "a.module"
        PROC p ()
          #INCLUDE "b.inc"
        :
        PROC q ()
          ALT
            #INCLUDE "c.inc"
        :
        """);
    OccamSources sources = parse();
    assertThat(sources.diagnostics())
        .hasSize(3)
        .allMatch(one -> one.id().equals("missing-include"));
    assertThat(file(sources, "main.occ").specifications()).hasSize(2);
  }

  @Test
  void aCycleIsReportedUnlessAGuardEndsIt() throws Exception {
    write("src/main.occ", "#INCLUDE \"a.inc\"\n");
    write("src/b.inc", "#INCLUDE \"a.inc\"\n");
    write("src/a.inc", "#INCLUDE \"b.inc\"\n");
    assertThat(parse().diagnostics())
        .map(Diagnostic::message)
        .containsExactly("The includes form a cycle: a.inc, b.inc, a.inc. This one is left out.");
    write("src/a.inc", "#IF NOT (DEFINED (A))\n#DEFINE A\n#INCLUDE \"b.inc\"\n#ENDIF\n");
    assertThat(parse().diagnostics()).isEmpty();
  }

  @Test
  void readsNothingOutsideTheTreeUnlessItIsGiven() throws Exception {
    Path outside = write("other/sizes.inc", "VAL INT n IS 3:\n");
    Files.createDirectories(root.resolve("src"));
    Files.createSymbolicLink(root.resolve("src/link.inc"), outside);
    String name = outside.toRealPath().toString();
    write("src/.hidden", "VAL INT n IS 3:\n");
    write(
        "src/main.occ",
        Stream.of("../other/sizes.inc", name, "link.inc", "sizes.inc", ".hidden")
            .map(path -> "#INCLUDE \"" + path + "\"\n")
            .reduce("", String::concat));
    assertThat(file(parse(), "main.occ").specifications()).isEmpty();
    assertThat(file(parse("other"), "main.occ").specifications()).hasSize(4);
  }

  @Test
  void aModuleThatOnlyABuildMakesStandsForItsSources() throws Exception {
    write("src/main.occ", "#INCLUDE \"kit.module\"\n");
    write("modules/kit/libsrc/parts.occ", PROC);
    for (String given : List.of("modules", "modules/kit", "modules/kit/libsrc")) {
      OccamSources sources = parse(given);
      assertThat(used(file(sources, "main.occ")))
          .containsExactly("../modules/kit/libsrc/parts.occ");
      assertThat(sources.libraries()).singleElement().matches(OccamFile::parsed);
    }
  }

  @Test
  void filesOfOtherToolsAreLeftAlone() throws Exception {
    write("src/main.adb", "procedure Main is begin null; end Main;\n");
    write("src/stray.inc", "VAL INT n IS 3:\n");
    write("src/macros.inc", "%define SIZE 4\n");
    write("src/picture.pgm", "P2\n1 1\n255\n0\n");
    assertThat(tree().files()).map(SourceFile::name).containsExactly("main.adb");
    write("src/other.occ", PROC);
    assertThat(tree().files())
        .map(SourceFile::name)
        .containsExactly("main.adb", "other.occ", "stray.inc");
  }

  private static List<String> used(OccamFile file) {
    return file.specifications().stream()
        .flatMap(
            one -> one instanceof Specification.Use use ? use.files().stream() : Stream.empty())
        .toList();
  }

  private static OccamFile file(OccamSources sources, String name) {
    return sources.file(name).orElseThrow();
  }

  private SourceTree tree() throws ExtractionException {
    return SourceTree.read(List.of(root.resolve("src")));
  }

  private OccamSources parse(String... includes) throws ExtractionException, IOException {
    List<Path> given = Stream.of(includes).map(root.toRealPath()::resolve).toList();
    return OccamParser.parse(tree().withIncludes(given), Inputs.of(null));
  }

  private Path write(String name, String text) throws IOException {
    Path file = root.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }
}
