package rendez.extractor.ada.parse;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rendez.extractor.ada.syntax.CompilationUnit;
import rendez.extractor.ada.syntax.Declaration;
import rendez.extractor.ada.syntax.Identifier;
import rendez.extractor.ada.syntax.ParsedFile;
import rendez.extractor.problem.ExtractionException;
import rendez.extractor.source.Comment;
import rendez.extractor.source.SourceFile;
import rendez.extractor.source.SourceTree;
import rendez.solver.model.Span;

class LexicalTest {
  @ParameterizedTest
  @ValueSource(strings = {"Parallel", "Some", "Interface", "Overriding", "Protected", "Until"})
  void aLaterReservedWordIsANameInOlderCode(String word) {
    assertThat(Trees.statements(word + " (A); X := " + word + "'('a');"))
        .isEqualTo("Call(Apply(" + word + " [A])) Assignment(X Qualified(" + word + " 'a'))");
  }

  @Test
  void olderCodeKeepsTheWordsOfItsOwnEdition() {
    assertThat(Trees.declarations("type Interface is tagged null record;"))
        .isEqualTo("Type(Interface [] Composite(true []) [])");
  }

  @ParameterizedTest
  @CsvSource({"GRÖSSE, grösse", "Δ_T, δ_t", "A[\"03A0\"], aπ", "[\"03A0\"]_2, π_2"})
  void keysAreInLowerCaseWithBracketsDecoded(String text, String key) {
    assertThat(name(Trees.units("package " + text + " is end;").get(0)).key()).isEqualTo(key);
  }

  @Test
  void filesShareTheirStringsAndKeepTheirOrder() {
    List<SourceFile> files =
        IntStream.range(0, 40)
            .mapToObj(i -> new SourceFile("f" + i, "package Same is end;"))
            .toList();
    List<ParsedFile> parsed = AdaParser.parseAll(new SourceTree(files, List.of()), Map.of());
    assertThat(parsed.stream().map(ParsedFile::name))
        .isEqualTo(files.stream().map(SourceFile::name).toList());
    String key = name(parsed.get(0).units().get(0)).key();
    assertThat(parsed)
        .allSatisfy(file -> assertThat(name(file.units().get(0)).key()).isSameAs(key));
  }

  @Test
  void anAnnotationAppliesToItsOwnLineOrTheNextWithCode() {
    ParsedFile file =
        Trees.parse(
            """
            procedure P is begin
               A; -- rendez: time 1ms
               --RENDEZ :count 2
               -- not rendez: this

               B ("-- rendez: nor this");
            end;
            """);
    assertThat(file.comments())
        .containsExactly(
            new Comment(new Span("p.adb", 2, 7, 2, 25), "time 1ms", 2),
            new Comment(new Span("p.adb", 3, 4, 3, 20), "count 2", 6));
  }

  @Test
  void aFormFeedEndsAComment() {
    assertThat(Trees.statements("A; -- page\fB;")).isEqualTo("Call(A) Call(B)");
  }

  @Test
  void theSyntaxCorpusParses() throws ExtractionException {
    Path corpus = Path.of(System.getProperty("rendez.root"), "corpus", "ada-syntax");
    List<SourceFile> files = SourceTree.read(List.of(corpus)).files();
    assertThat(AdaParser.parseAll(new SourceTree(files, List.of()), Map.of("X", "True")))
        .hasSizeGreaterThanOrEqualTo(28)
        .allSatisfy(
            file -> {
              assertThat(file.diagnostics()).isEmpty();
              assertThat(file.units()).hasSize(1);
            });
  }

  private static Identifier name(CompilationUnit unit) {
    return ((Declaration.PackageSpec) unit.item()).name().get(0);
  }
}
