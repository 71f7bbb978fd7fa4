package rendez.cli;

import rendez.cli.findings.Inspection;
import rendez.extractor.ada.AdaExtractor;
import rendez.extractor.Extraction;
import rendez.extractor.ExtractionException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import rendez.solver.model.Prediction;
import rendez.cli.report.Report;
import rendez.cli.report.Review;
import rendez.extractor.Inputs;
import rendez.extractor.source.SourceFile;
import rendez.extractor.source.SourceTree;
import rendez.solver.model.Timeline;

/** From sources to all that a format can show. */
final class Reviewer {
  /** How much to work out beside the figures. */
  enum Depth {
    /** The findings that take no more solving: no remedies, traces or timeline. */
    FINDINGS,
    EVERYTHING
  }

  private final SolveOptions solving;

  Reviewer(SolveOptions solving) {
    this.solving = solving;
  }

  Review review(SourceTree tree, Inputs inputs, Depth depth) throws ExtractionException {
    return review(tree, inputs, AdaExtractor.extract(tree, inputs), depth);
  }

  /** The same, where the program has been extracted already. */
  Review review(SourceTree tree, Inputs inputs, Extraction extraction, Depth depth) {
    Prediction prediction = solving.predict(extraction.program());
    Report report = Report.of(prediction, extraction, solving.cores().place(extraction.program()));
    Map<String, String> sources = new LinkedHashMap<>();
    for (SourceFile file : tree.files()) {
      sources.put(file.name(), file.text());
    }
    Inspection inspection =
        new Inspection(
            solving.cores().place(extraction.program()), prediction, solving.settings().effort());
    return new Review(report, List.of(), inspection.traces(), inspection.timeline(), null, sources);
  }
}
