package rendez.extractor.occam.lower;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import rendez.extractor.occam.network.Sketch;
import rendez.extractor.problem.ExtractionProblem;
import rendez.extractor.simplify.Fold;
import rendez.extractor.source.InputLimits;
import rendez.extractor.stated.Constants;
import rendez.extractor.timing.Annotations;
import rendez.solver.model.Expr;
import rendez.solver.model.Span;

/** What all the code of one lowering shares. */
final class Job {
  private static final int MOST_STATEMENTS = 150_000;
  private static final int MOST_ROWS = 10_000;

  final Sketch sketch;
  final Annotations annotations;

  final Constants constants;
  final Libraries libraries;
  final InputLimits limits;

  /** The output statements that some process reaches. */
  final Set<Span> outputs = new HashSet<>();

  /** The time of each long computation that has been followed once, by its PROC or FUNCTION. */
  final Map<Span, Double> computations = new HashMap<>();

  /** For each variable, the constant that it was last given. */
  final Map<String, Expr> lastConstants = new HashMap<>();

  /** The PROCs without source that have been reported. */
  final Set<String> missing = new HashSet<>();

  int statements;
  private final Map<String, Integer> tags = new HashMap<>();
  private boolean full;

  Job(
      Sketch sketch,
      Annotations annotations,
      Constants constants,
      Libraries libraries,
      InputLimits limits) {
    this.limits = limits;
    this.sketch = sketch;
    this.annotations = annotations;

    this.constants = constants;
    this.libraries = libraries;
  }

  /** Tags of the same name have the same number, in whatever protocol. */
  Expr tag(String name) {
    tags.putIfAbsent(name, tags.size());
    return Fold.number(requireNonNull(tags.get(name)));
  }

  /** Counts a statement, and tells whether the model has room for it. */
  boolean hasRoom(Span span) {
    if (!full && (++statements > MOST_STATEMENTS || sketch.rows().size() > MOST_ROWS)) {
      full = true;
      sketch.report(
          ExtractionProblem.MODEL_LIMIT,
          span,
          "The model has grown too large, so the code from here on is left out. Analyse a part with --main.");
    }
    return !full;
  }
}
