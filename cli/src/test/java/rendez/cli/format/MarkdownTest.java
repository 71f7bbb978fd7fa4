package rendez.cli.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rendez.cli.report.Change;
import rendez.cli.report.Comparison;
import rendez.cli.report.Review;
import rendez.solver.model.CallSite;

class MarkdownTest {
  @Test
  void aCommentHasAMarkerAVerdictATableAndTheCause() {
    assertThat(Markdown.of(Reviews.slowed(1, Reviews.EDIT, 0.025)))
        .startsWith("<!-- rendez:diff -->\n")
        .containsSubsequence(
            "Against `main`, **1 call is slower**; the worst goes from 10.0 ms to 25.0 ms.",
            "| `Client_0 -> Store.Get` | `src/clients.adb:40` | 10.0 ms | 25.0 ms |"
                + " **+15.0 ms (+150 %)** |",
            "- `src/store.adb:14` adds 4 ms to accept Get: `Compress (Log);`",
            "- Too slow.")
        .doesNotContain("<details>");
  }

  @Test
  void noChangeIsOneSentence() {
    Review review = Reviews.slowed(1, Reviews.EDIT, 0.02);
    CallSite site = review.report().prediction().calls().get(0).site();
    Change same = new Change(site, Change.Kind.SAME, 0.02, 0.0201, false, false, List.of());
    Comparison none =
        new Comparison("v1", List.of(same), List.of(), List.of(), List.of(), List.of());
    assertThat(Markdown.of(review.with(none)))
        .contains("No change in any delay against `v1`.")
        .doesNotContain("|", "failed");
    assertThat(WorkflowCommands.of(review.with(none))).isEmpty();
    assertThat(CodeQuality.of(review.with(none))).isEqualTo("[]\n");
  }

  @Test
  void whatIsCutIsCounted() {
    String comment = Markdown.of(Reviews.slowed(1000, Reviews.EDIT, 0.02));
    long rows = comment.lines().filter(line -> line.startsWith("| `Client_")).count();
    assertThat(comment).contains("1,000 calls are slower", "... and " + (1000 - rows) + " more.");
  }

  @ParameterizedTest
  @CsvSource({"Store,1", "Long_Name.,30", "'<&| ',60", "\u8ecc,200"})
  void aThousandCallsAndFindingsFitAComment(String word, int repeats) {
    Review review = Reviews.madeOf(word.repeat(repeats), 1000);
    for (Review each : List.of(review, Reviews.alone(review))) {
      assertThat(Markdown.of(each).getBytes(StandardCharsets.UTF_8).length).isLessThan(60_000);
      assertThat(Markdown.of(each)).endsWith("</sub>\n");
    }
  }

  @Test
  void nobodyIsMentionedAndNoIssueLinked() {
    assertThat(Comment.prose("ask @team of #12")).isEqualTo("ask `@team` of `#12`");
  }
}
