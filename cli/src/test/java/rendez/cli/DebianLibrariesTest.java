package rendez.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rendez.extractor.ada.AdaExtractor;
import rendez.extractor.frontend.Extraction;
import rendez.extractor.frontend.Inputs;
import rendez.extractor.source.SourceTree;
import rendez.solver.model.Step;
import rendez.solver.model.Steps;

/** Real libraries, as Debian installs their sources. The expected values are read from those. */
class DebianLibrariesTest {

  private static void allFilesParse(Path sources, int atLeast) throws Exception {
    JsonNode report = Run.rendez("parse", sources, "--format", "json").json("parse");
    assertThat(report.get("diagnostics")).isEmpty();
    assertThat(report.at("/coverage/filesParsed").asInt())
        .isEqualTo(report.at("/coverage/files").asInt())
        .isGreaterThanOrEqualTo(atLeast);
  }

  @ParameterizedTest
  @CsvSource({"alog, libalog8-dev, 20", "anet, libanet7-dev, 20", "ahven, libahven11-dev, 20"})
  void aLibraryParses(String folder, String debianPackage, int atLeast) throws Exception {
    allFilesParse(Installed.library(folder, debianPackage), atLeast);
  }

  @Test
  void gtkAdaParses() throws Exception {
    allFilesParse(Installed.unpacked("gtkada"), 600);
  }

  @Test
  void acatsParses() throws Exception {
    allFilesParse(Installed.unpacked("acats"), 2400);
  }

  @Test
  void theRunTimeLibraryOfGnatParses() throws Exception {
    Path compilers = Path.of("/usr/lib/gcc");
    assumeTrue(Files.isDirectory(compilers), "install the Debian package gnat");
    try (Stream<Path> folders = Files.walk(compilers, 3)) {
      Optional<Path> library =
          folders.filter(path -> path.endsWith("adainclude")).sorted().findFirst();
      assumeTrue(library.isPresent(), "install the Debian package gnat");
      allFilesParse(library.orElseThrow(), 1500);
    }
  }

  @Test
  void alogHasItsTwoTasksAndTheCallsBetweenThem() throws Exception {
    JsonNode report =
        Run.rendez("analyze", Installed.library("alog", "libalog8-dev"), "--format", "json")
            .json("report");
    assertThat(report.get("tasks"))
        .filteredOn(task -> task.get("kind").asText().equals("task"))
        .map(task -> task.get("type").asText())
        .containsExactlyInAnyOrder(
            "Alog.Tasked_Logger.Instance", "Alog.Active_Logger.Logging_Task");
    assertThat(report.get("calls"))
        .filteredOn(call -> call.get("caller").asText().endsWith(".Logger_Task"))
        .map(call -> call.get("entry").asText())
        .containsExactly("Get", "Done", "Log_Message", "Done");
    assertThat(report.at("/coverage/callsResolved")).isEqualTo(report.at("/coverage/calls"));
  }

  @Test
  void alogHasFourteenAccepts() throws Exception {
    Extraction extraction =
        AdaExtractor.extract(
            SourceTree.read(List.of(Installed.library("alog", "libalog8-dev"))), Inputs.of(null));
    Set<String> accepted = new HashSet<>();
    Steps.forEach(
        extraction.program(),
        step -> {
          if (step instanceof Step.Accept accept) {
            accepted.add(accept.entry());
          }
        });
    assertThat(accepted).hasSize(14);
  }
}
