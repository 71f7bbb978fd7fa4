package rendez.extractor.ada.parse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rendez.extractor.source.SourceFile;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Span;

class PreprocessorTest {
  private static final Map<String, String> DEFINES =
      Map.of("Yes", "True", "No", "false", "Os", "\"Linux\"", "Host", "linux", "Level", "3");

  private final List<Diagnostic> diagnostics = new ArrayList<>();

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '`',
      textBlock =
          """
          YES, true
          not Yes then -- comment, false
          No or else (Yes and not No), true
          Os = "linux", true
          Os = Host, true
          Level >= 3, true
          Level < 3, false
          Other'Defined and then Other, false
          """)
  void evaluatesConditions(String condition, boolean holds) {
    assertThat(expand("#if " + condition + "\nA\n#else\nB\n#end if;"))
        .isEqualTo(holds ? "\nA\n\n\n" : "\n\n\nB\n");
    assertThat(diagnostics).isEmpty();
  }

  @Test
  void keepsTheFirstArmThatHolds() {
    assertThat(
            expand(
                """
                #if No then
                  # if Unseen then
                A $Unseen
                  # else
                B
                  # end if;
                #elsif Yes then
                C
                #elsif Yes then
                D
                #end if;
                """))
        .isEqualTo("\n\n\n\n\n\n\nC\n\n\n\n");
    assertThat(diagnostics).isEmpty();
  }

  @Test
  void replacesSymbolsOutsideStringsAndComments() {
    assertThat(expand("F ('\"', $os, \"$Os\", $Level); -- $Os"))
        .isEqualTo("F ('\"', \"Linux\", \"$Os\", 3); -- $Os");
  }

  @Test
  void anUndefinedSymbolIsFalseAndReportedOnce() {
    assertThat(expand("#if Debug then\nA\n#end if;\n$DEBUG")).isEqualTo("\n\n\nFalse");
    assertThat(diagnostics)
        .containsExactly(
            new Diagnostic(
                "undefined-symbol",
                Diagnostic.Severity.WARNING,
                new Span("p.adb", 1, 5, 1, 9),
                "The preprocessor symbol Debug is not defined and counts as False."
                    + " Set it with -D Debug=VALUE."));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~ ",
      textBlock =
          """
          `#if Yes ~ Found the end of the file but expected "#end if;" for this "#if".
          `#else ~ Found "#else" with no "#if" before it.
          `#if Yes`#else`#elsif No ~ Found "#elsif" but expected "#end if;".
          `#if Yes`#else null; ~ Found "#else" with code after it on its line.
          `#if Yes and ~ Found the end of the line but expected a symbol.
          `#if Level ~ Found that Level is "3" but expected True or False. Set it with -D.
          """)
  void rejectsBadDirectives(String lines, String message) {
    assertThatThrownBy(() -> expand(lines.replace('`', '\n'))).hasMessage(message);
  }

  private String expand(String text) {
    return Preprocessor.expand(new SourceFile("p.adb", text), DEFINES, 100, diagnostics::add)
        .text();
  }
}
