package rendez.extractor.ada;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import rendez.extractor.ada.outline.AdaOutline;
import rendez.extractor.ada.parse.AdaParser;
import rendez.extractor.ada.probe.Instrumentation;
import rendez.extractor.ada.relevance.Relevance;
import rendez.extractor.ada.resolve.Resolver;
import rendez.extractor.ada.semantic.Partition;
import rendez.extractor.ada.semantic.Subprogram;
import rendez.extractor.ada.syntax.ParsedFile;
import rendez.extractor.frontend.Inputs;
import rendez.extractor.problem.ExtractionException;
import rendez.extractor.source.SourceTree;
import rendez.extractor.stated.StatedValues;
import rendez.extractor.timing.Annotations;
import rendez.extractor.timing.Outline;
import rendez.solver.model.Diagnostic;

/**
 * A source tree once it has been parsed, resolved and sliced.
 *
 * @param outline empty unless the syntax is kept
 * @param syntax the syntax trees, if they were asked for. Otherwise only the resolver holds them,
 *     and lets them go as it can.
 */
record Resolution(
    Partition partition,
    Relevance relevance,
    Annotations annotations,
    Outline outline,
    List<ParsedFile> syntax,
    int filesParsed,
    int lines) {

  private record Parsed(
      Resolver resolver,
      Annotations annotations,
      Outline outline,
      List<ParsedFile> syntax,
      int filesParsed,
      int lines) {}

  static Resolution of(
      SourceTree tree,
      Inputs inputs,
      StatedValues stated,
      boolean keepSyntax,
      Set<Diagnostic> diagnostics)
      throws ExtractionException {
    Parsed parsed = parse(tree, inputs, stated, keepSyntax, diagnostics);
    if (parsed.filesParsed() == 0) {
      throw new ExtractionException(
          diagnostics.stream()
              .map(
                  found ->
                      (found.span() == null ? "" : found.span().location() + ": ")
                          + found.message())
              .collect(Collectors.joining("\n", "No file could be parsed.\n", "")));
    }
    Annotations annotations = parsed.annotations();
    Partition partition = parsed.resolver().resolve(inputs.main(), tree.mains());
    Relevance relevance = new Relevance(partition, annotations);
    Subprogram found = partition.main();
    if (inputs.main() == null
        && found != null
        && parsed.resolver().isEmpty(found)
        && relevance.roots().start().stream().noneMatch(relevance::blocks)) {
      // An empty main that starts no task is there only to have a library compiled.
      partition =
          parse(tree, inputs, stated, keepSyntax, diagnostics).resolver().libraryBehind(found);
      relevance = new Relevance(partition, annotations);
    }
    return new Resolution(
        partition,
        relevance,
        annotations,
        parsed.outline(),
        parsed.syntax(),
        parsed.filesParsed(),
        parsed.lines());
  }

  /** The probes for it; the syntax must have been kept. */
  Instrumentation instrument(SourceTree tree, Inputs inputs) {
    return new Instrumentation(
        tree.files(), syntax, inputs.defines(), outline, partition, relevance);
  }

  private static Parsed parse(
      SourceTree tree,
      Inputs inputs,
      StatedValues stated,
      boolean keepSyntax,
      Set<Diagnostic> diagnostics) {
    String main = inputs.main();
    List<ParsedFile> files = new ArrayList<>(AdaParser.parseAll(tree, inputs.defines()));
    files.forEach(file -> diagnostics.addAll(file.diagnostics()));
    // Of two units of one name the first is used, so a file that the user names goes first.
    files.sort(
        Comparator.comparing(file -> main == null || !("/" + file.name()).endsWith("/" + main)));
    List<ParsedFile> syntax = keepSyntax ? List.copyOf(files) : List.of();
    Outline outline = AdaOutline.of(tree.files(), syntax, inputs.defines());
    return new Parsed(
        new Resolver(files, stated.constants(), tree.limits(), diagnostics::add),
        new Annotations(
            files.stream().flatMap(file -> file.comments().stream()).toList(),
            stated.pins(outline),
            diagnostics::add),
        outline,
        syntax,
        (int) files.stream().filter(ParsedFile::parsed).count(),
        files.stream().mapToInt(ParsedFile::lines).sum());
  }
}
