package rendez.cli.diff;

import rendez.cli.report.Review;
import rendez.extractor.frontend.Extraction;
import rendez.solver.model.Prediction;
import rendez.solver.model.Program;

/** The analysis that both sides of a comparison get. */
public interface Solving {
  /** The figures alone. */
  Prediction predict(Program program);

  /**
   * The figures and findings.
   *
   * @param thorough whether to work out traces and a timeline too
   */
  Review review(Version version, Extraction extraction, boolean thorough);

  /** The same with {@code factor} times as much simulation. */
  Solving longer(int factor);
}
