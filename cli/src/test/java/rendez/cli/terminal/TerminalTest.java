package rendez.cli.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TerminalTest {
  @Test
  void colourNeedsATerminalAndNoObjection() {
    assertThat(new Terminal(true, false, Map.of()).takesColour()).isTrue();
    assertThat(new Terminal(true, true, Map.of("NO_COLOR", "")).takesColour()).isTrue();
    assertThat(new Terminal(true, true, Map.of("NO_COLOR", "1")).takesColour()).isFalse();
    assertThat(new Terminal(true, true, Map.of("TERM", "dumb")).takesColour()).isFalse();
    assertThat(new Terminal(false, true, Map.of()).takesColour()).isFalse();
  }

  @Test
  void progressNeedsOnlyStandardError() {
    assertThat(new Terminal(false, true, Map.of("NO_COLOR", "1")).takesProgress()).isTrue();
    assertThat(new Terminal(true, false, Map.of()).takesProgress()).isFalse();
  }

  @Test
  void progressIsErasedBeforeTheResultAndDoesNotComeBack() {
    StringWriter screen = new StringWriter();
    try (Progress progress = new Progress(new PrintWriter(screen))) {
      progress.show("solving", Duration.ofSeconds(3));
      progress.yieldingTo(new PrintWriter(screen)).print("result");
      progress.show("solving", Duration.ofSeconds(4));
    }
    assertThat(screen).hasToString("\r\033[Krendez: solving, 3 s\r\033[Kresult");
  }
}
