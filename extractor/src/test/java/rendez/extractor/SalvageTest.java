package rendez.extractor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import rendez.extractor.frontend.Extraction;
import rendez.extractor.frontend.Inputs;
import rendez.extractor.problem.ExtractionException;
import rendez.extractor.source.EachFile;
import rendez.extractor.source.FileFault;
import rendez.extractor.source.SourceFile;
import rendez.extractor.source.SourceTree;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Span;

/** A fault in rendez costs the file that brings it out, and the result says so. */
class SalvageTest {
  private static final SourceFile MAIN =
      new SourceFile(
          "main.adb",
          """
          with P;
          procedure Main is
             task S is entry E; end S;
             task body S is begin loop accept E; end loop; end S;
          begin
             P.Work;
             loop S.E; end loop;
          end Main;
          """);

  private static final SourceFile SPEC =
      new SourceFile("p.ads", "package P is procedure Work; end;");

  @Test
  void aFaultInAParserCostsOneFile() {
    List<String> results =
        EachFile.parse(
            List.of(MAIN, new SourceFile("bad.adb", ""), SPEC),
            file -> file.text().substring(0, 4),
            (file, fault) -> fault.id() + ": " + fault.message());
    assertThat(results)
        .containsExactly(
            "with",
            "internal-error: An internal error of rendez (StringIndexOutOfBoundsException) arose here, so bad.adb is left out.",
            "pack");
  }

  @Test
  void aFaultInResolvingAdaCostsOneFile() throws Exception {
    String sum = "X := X" + " + X".repeat(15_000) + ";";
    Extraction rest =
        onSmallStack(
            MAIN,
            SPEC,
            new SourceFile(
                "p.adb",
                "package body P is X : Integer; procedure Work is begin " + sum + " end; end;"));
    assertLeftOut(rest, "p.adb", 3);
    assertThat(rest.coverage().callsResolved()).isEqualTo(1);
  }

  @Test
  void aFaultInLoweringOccamCostsOneFile() throws Exception {
    String all = "TRUE" + " AND x".repeat(15_000);
    Extraction rest =
        onSmallStack(
            new SourceFile(
                "main.occ",
                """
                #USE "lib"
                PROC main ()
                  CHAN INT c:
                  INT x:
                  PAR
                    WHILE TRUE
                      SEQ
                        work ()
                        c ! 1
                    WHILE TRUE
                      c ? x
                :
                """),
            new SourceFile("lib.occ", "PROC work ()\n  BOOL x:\n  x := " + all + "\n:\n"));
    assertLeftOut(rest, "lib.occ", 2);
    assertThat(rest.coverage().callsResolved()).isEqualTo(1);
  }

  @Test
  void withNoFileLeftTheFaultIsTheRefusal() {
    assertThatThrownBy(
            () ->
                Salvage.extract(
                    new SourceTree(List.of(MAIN), List.of()),
                    tree -> {
                      RuntimeException inner =
                          FileFault.at(Span.at("built-in", 9, 1), new IllegalStateException());
                      throw FileFault.at(Span.at("main.adb", 6, 4), inner);
                    }))
        .isInstanceOf(ExtractionException.class)
        .hasMessageStartingWith("main.adb:6: An internal error of rendez (IllegalStateException)");
  }

  private static void assertLeftOut(Extraction rest, String file, int files) {
    assertThat(rest.diagnostics())
        .filteredOn(found -> found.severity() == Diagnostic.Severity.ERROR)
        .singleElement()
        .satisfies(
            error -> {
              assertThat(error.id()).isEqualTo("internal-error");
              assertThat(error.message()).endsWith(file + " is left out.");
            });
    assertThat(rest.coverage().files()).isEqualTo(files);
    assertThat(rest.coverage().filesParsed()).isEqualTo(files - 1);
  }

  /** A stack too small for a long chain brings out a real failure in the middle of the passes. */
  private static Extraction onSmallStack(SourceFile... files)
      throws InterruptedException, ExecutionException {
    FutureTask<Extraction> task =
        new FutureTask<>(
            () -> Extractor.extract(new SourceTree(List.of(files), List.of()), Inputs.of(null)));
    new Thread(null, task, "small", 256 << 10).start();
    return task.get();
  }
}
