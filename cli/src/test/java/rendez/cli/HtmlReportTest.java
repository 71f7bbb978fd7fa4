package rendez.cli;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rendez.solver.Durations;

/** Uses reports in Chromium. One launch does it all: {@code drive.html} notes what it sees. */
class HtmlReportTest {
  private static final String HOSTILE_FILE = "<img src=x onerror=alert(1)>&'\"#.adb";
  private static final String HOSTILE_LINE =
      "-- </script></noscript><!-- <script>document.title='x'</script> <img src=x> &amp; \\u003c";
  private static final String TIMES =
      """
      times:
        Store.Get: exp(8ms)
        Client/delay: exp(10ms)
      """;

  private static JsonNode seen = new ObjectMapper().nullNode();
  private static JsonNode figures = seen;

  @BeforeAll
  static void drive(@TempDir Path folder) throws IOException, InterruptedException {
    Path chromium = Installed.program("chromium", "chromium");
    Project small = project(folder, "small").source(Project.SHOP).config(TIMES);
    figures = small.report("--also", "html=" + folder.resolve("small.html"));

    Project large = project(folder, "large").source(largeSystem());
    large.run("analyze", "--max-calls", "2e4", "--also", "html=" + folder.resolve("large.html"));

    Project before = project(folder, "before").config(TIMES);
    Project after = project(folder, "after").config(TIMES);
    Files.writeString(before.directory().resolve(HOSTILE_FILE), Project.SHOP);
    Files.writeString(
        after.directory().resolve(HOSTILE_FILE),
        Project.SHOP.replace("Look_Up (Key);", "Look_Up (Key);\ndelay 0.02; " + HOSTILE_LINE));
    Run.rendez(
        "diff",
        before.directory(),
        after.directory(),
        "--max-calls",
        "2e4",
        "--also",
        "html=" + folder.resolve("diff.html"));

    try (InputStream page = HtmlReportTest.class.getResourceAsStream("drive.html")) {
      Files.copy(requireNonNull(page), folder.resolve("drive.html"));
    }
    seen = launch(chromium, folder);
    assertThat(seen.path("failure").asText()).isEmpty();
  }

  private static Project project(Path folder, String name) throws IOException {
    return new Project(Files.createDirectory(folder.resolve(name)));
  }

  /** 160 clients of 32 servers, which share 8 protected objects. */
  private static String largeSystem() {
    StringBuilder text = new StringBuilder("procedure Main is\n");
    for (int i = 0; i < 8; i++) {
      text.append(
          """
          protected Log_N is procedure Add; end;
          protected body Log_N is procedure Add is begin
             Write; -- rendez: time 1ms
          end; end;
          """
              .replace("_N", "_" + i));
    }
    for (int i = 0; i < 32; i++) {
      text.append(
          """
          task Server_N is entry Get; end;
          task body Server_N is begin loop accept Get do
             Look_Up; -- rendez: time exp(TIMEms)
             Log_M.Add;
          end; end loop; end;
          """
              .replace("_N", "_" + i)
              .replace("_M", "_" + i % 8)
              .replace("TIME", "" + (i + 1)));
    }
    for (int i = 0; i < 160; i++) {
      text.append(
          """
          task Client_N;
          task body Client_N is begin loop
             delay 0.1;
             Server_M.Get;
          end loop; end;
          """
              .replace("_N", "_" + i)
              .replace("_M", "_" + i % 32));
    }
    return text + "begin null; end Main;\n";
  }

  private static JsonNode launch(Path chromium, Path folder)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(chromium.toString()));
    Collections.addAll(
        command,
        ("--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking"
                + " --disable-component-update --disable-sync --allow-file-access-from-files"
                + " --window-size=1400,1000 --dump-dom")
            .split(" ", -1));
    if ("root".equals(System.getProperty("user.name"))) {
      command.add("--no-sandbox");
    }
    command.add("--user-data-dir=" + folder.resolve("browser"));
    command.add(folder.resolve("drive.html").toUri().toString());
    Process browser =
        new ProcessBuilder(command)
            .redirectOutput(folder.resolve("out").toFile())
            .redirectError(folder.resolve("err").toFile())
            .start();
    try {
      assertThat(browser.waitFor(3, TimeUnit.MINUTES)).isTrue();
    } finally {
      browser.destroyForcibly();
    }
    Matcher notes =
        Pattern.compile("<output>([^<]+)</output>")
            .matcher(Files.readString(folder.resolve("out")));
    assertThat(notes.find()).as(Files.readString(folder.resolve("err"))).isTrue();
    return new ObjectMapper().readTree(URLDecoder.decode(notes.group(1), StandardCharsets.UTF_8));
  }

  private static String text(String note) {
    return seen.required(note).asText().replace('\u00a0', ' ');
  }

  private static int number(String note) {
    return seen.required(note).asInt();
  }

  @Test
  void theVerdictComesFirstAndEveryViewShowsTheSameDelay() {
    String delay = Durations.format(Project.figure(figures, "Store.Get", "delay"));
    assertThat(text("verdict")).startsWith("Bottleneck: Main.Store");
    assertThat(text("sections"))
        .startsWith("Verdict")
        .endsWith("Diagram,Calls,Tasks,Timeline,Source,Assumed");
    assertThat(text("getRow")).contains(delay);
    assertThat(text("getPanel")).contains(delay, "Wait", "Service", "It rests on");
    assertThat(text("getLine")).contains(delay, "Store.Get (1);");
    assertThat(text("storeBox")).contains(delay, "\u25b2\u25b2");
    assertThat(number("intervals")).isGreaterThan(10);
    assertThat(text("assumed")).contains("assumed-", "Method: ");
  }

  @Test
  void itWorksByKeyboard() {
    assertThat(text("afterJ")).isEqualTo(text("secondCall"));
    assertThat(text("afterArrowAndEnter")).matches("Main\\.(Store|Counter)");
    assertThat(text("afterSlash")).isEqualTo("filter");
    assertThat(number("diagramTabStops")).isEqualTo(1);
  }

  @Test
  void theThemeChanges() {
    assertThat(List.of(text("paper"), text("otherPaper")))
        .containsExactlyInAnyOrder("rgb(255, 255, 255)", "rgb(20, 24, 29)");
  }

  @Test
  void twoHundredTasksStayUsable() {
    assertThat(number("boxesAtFirst")).isEqualTo(18);
    assertThat(number("allBoxes")).isEqualTo(201);
    assertThat(number("allArrows")).isEqualTo(192);
    assertThat(number("overlaps")).isZero();
    // A server, its five clients and its log.
    assertThat(number("filteredBoxes")).isEqualTo(7);
    assertThat(number("filteredRows")).isEqualTo(6);
    // A log and its four servers.
    assertThat(number("focusedBoxes")).isEqualTo(5);
    assertThat(text("firstByName")).startsWith("Main.Client_0 ");
    assertThat(text("lastByName")).startsWith("Main.Server_31 ");
  }

  @Test
  void aDiffNamesTheEditAndHostileTextStaysText() {
    assertThat(text("changes")).contains("slower", "Store.Get", HOSTILE_FILE + ":19");
    assertThat(text("editedLine")).contains(HOSTILE_LINE);
    assertThat(text("title")).isEqualTo("rendez diff");
    assertThat(number("foreignElements")).isZero();
    assertThat(number("scripts")).isEqualTo(2);
  }
}
