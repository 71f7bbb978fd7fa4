package rendez.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import rendez.extractor.Extraction;
import rendez.extractor.ada.AdaExtractor;
import rendez.extractor.source.SourceTree;
import rendez.solver.model.Step;
import rendez.solver.model.Steps;

/** Real libraries, as Debian installs their sources. The expected values are read from those. */
class DebianLibrariesTest {
  private static Path installed(String folder, String debianPackage) {
    Path sources = Path.of("/usr/share/ada/adainclude", folder);
    assumeTrue(Files.isDirectory(sources), "install the Debian package " + debianPackage);
    return sources;
  }

  @Test
  void alogHasItsTwoTasksAndTheCallsBetweenThem() throws Exception {
    JsonNode report =
        Run.rendez("analyze", installed("alog", "libalog8-dev"), "--format", "json").json("report");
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
            SourceTree.read(List.of(installed("alog", "libalog8-dev"))), null, Map.of());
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
