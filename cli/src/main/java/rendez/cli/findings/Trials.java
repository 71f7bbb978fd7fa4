package rendez.cli.findings;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import rendez.extractor.stated.Stated;
import rendez.solver.Predictor;
import rendez.solver.Settings;
import rendez.solver.model.CallSite;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Figures;
import rendez.solver.model.Method;
import rendez.solver.model.Prediction;
import rendez.solver.model.Program;
import rendez.solver.model.UnsolvableException;
import rendez.solver.simulate.Effort;
import rendez.solver.simulate.SimulationDiagnostic;
import rendez.solver.simulate.Simulator;

/**
 * Solves changed models. Each is solved with the same seed and effort as the unchanged one, so that
 * most of the noise cancels. The trials are counted, so their cost has a bound.
 */
final class Trials {
  private static final int MOST_TRIALS = 10;
  private static final long MOST_CALLS = 25_000;

  /** How many lines of source all trials together may read again. */
  private static final int MOST_LINES = 40_000;

  /** How many rows of calls all trials together may solve for. */
  private static final int MOST_ROWS = 1_500;

  private final Model model;
  private final Settings settings;
  private final Sources sources;
  private int trials;
  private int lines;
  private int untried;
  private @Nullable Solution unchanged;

  /** Whether the effort of a trial is too little for even the unchanged model. */
  private boolean hopeless;

  /** The figures of the calls, and those that wait for ever. */
  private record Solution(Map<CallSite, Figures.Blocking> calls, Set<CallSite> stalled) {}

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

  /** Whether no trial is left. If so, the change that the caller would have sought is counted. */
  boolean passesOver() {
    boolean spent = !affords(0);
    untried += spent ? 1 : 0;
    return spent;
  }

  private boolean affords(int moreLines) {
    return !hopeless
        && trials < MOST_TRIALS
        && (trials + 1) * model.prediction().calls().size() <= MOST_ROWS
        && lines + moreLines <= MOST_LINES;
  }

  private boolean admit(int moreLines) {
    boolean affordable = affords(moreLines);
    if (affordable) {
      trials++;
      lines += moreLines;
    } else {
      untried++;
    }
    return affordable;
  }

  private Optional<Trial> solve(Program changed) {
    try {
      if (unchanged == null) {
        unchanged = solution(model.program());
      }
      Solution after = solution(changed);
      return unchanged.stalled().containsAll(after.stalled())
          ? Optional.of(new Trial(model, unchanged.calls(), after.calls()))
          : Optional.empty();
    } catch (UnsolvableException noAnswer) {
      hopeless = unchanged == null;
      return Optional.empty();
    }
  }

  /** The simulator is called directly, since the rest of a prediction costs as much again. */
  private Solution solution(Program program) throws UnsolvableException {
    if (settings.method() == Method.SIMULATE) {
      Figures figures = Simulator.simulate(program, settings.effort());
      for (Diagnostic found : figures.diagnostics()) {
        if (found.id().equals(SimulationDiagnostic.STILL_FILLING.id())) {
          throw new UnsolvableException(found);
        }
      }
      return new Solution(figures.calls(), requireNonNull(figures.simulation()).stalled());
    }
    Prediction prediction = Predictor.predict(program, settings);
    if (prediction.failure() != null) {
      throw new UnsolvableException(prediction.failure());
    }
    return new Solution(
        prediction.calls().stream()
            .filter(call -> call.blocking() != null)
            .collect(Collectors.toMap(Prediction.Call::site, Model::figures)),
        Set.of());
  }
}
