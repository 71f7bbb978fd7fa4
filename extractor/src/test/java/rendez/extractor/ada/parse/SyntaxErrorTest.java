package rendez.extractor.ada.parse;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rendez.extractor.ada.syntax.ParsedFile;
import rendez.extractor.source.SourceFile;
import rendez.extractor.source.SourceTree;
import rendez.solver.model.Diagnostic;

class SyntaxErrorTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~ ",
      quoteCharacter = '`',
      textBlock =
          """
          X := ; ~ 6 ~ Found ";" but expected an expression.
          X = 1; ~ 3 ~ Found "=" but expected ";", ":" or ":=".
          X := (A + B; ~ 12 ~ Found ";" but expected ")", "," or "=>".
          X := A and B or C; ~ 14 ~ Found "or" but expected ";".
          if A loop null; end if; ~ 6 ~ Found "loop" but expected "then".
          if A then end if; ~ 11 ~ Found "end" but expected a statement.
          loop null; end; ~ 15 ~ Found ";" but expected "loop".
          X := "open; ~ 6 ~ Found a string with no closing quote but expected an expression.
          X := “a”; ~ 6 ~ Found the character U+201C but expected an expression.
          X := 2#12#; ~ 6 ~ Found "2" but expected a digit of base 2.
          L : loop null; end loop M; ~ 25 ~ Found "M" but expected "L", which starts on line 2.
          select null; else null; end select; ~ 8 ~ Found "null" but expected "accept", "delay", "terminate" or an entry call.
          Interface := 1; Some := ; ~ 25 ~ Found ";" but expected an expression.
          """)
  void saysWhatWasFoundAndExpected(String line, int column, String message) {
    Diagnostic error = error("procedure P is begin\n" + line + "\nend P;\n");
    assertThat(error.message())
        .isEqualTo(message + "\n" + line + "\n" + " ".repeat(column - 1) + "^");
    assertThat(error.span().line()).isEqualTo(2);
    assertThat(error.span().column()).isEqualTo(column);
  }

  @Test
  void aMissingSemicolonIsShownWhereItBelongs() {
    assertThat(error("package P is\n\tX : T := 1\n\nend P;").message())
        .isEqualTo(
            "Found \"end\" on line 4 but expected \";\" before it.\n\tX : T := 1\n\t          ^");
  }

  @Test
  void aFileThatStopsShortIsShownAtItsLastToken() {
    assertThat(error("package P is\n\n").message())
        .isEqualTo(
            """
            Found the end of the file but expected a declaration, "end", "new" or "private".
            package P is
                        ^\
            """);
  }

  @Test
  void deepNestingIsAnErrorWithAShortExcerpt() {
    assertThat(Trees.expression("(".repeat(150) + "A" + ")".repeat(150))).isEqualTo("A");
    assertThat(error("package P is X : T := " + "(".repeat(100_000)).message())
        .startsWith("This code is nested too deeply to read.")
        .hasSizeLessThan(400);
    assertThat(error("#if " + "(".repeat(200_000)).message())
        .startsWith("This code is nested too deeply to read.");
  }

  @Test
  void otherFilesAreStillParsed() {
    List<SourceFile> files =
        List.of(
            new SourceFile("a", "?"), new SourceFile("b", "procedure B;"), new SourceFile("c", ""));
    assertThat(
            AdaParser.parseAll(new SourceTree(files, List.of()), Map.of()).stream()
                .map(ParsedFile::parsed))
        .containsExactly(false, true, true);
  }

  private static Diagnostic error(String text) {
    ParsedFile file = Trees.parse(text);
    assertThat(file.parsed()).isFalse();
    assertThat(file.units()).isEmpty();
    assertThat(file.diagnostics()).extracting(Diagnostic::id).containsExactly("syntax-error");
    return file.diagnostics().get(0);
  }
}
