package rendez.extractor.ada;

import java.util.List;
import java.util.function.Consumer;
import rendez.extractor.ada.outline.AdaOutline;
import rendez.extractor.ada.parse.TreeWords;
import rendez.extractor.ada.syntax.ParsedFile;
import rendez.extractor.stated.StatedValues;
import rendez.extractor.timing.Annotations;
import rendez.extractor.timing.Outline;
import rendez.solver.model.Diagnostic;

/**
 * What is kept of the files of a source tree, beside what the resolver makes of them.
 *
 * @param syntax the syntax trees, if they were asked for. Otherwise only the resolver holds them,
 *     and lets them go as it can.
 * @param outline empty unless the syntax is kept
 */
record ParsedTree(
    List<ParsedFile> syntax,
    TreeWords words,
    Outline outline,
    Annotations annotations,
    int filesParsed,
    int lines) {
  static ParsedTree of(
      List<ParsedFile> files,
      TreeWords words,
      StatedValues stated,
      boolean keepSyntax,
      Consumer<Diagnostic> problems) {
    List<ParsedFile> syntax = keepSyntax ? List.copyOf(files) : List.of();
    Outline outline = AdaOutline.of(syntax, words);
    return new ParsedTree(
        syntax,
        words,
        outline,
        new Annotations(
            files.stream().flatMap(file -> file.comments().stream()).toList(),
            stated.pins(outline),
            problems),
        (int) files.stream().filter(ParsedFile::parsed).count(),
        files.stream().mapToInt(ParsedFile::lines).sum());
  }
}
