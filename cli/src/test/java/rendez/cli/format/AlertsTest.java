package rendez.cli.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import rendez.cli.explain.Catalogue;
import rendez.cli.report.Review;
import rendez.solver.model.Span;

class AlertsTest {
  @Test
  void aRiseIsAnchoredAtItsCauseAndNamesTheCalls() throws IOException {
    JsonNode run = SarifSchema.run(Sarif.of(Reviews.slowed(2, Reviews.EDIT, 0.02), "1"));
    assertThat(run.get("results")).hasSize(1);
    JsonNode result = run.at("/results/0");
    assertThat(result.get("level").asText()).isEqualTo("error");
    assertThat(result.at("/locations/0/physicalLocation").toString().replace("\"", ""))
        .isEqualTo(
            "{artifactLocation:{uri:src/store.adb},"
                + "region:{startLine:14,startColumn:7,endLine:14,endColumn:21}}");
    assertThat(result.at("/message/text").asText())
        .contains("Client_1 -> Store.Get at src/clients.adb:41 goes from 10.0 ms to 20.0 ms");
    assertThat(result.get("relatedLocations").findValuesAsText("startLine"))
        .containsExactly("40", "41");
    assertThat(run.at("/tool/driver/rules/0/help/text").asText())
        .isEqualTo(Catalogue.find("delay-regression").orElseThrow().advice());
  }

  @Test
  void theSchemaRefusesAWrongLog() {
    String log = Sarif.of(Reviews.slowed(1, Reviews.EDIT, 0.02), "1");
    assertThatThrownBy(() -> SarifSchema.run(log.replace("\"error\"", "\"grave\"")))
        .isInstanceOf(AssertionError.class);
  }

  @Test
  void gitLabAndGitHubGetTheSameAlert() throws IOException {
    Review review = Reviews.slowed(1, Reviews.EDIT, 0.02);
    String message =
        "Adds 4 ms to accept Get. The delay of Client_0 -> Store.Get at"
            + " src/clients.adb:40 goes from 10.0 ms to 20.0 ms.";
    assertThat(WorkflowCommands.of(review))
        .isEqualTo(
            "::error file=src/store.adb,line=14,title=rendez delay-regression::" + message + "\n");
    JsonNode issue = new ObjectMapper().readTree(CodeQuality.of(review)).get(0);
    assertThat(issue.get("description").asText()).isEqualTo(message);
    assertThat(issue.get("check_name").asText()).isEqualTo("delay-regression");
    assertThat(issue.get("severity").asText()).isEqualTo("critical");
    assertThat(issue.at("/location/path").asText()).isEqualTo("src/store.adb");
    assertThat(issue.at("/location/lines/begin").asInt()).isEqualTo(14);
  }

  @Test
  void fingerprintsOutliveMovesAndFiguresAndAreAllDifferent() {
    Span moved = Span.at(Reviews.EDIT.file(), 90, 1);
    assertThat(Alert.fingerprints(Alerts.of(Reviews.slowed(2, moved, 0.5))))
        .isEqualTo(Alert.fingerprints(Alerts.of(Reviews.slowed(1, Reviews.EDIT, 0.02))));
    assertThat(Alert.fingerprints(Alerts.of(Reviews.madeOf("a", 4)))).doesNotHaveDuplicates();
  }

  @Test
  void aSuppressedFindingIsMarkedInSarifAndAbsentElsewhere() throws IOException {
    Review review = Reviews.alone(Reviews.madeOf("why", 2));
    assertThat(SarifSchema.run(Sarif.of(review, "1")).findValuesAsText("justification"))
        .containsExactly("why");
    assertThat(WorkflowCommands.of(review)).containsOnlyOnce("rendez polling");
    assertThat(CodeQuality.of(review)).containsOnlyOnce("\"polling\"");
  }

  @Test
  void aFailedGateWithNoLineIsStillSaid() throws IOException {
    Review review = Reviews.slowed(0, Reviews.EDIT, 0);
    assertThat(WorkflowCommands.of(review))
        .isEqualTo("::error title=rendez gate-failed::Too slow.\n");
    JsonNode run = SarifSchema.run(Sarif.of(review, "1"));
    assertThat(run.get("results")).isEmpty();
    assertThat(run.at("/invocations/0/toolExecutionNotifications/0/message/text").asText())
        .endsWith("Too slow.");
  }
}
