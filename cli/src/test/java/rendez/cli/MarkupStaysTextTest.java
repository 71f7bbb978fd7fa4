package rendez.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringReader;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import rendez.cli.format.CallsCsv;
import rendez.cli.format.CodeQuality;
import rendez.cli.format.Dot;
import rendez.cli.format.Markdown;
import rendez.cli.format.Mermaid;
import rendez.cli.format.Rendered;
import rendez.cli.format.Reviews;
import rendez.cli.format.Sarif;
import rendez.cli.format.SarifSchema;
import rendez.cli.format.WorkflowCommands;
import rendez.cli.report.Review;

/** Each format is read back by a parser of its own, and must give the text that went in. */
class MarkupStaysTextTest {
  static Stream<String> texts() {
    return Stream.of(
        "=SUM(1,2)",
        "a|b \\| c",
        "<b>x</b> </details> <!-- &amp; -->",
        "say \"hi\", it's \\N \\",
        "`a` ``b`` *c* _d_ ~~e~~ $f$ [g](h) ![i](j) {0}",
        "one\n::error::two\r\n# three",
        "- 1. 100%25 %% #35; @all, a:b",
        "1. direction TB \u00e9\u8ecc");
  }

  private static String flat(String text) {
    return text.replaceAll("\\s+", " ");
  }

  @ParameterizedTest
  @MethodSource("texts")
  void markdown(String text) {
    List<UnaryOperator<Review>> commands = List.of(review -> review, Reviews::alone);
    for (UnaryOperator<Review> command : commands) {
      Rendered plain = Rendered.of(Markdown.of(command.apply(Reviews.madeOf("QQ", 2))));
      Rendered marked = Rendered.of(Markdown.of(command.apply(Reviews.madeOf(text, 2))));
      assertThat(marked.structure()).isEqualTo(plain.structure());
      assertThat(marked.text()).isEqualToIgnoringCase(plain.text().replace("QQ", flat(text)));
    }
  }

  @ParameterizedTest
  @MethodSource("texts")
  void csv(String text) throws IOException {
    CSVFormat format = CSVFormat.RFC4180.builder().setHeader().get();
    List<CSVRecord> rows =
        format.parse(new StringReader(CallsCsv.of(Reviews.madeOf(text, 1)))).getRecords();
    assertThat(rows).hasSize(1).allMatch(CSVRecord::isConsistent);
    for (String column : List.of("caller", "entry", "file", "causeText")) {
      assertThat(rows.get(0).get(column))
          .isEqualTo(text.startsWith("=") || text.startsWith("-") ? "'" + text : text);
    }
    assertThat(rows.get(0).get("change")).isEqualTo("0.01");
  }

  @ParameterizedTest
  @MethodSource("texts")
  void alerts(String text) throws IOException {
    Review review = Reviews.madeOf(text, 1);
    JsonNode run = SarifSchema.run(Sarif.of(review, "1"));
    assertThat(run.findValuesAsText("uri"))
        .isNotEmpty()
        .allSatisfy(uri -> assertThat(URI.create(uri).getPath()).isEqualTo(text));
    assertThat(run.findValuesAsText("text")).noneMatch(message -> message.contains("[g](h)"));
    JsonNode issues = new ObjectMapper().readTree(CodeQuality.of(review));
    assertThat(issues.at("/0/location/path").asText()).isEqualTo(text);

    List<String> commands = WorkflowCommands.of(review).lines().toList();
    assertThat(commands).hasSize(issues.size());
    Matcher first =
        Pattern.compile("::error file=([^:,]*),line=1,[^:,]*::(.*)").matcher(commands.get(0));
    assertThat(first.matches()).isTrue();
    assertThat(decoded(first.group(1))).isEqualTo(text);
    assertThat(decoded(first.group(2))).isEqualTo(issues.at("/0/description").asText());
  }

  private static String decoded(String escaped) {
    return URLDecoder.decode(escaped.replace("+", "%2B"), StandardCharsets.UTF_8);
  }

  @ParameterizedTest
  @MethodSource("texts")
  void graphviz(String text, @TempDir Path directory) throws Exception {
    Installed.program("dot", "graphviz");
    Files.writeString(directory.resolve("calls.dot"), Dot.of(Reviews.madeOf(text, 2)));
    String svg = Shell.output(directory, "dot -Tsvg calls.dot");
    assertThat(Pattern.compile("<text[^>]*>(.*)</text>").matcher(svg).results())
        .map(found -> Rendered.unescaped(found.group(1)))
        .contains(flat(text), flat(text) + "x");
  }

  @ParameterizedTest
  @MethodSource("texts")
  void mermaid(String text) {
    String node = Mermaid.of(Reviews.madeOf(text, 1)).lines().toList().get(1);
    Matcher label =
        Pattern.compile("  n0\\[\"([^\"<>|`*$\\[\\]\\\\]*)<br>busy 60 %\"]").matcher(node);
    assertThat(label.matches()).as(node).isTrue();
    assertThat(Rendered.unescaped(label.group(1).replace("#", "&#").replace("&#38;", "&amp;")))
        .isEqualTo(flat(text));
  }

  @Test
  void noNameSteersATerminal() throws CommandException {
    Review review = Reviews.madeOf("a\033[2Jb\u202ec", 1);
    for (Review each : List.of(review, Reviews.alone(review))) {
      for (Format format : List.of(Format.TEXT, Format.MARKDOWN, Format.GITHUB, Format.DOT)) {
        assertThat(ReviewWriter.write(each, format, false))
            .contains("[2Jb")
            .doesNotContain("\033", "\u202e");
      }
    }
  }
}
