package rendez.cli.diff;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import rendez.cli.report.Change;
import rendez.cli.report.Page;
import rendez.cli.report.Review;
import rendez.extractor.Extractor;
import rendez.extractor.frontend.Extraction;
import rendez.extractor.problem.ExtractionException;
import rendez.extractor.source.Language;
import rendez.extractor.source.TextDecoder;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Program;
import rendez.solver.model.Span;

/** Compares a version with its base. */
public final class Differ {
  /** How much more to simulate when a verdict is in doubt. That halves the intervals. */
  private static final int LONGER = 4;

  private final Solving solving;
  private final Tolerance tolerance;
  private final String name;
  private final Version head;
  private final Extraction extraction;
  private final List<String> doubts;
  private final List<String> failures = new ArrayList<>();
  private Review review;

  /** Analyses {@code head}, for one comparison with what goes by {@code name}. */
  public Differ(
      Solving solving, Tolerance tolerance, String name, Version head, List<String> doubts)
      throws ExtractionException {
    this.solving = solving;
    this.tolerance = tolerance;
    this.name = name;
    this.head = head;
    this.doubts = new ArrayList<>(doubts);
    extraction = Extractor.extract(head.tree(), head.inputs());
    review = solving.review(head, extraction, true);
  }

  /** Against figures alone, whose sources are not known. */
  public Review against(Side base) {
    checkParsed(0);
    checkLoaded();
    return finish(new Contrast(base, Side.of(review), tolerance), shift -> List.of());
  }

  public Review against(Version given) throws ExtractionException {
    Language language = head.language();
    Version own = head.only(language);
    Version base =
        language == Language.ADA && given.language() == language
            ? Renames.apply(given.only(language), own)
            : given;
    Extraction old = extract(base);
    List<Edit> edits =
        new ArrayList<>(
            language == Language.ADA
                ? SourceEdits.between(base.only(language), own)
                : LineEdits.between(base.only(language), own));
    edits.addAll(StatedEdit.between(base.inputs().configuration(), head.inputs().configuration()));
    checkParsed(unparsed(old));
    if (unparsed(old) > 0) {
      doubts.add(
          "The base has " + Page.count(unparsed(old), "file") + " that could not be parsed.");
    }
    doubts.addAll(Doubts.remarks(old.diagnostics(), extraction.diagnostics(), !edits.isEmpty()));
    Side now = Side.of(review);
    if (Models.same(old.program(), extraction.program())) {
      doubts.addAll(Doubts.untimed(edits, old.program(), extraction.program()));
      return finish(new Contrast(now, now, tolerance), shift -> List.of());
    }
    checkLoaded();
    Side was = Side.of(solving.review(base, old, false));
    Contrast contrast = new Contrast(was, now, tolerance);
    for (int factor = LONGER; factor <= LONGER * LONGER; factor *= LONGER) {
      if (contrast.nearGate() > 0 || (factor == LONGER && contrast.hiddenInNoise() > 0)) {
        Solving longer = solving.longer(factor);
        review = longer.review(head, extraction, true);
        contrast =
            new Contrast(Side.of(longer.review(base, old, false)), Side.of(review), tolerance);
      }
    }
    List<Attribution.Shift> shifts = contrast.shifts();
    Attribution attribution =
        new Attribution(
            solving,
            new Attribution.Solved(base, old, was),
            new Attribution.Solved(head, extraction, now),
            edits,
            shifts);
    if (attribution.isCutShort()) {
      doubts.add("There are too many edits to try each, so some causes may be missing.");
    }
    List<Edit> idle = new ArrayList<>(edits);
    shifts.forEach(shift -> idle.removeAll(attribution.causes(shift)));
    doubts.addAll(Doubts.untimed(idle, old.program(), extraction.program()));
    IdentityHashMap<Edit, Change.Cause> causes = new IdentityHashMap<>();
    return finish(
        contrast,
        shift ->
            attribution.causes(shift).stream()
                .map(edit -> causes.computeIfAbsent(edit, this::cause))
                .toList());
  }

  private Extraction extract(Version base) throws ExtractionException {
    try {
      Extraction old = Extractor.extract(base.tree(), base.inputs());
      Program ordered = Models.orderedAs(extraction.program(), old.program());
      return new Extraction(ordered, old.coverage(), old.diagnostics(), old.profile(), old.facts());
    } catch (ExtractionException e) {
      throw new ExtractionException("In the base, " + name + ": " + e.getMessage());
    }
  }

  private static int unparsed(Extraction of) {
    return of.coverage().files() - of.coverage().filesParsed();
  }

  /** Code that is left out has no delays, which must not pass for an improvement. */
  private void checkParsed(int unparsedBefore) {
    if (unparsed(extraction) > unparsedBefore) {
      (tolerance.gate() == null ? doubts : failures)
          .add(
              Page.count(unparsed(extraction), "file")
                  + " could not be parsed, so regressions there cannot be seen.");
    }
  }

  private void checkLoaded() {
    if (review.report().isUnloadedLibrary()) {
      doubts.add("This is a library with no stated load, so its callers do not queue.");
    }
  }

  private Review finish(Contrast contrast, Function<Attribution.Shift, List<Change.Cause>> causes) {
    Diagnostic failure = review.report().prediction().failure();
    if (failure != null) {
      doubts.add("There are no figures for the new version. " + failure.message());
    }

    doubts.addAll(Doubts.noise(contrast));
    return review.with(contrast.comparison(name, causes, failures, doubts));
  }

  private Change.Cause cause(Edit edit) {
    Span span = edit.span();
    String text = review.sources().get(span.file());
    String line =
        (text == null ? configurationText(span.file()) : text)
            .lines()
            .skip(span.line() - 1L)
            .findFirst()
            .orElse("");
    return new Change.Cause(span, line.strip(), edit.what(), edit.isRemoval());
  }

  private String configurationText(String file) {
    try {
      return TextDecoder.decode(Files.readAllBytes(head.tree().layout().file(file)));
    } catch (IOException deletedByTheChange) {
      return "";
    }
  }
}
