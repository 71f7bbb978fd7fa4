package rendez.cli.findings;

import rendez.cli.terminal.Progress;
import rendez.solver.model.CallSite;
import rendez.solver.simulate.Effort;
import org.jspecify.annotations.Nullable;
import java.util.Optional;
import rendez.solver.model.Prediction;
import rendez.solver.Predictor;
import rendez.solver.model.Program;
import java.util.Set;
import rendez.solver.Settings;
import rendez.extractor.stated.Stated;

/**
 * Solves changed models. Each is solved with the same seed and effort as the unchanged one, so that
 * most of the noise cancels. The trials are counted, so their cost has a bound.
 */
final class Trials {
  private static final int MOST_TRIALS = 10;
  private static final long MOST_CALLS = 50_000;

  /** How many lines of source all trials together may read again. */
  private static final int MOST_LINES = 40_000;

  /** How many rows of calls all trials together may solve for. */
  private static final int MOST_ROWS = 4_000;

  private final Model model;
  private final Settings settings;
  private final Sources sources;
  private int trials;
  private int lines;
  private int untried;
  private @Nullable Prediction unchanged;

  Trials(Model model, Settings given, Sources sources) {
    this.model = model;
    this.sources = sources;
    Effort effort = given.effort();
    settings =
        new Settings(
            model.prediction().method(),
            new Effort(effort.seed(), 0, Math.min(MOST_CALLS, effort.maxCalls())),
            given.maxStates());
  }

  /** Empty if the effort is spent, or the changed model has no answer or gets stuck. */
  Optional<Trial> of(Program changed) {
    return admit(0) ? solve(changed) : Optional.empty();
  }

  /** The same for the program that the sources give with one value changed. */
  Optional<Trial> of(Stated value) {
    return sources.lines() > 0 && admit(sources.lines())
        ? sources.extractWith().apply(value).flatMap(this::solve)
        : Optional.empty();
  }

  /** How many changes there was no effort left for. */
  int untried() {
    return untried;
  }

  private boolean admit(int moreLines) {
    boolean affordable =
        trials < MOST_TRIALS
            && trials * model.prediction().calls().size() <= MOST_ROWS
            && lines + moreLines <= MOST_LINES;
    if (affordable) {
      trials++;
      lines += moreLines;
    } else {
      untried++;
    }
    return affordable;
  }

  private Optional<Trial> solve(Program changed) {
    if (unchanged == null) {
      unchanged = Predictor.predict(model.program(), settings);
    }
    Progress.solving();
    Prediction after = Predictor.predict(changed, settings);
    return after.failure() != null || !stalled(unchanged).containsAll(stalled(after))
        ? Optional.empty()
        : Optional.of(new Trial(model, unchanged, after));
  }

  private static Set<CallSite> stalled(Prediction prediction) {
    return prediction.simulation() == null ? Set.of() : prediction.simulation().stalled();
  }
}
