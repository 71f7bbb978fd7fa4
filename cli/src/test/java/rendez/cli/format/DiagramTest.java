package rendez.cli.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import rendez.cli.report.Review;

class DiagramTest {
  @Test
  void anArrowShowsTheChange() {
    Review review = Reviews.slowed(1, Reviews.EDIT, 0.02);
    assertThat(Dot.of(review))
        .contains(
            "n0 [label=\"Client_0\\nbusy 60 %\"",
            "n0 -> n1 [label=\"Get\\n20.0 ms, +10.0 ms (+100 %)\"");
    assertThat(Mermaid.of(review))
        .contains("n0 -->|\"Get<br>20.0 ms, +10.0 ms (+100 %)\"| n1", "linkStyle 0 ");
  }

  @Test
  void mermaidSeesNoFormulaOrIconInAName() {
    assertThat(Mermaid.of(Reviews.madeOf("$$x fa:fa-car", 1)))
        .contains("#36;#8203;#36;x fa#58;#8203;fa-car");
  }

  @Test
  void mermaidKeepsToItsLimitsAndSaysWhatItLeavesOut() {
    Review review = Reviews.slowed(1000, Reviews.EDIT, 0.02);
    for (Review each : List.of(review, Reviews.alone(review))) {
      String chart = Mermaid.of(each);
      long arrows = chart.lines().filter(line -> line.contains("-->")).count();
      assertThat(arrows).isBetween(200L, 500L);
      assertThat(chart).hasSizeLessThan(50_000).contains(": " + (1000 - arrows) + " calls and");
      assertThat(Dot.of(each).lines().filter(line -> line.contains(" -> "))).hasSize(1000);
    }
  }
}
