package rendez.cli;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.junit.jupiter.api.Test;
import rendez.extractor.frontend.Inputs;
import rendez.extractor.occam.parse.OccamParser;
import rendez.extractor.occam.syntax.OccamFile;
import rendez.extractor.source.SourceFile;
import rendez.extractor.source.SourceTree;
import rendez.extractor.source.TextDecoder;

/** Holds the parser against the verdicts of KRoC's. */
class OccamSyntaxTest {
  private static final Path CORPUS =
      Path.of(System.getProperty("rendez.root"), "corpus", "occam-syntax");

  /** Refused by KRoC, though their meaning is clear. None is an error of layout. */
  private static final Set<String> LENIENT =
      Set.of(
          "formfeed",
          "utf8 string",
          "tab in string",
          "underscore",
          "lower hex",
          "INITIAL in ALT",
          "INITIAL before VALOF",
          "placed par",
          "STEP as name",
          "EMPTY as name",
          "slice dir",
          "#IF 3 terms",
          "#OPTION late",
          "top var",
          "top process");

  /** The line and the cause. */
  private static final Map<String, String> LAYOUT =
      Map.ofEntries(
          entry("indent4", "2: .*indented 4 columns.*exactly two"),
          entry("indent3", "3: .*indented 3 columns.*exactly two"),
          entry("cont less", "4: .*continues the statement of line 3"),
          entry("leading op", "3: .*goes on only after"),
          entry("break after call (", "2: .*broken after this \"\\("),
          entry("break before )", "2: .*ends inside brackets"),
          entry("break after [", "2: .*broken after this \"\\["),
          entry("break after !", "2: .*broken after this \"!"),
          entry("break after ?", "2: .*broken after this \"\\?"),
          entry("break after &", "3: .*broken after this \"&"),
          entry("break after ::", "2: .*broken after this \"::"),
          entry("break after repl =", "2: .*broken after this \"="),
          entry("break after INITIAL IS", "2: .*broken after this \"IS"),
          entry("str cont trailing sp", "2: .*string is not closed"),
          entry("two in WHILE", "4: .*second process"),
          entry("decl last", "5: .*declaration of line 4 has no process"),
          entry("decl same line", "2: .*must end after"),
          entry("valof close same line", "4: .*line of its own"),
          entry("valof close off", "5: .*under the \"\\(\" of line 2"),
          entry("valof line-relative", "3: .*indented too little"),
          entry("PRAGMA col0", "3: .*same indentation"),
          entry("USE col0", "3: .*indented too little"));

  @Test
  void givesEveryVerdict() throws IOException {
    JsonNode probes = new ObjectMapper().readTree(CORPUS.resolve("probes.json").toFile());
    assertThat(probes.findValuesAsText("name")).containsAll(LAYOUT.keySet()).containsAll(LENIENT);
    for (JsonNode probe : probes) {
      String name = probe.get("name").asText();
      OccamFile file = parse(probe.get("source").asText().getBytes(StandardCharsets.UTF_8));
      assertThat(file.parsed())
          .as(name)
          .isEqualTo(probe.get("accepted").asBoolean() || LENIENT.contains(name));
      if (LAYOUT.containsKey(name)) {
        assertThat(file.diagnostics())
            .filteredOn(one -> one.id().equals("syntax-error"))
            .map(one -> Objects.requireNonNull(one.span()).line() + ": " + one.message())
            .singleElement()
            .asString()
            .as(name)
            .containsPattern("^" + LAYOUT.get(name));
      }
    }
  }

  @Test
  void readsEveryForm() throws IOException {
    OccamFile file = parse(Files.readAllBytes(CORPUS.resolve("all-forms.occ")));
    assertThat(file.diagnostics()).isEmpty();
    assertThat(file.specifications()).hasSize(19);
  }

  private static OccamFile parse(byte[] text) {
    SourceFile file = new SourceFile("probe.occ", TextDecoder.decode(text));
    return OccamParser.parse(new SourceTree(List.of(file), List.of()), Inputs.of(null))
        .files()
        .get(0);
  }
}
