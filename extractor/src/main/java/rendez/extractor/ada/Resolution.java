package rendez.extractor.ada;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rendez.extractor.ada.parse.AdaParser;
import rendez.extractor.ada.parse.TreeWords;
import rendez.extractor.ada.probe.Instrumentation;
import rendez.extractor.ada.relevance.Relevance;
import rendez.extractor.ada.resolve.Resolver;
import rendez.extractor.ada.semantic.Partition;
import rendez.extractor.ada.semantic.Subprogram;
import rendez.extractor.ada.syntax.ParsedFile;
import rendez.extractor.frontend.Inputs;
import rendez.extractor.problem.ExtractionException;
import rendez.extractor.source.FileNames;
import rendez.extractor.source.SourceTree;
import rendez.extractor.stated.StatedValues;
import rendez.solver.model.Diagnostic;

/** A source tree once it has been parsed, resolved and sliced. */
record Resolution(ParsedTree parsed, Partition partition, Relevance relevance) {

  static Resolution of(
      SourceTree tree,
      Inputs inputs,
      StatedValues stated,
      boolean keepSyntax,
      Set<Diagnostic> diagnostics)
      throws ExtractionException {
    List<ParsedFile> files = parse(tree, inputs);
    files.forEach(file -> diagnostics.addAll(file.diagnostics()));
    putMainFirst(files, inputs.main());
    TreeWords words = new TreeWords(tree.files(), inputs.defines());
    ParsedTree parsed = ParsedTree.of(files, words, stated, keepSyntax, diagnostics::add);
    if (parsed.filesParsed() == 0) {
      throw ExtractionException.nothingParsed(diagnostics);
    }
    Resolver resolver = new Resolver(files, stated.constants(), tree.limits(), diagnostics::add);
    // The syntax is most of a tree's memory, and the resolver lets go of it as it can.
    files.clear();
    Partition partition;
    try {
      partition = resolver.resolve(inputs.main(), tree.mains());
    } catch (ExtractionException noMain) {
      throw noMain.withErrors(diagnostics);
    }
    Relevance relevance = new Relevance(partition, parsed.annotations());
    Subprogram main = partition.main();
    if (inputs.main() == null
        && main != null
        && resolver.isEmpty(main)
        && relevance.roots().start().stream().noneMatch(relevance::blocks)) {
      // An empty main that starts no task is there only to have a library compiled.
      partition =
          new Resolver(parse(tree, inputs), stated.constants(), tree.limits(), diagnostics::add)
              .libraryBehind(main);
      relevance = new Relevance(partition, parsed.annotations());
    }
    return new Resolution(parsed, partition, relevance);
  }

  /** The probes for it; the syntax must have been kept. */
  Instrumentation instrument() {
    return new Instrumentation(
        parsed.syntax(), parsed.words(), parsed.outline(), partition, relevance);
  }

  private static List<ParsedFile> parse(SourceTree tree, Inputs inputs) {
    return new ArrayList<>(AdaParser.parseAll(tree, inputs.defines()));
  }

  /** Of two units of one name the first is used, so a file that the user names goes first. */
  private static void putMainFirst(List<ParsedFile> files, @Nullable String main) {
    if (main != null) {
      files.sort(Comparator.comparing(file -> !FileNames.endsWith(file.name(), main)));
    }
  }
}
