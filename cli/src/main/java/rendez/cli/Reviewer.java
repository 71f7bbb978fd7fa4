package rendez.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import rendez.cli.findings.Inspection;
import rendez.cli.findings.Sources;
import rendez.cli.report.Report;
import rendez.cli.report.Review;
import rendez.extractor.Extractor;
import rendez.extractor.frontend.Extraction;
import rendez.extractor.frontend.Inputs;
import rendez.extractor.problem.ExtractionException;
import rendez.extractor.source.SourceTree;
import rendez.solver.link.LinkTrials;
import rendez.solver.model.LinkLoad;
import rendez.solver.model.Program;
import rendez.solver.model.Timeline;

/** From sources to all that a format can show. */
final class Reviewer {
  /** How much to work out beside the figures. */
  enum Depth {
    /** Nothing. */
    FIGURES,
    /** The findings, which are the same as at full depth, but no traces or timeline. */
    FINDINGS,
    EVERYTHING
  }

  private final SolveOptions solving;

  Reviewer(SolveOptions solving) {
    this.solving = solving;
  }

  Review review(SourceTree tree, Inputs inputs, Depth depth) throws ExtractionException {
    return review(tree, inputs, Extractor.extract(tree, inputs), depth);
  }

  /** The same, where the program has been extracted already. */
  Review review(SourceTree tree, Inputs inputs, Extraction extraction, Depth depth) {
    Program placed = solving.cores().place(extraction.program());
    Report report = Report.of(solving.predict(placed), extraction, placed);
    Map<String, String> texts = new LinkedHashMap<>();
    Stream.concat(tree.files().stream(), extraction.facts().included().stream())
        .forEach(file -> texts.put(file.name(), file.text()));
    Sources sources =
        new Sources(
            extraction.facts(),
            extraction.coverage().lines(),
            value -> extract(tree, inputs.with(value)));
    return review(report, placed, sources, texts, depth);
  }

  /** The review of a program from a model file, which has been solved. */
  Review review(Report report, Program program) {
    return review(report, solving.cores().place(program), Sources.NONE, Map.of(), Depth.EVERYTHING);
  }

  private Review review(
      Report report, Program placed, Sources sources, Map<String, String> texts, Depth depth) {
    if (depth == Depth.FIGURES) {
      return new Review(report, List.of(), Map.of(), Timeline.NONE, null, texts);
    }
    Inspection inspection =
        new Inspection(placed, report.prediction(), solving.settings(), sources);
    boolean all = depth == Depth.EVERYTHING;
    List<LinkLoad> links = report.prediction().links();
    return new Review(
        report
            .with(inspection.remarks())
            .withLinks(
                all ? LinkTrials.improve(placed, links, solving.settings().effort()) : links),
        inspection.findings(),
        all ? inspection.traces() : Map.of(),
        all ? inspection.timeline() : Timeline.NONE,
        null,
        texts);
  }

  private Optional<Program> extract(SourceTree tree, Inputs inputs) {
    try {
      return Optional.of(solving.cores().place(Extractor.extract(tree, inputs).program()));
    } catch (ExtractionException unfit) {
      return Optional.empty();
    }
  }
}
