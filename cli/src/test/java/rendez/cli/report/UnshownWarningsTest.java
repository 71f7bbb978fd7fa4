package rendez.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import rendez.solver.Predictor;
import rendez.solver.Settings;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Method;
import rendez.solver.model.Policies;
import rendez.solver.model.Prediction;
import rendez.solver.model.Program;

class UnshownWarningsTest {
  private static Optional<String> line(Diagnostic... remarks) {
    Program nothing = new Program(List.of(), List.of(), List.of(), List.of(), Policies.DEFAULT);
    Prediction prediction = Predictor.predict(nothing, Settings.of(Method.SRN));
    return UnshownWarnings.of(
        Review.of(new Report(prediction, null, List.of(remarks), true, null)));
  }

  @Test
  void countsErrorsAndWarningsButNoNotes() {
    Diagnostic note = new Diagnostic("no-main", Diagnostic.Severity.NOTE, null, "A library.");
    assertThat(line(note)).isEmpty();
    assertThat(
            line(
                note,
                new Diagnostic("unmatched-name", Diagnostic.Severity.WARNING, null, "One."),
                new Diagnostic("unmatched-name", Diagnostic.Severity.WARNING, null, "Two."),
                new Diagnostic("syntax-error", Diagnostic.Severity.ERROR, null, "Three.")))
        .contains(
            "rendez: this format leaves out 1 error and 2 warnings (syntax-error, unmatched-name);"
                + " see --format text.");
  }
}
