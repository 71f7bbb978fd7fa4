package rendez.extractor.ada.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import rendez.extractor.ada.syntax.ParsedFile;
import rendez.extractor.source.SourceFile;
import rendez.solver.model.Diagnostic;

/** Takes one file through the preprocessor, the grammar and the tree builders. */
final class FileParser {
  private FileParser() {}

  static ParsedFile parse(SourceFile file, Map<String, String> defines, Spellings spellings) {
    int lines = countLines(file.text());
    List<Diagnostic> diagnostics = new ArrayList<>();
    SourceFile source = file;
    try {
      source = Preprocessor.expand(file, defines, diagnostics::add);
      Recognizer.Reading reading = Recognizer.read(source.text());
      Leaves leaves = new Leaves(file.name(), spellings);
      UnitBuilder units = new UnitBuilder(new TreeBuilder(leaves));
      return new ParsedFile(
          file.name(),
          lines,
          true,
          units.units(reading.compilation()),
          units.pragmas(reading.compilation()),
          Comments.among(reading.tokens(), leaves),
          List.copyOf(diagnostics));
    } catch (SyntaxException error) {
      diagnostics.add(error.toDiagnostic(source));
    } catch (StackOverflowError overflow) {
      diagnostics.add(new SyntaxException(1, 1, 1, Recognizer.TOO_DEEP).toDiagnostic(source));
    }
    return new ParsedFile(
        file.name(), lines, false, List.of(), List.of(), List.of(), List.copyOf(diagnostics));
  }

  private static int countLines(String text) {
    int lines = text.isEmpty() || text.endsWith("\n") ? 0 : 1;
    for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) {
      lines++;
    }
    return lines;
  }
}
