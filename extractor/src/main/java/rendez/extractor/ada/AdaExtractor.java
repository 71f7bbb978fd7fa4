package rendez.extractor.ada;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import rendez.extractor.Coverage;
import rendez.extractor.Extraction;
import rendez.extractor.ExtractionException;
import rendez.extractor.ExtractionProblem;
import rendez.extractor.ada.lower.Lowering;
import rendez.extractor.ada.parse.AdaParser;
import rendez.extractor.ada.relevance.Load;
import rendez.extractor.ada.relevance.Relevance;
import rendez.extractor.ada.resolve.Resolver;
import rendez.extractor.ada.semantic.Partition;
import rendez.extractor.ada.syntax.ParsedFile;
import rendez.extractor.simplify.Assumptions;
import rendez.extractor.simplify.Simplifier;
import rendez.extractor.source.SourceTree;
import rendez.extractor.timing.Annotations;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Origin;
import rendez.solver.model.Program;

/** From an Ada source tree to a program. */
public final class AdaExtractor {
  private AdaExtractor() {}

  /**
   * Parses, resolves, slices and lowers the tree.
   *
   * @param main the main subprogram; null to find it
   * @param defines the symbols for gnatprep directives
   */
  public static Extraction extract(
      SourceTree tree, @Nullable String main, Map<String, String> defines)
      throws ExtractionException {
    Set<Diagnostic> diagnostics = new LinkedHashSet<>(tree.diagnostics());
    List<ParsedFile> files = AdaParser.parseAll(tree.files(), defines);
    files.forEach(file -> diagnostics.addAll(file.diagnostics()));
    Annotations annotations =
        new Annotations(
            files.stream().flatMap(file -> file.comments().stream()).toList(), diagnostics::add);

    Partition partition = new Resolver(files, diagnostics::add).resolve(main, tree.mains());
    Relevance relevance = new Relevance(partition, annotations);
    Lowering.Result lowered = Lowering.lower(partition, relevance, annotations);
    Program program = Simplifier.simplify(lowered.program());

    CallAudit audit = new CallAudit(relevance, lowered.lost(), program);
    if (partition.main() == null) {
      diagnostics.add(noMain(relevance.roots()));
    }
    for (Load load : relevance.loads()) {
      if (load.origin() == Origin.ESTIMATE) {
        diagnostics.add(
            ExtractionProblem.ASSUMED_RATE.at(
                load.subject().span(),
                "How often this interrupt comes is not known, so it is taken as "
                    + Math.round(load.rate())
                    + " times a second. Add '-- rendez: rate N/s'."));
      }
    }
    diagnostics.addAll(lowered.diagnostics());
    diagnostics.addAll(audit.diagnostics());
    diagnostics.addAll(annotations.unused());
    diagnostics.addAll(Assumptions.of(program));
    Coverage coverage =
        new Coverage(
            files.size(),
            (int) files.stream().filter(ParsedFile::parsed).count(),
            files.stream().mapToInt(ParsedFile::lines).sum(),
            audit.calls(),
            audit.resolved());
    return new Extraction(program, coverage, List.copyOf(diagnostics));
  }

  private static Diagnostic noMain(Relevance.Roots roots) {
    String types =
        roots.assumed().stream()
            .map(object -> object.datum().name())
            .collect(Collectors.joining(", "));
    return ExtractionProblem.NO_MAIN.at(
        null,
        "There is no main subprogram, so this is read as a library."
            + (types.isEmpty()
                ? ""
                : " One object is assumed of each of these types: " + types + "."));
  }
}
