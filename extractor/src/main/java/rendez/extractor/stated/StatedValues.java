package rendez.extractor.stated;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import rendez.extractor.timing.Outline;
import rendez.extractor.timing.Pins;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Program;
import rendez.solver.model.Span;

/**
 * Applies a configuration during one extraction. A few names can be told only from a finished
 * program; {@link #secondAttempt} then asks for another extraction.
 */
public final class StatedValues {
  private final Configuration configuration;
  private final @Nullable Program seen;
  private final Constants constants;
  private final Pins pins = new Pins();
  private @Nullable CodeNames code;
  private @Nullable Pinning pinning;

  public StatedValues(Configuration configuration) {
    this(configuration, null, null);
  }

  private StatedValues(
      Configuration configuration, @Nullable Program seen, @Nullable Constants earlier) {
    this.configuration = configuration;
    this.seen = seen;
    this.constants = new Constants(configuration, earlier);
  }

  public Constants constants() {
    return constants;
  }

  /** The values that belong to parts of the code. They are looked up on the first call. */
  public Pins pins(Outline outline) {
    if (pinning == null) {
      code = new CodeNames(outline);
      pinning = new Pinning(configuration, code, seen, pins);
    }
    return pins;
  }

  /** Applies the values that belong to the finished program, and reports on all of them. */
  public Program finish(Program program, Consumer<Diagnostic> problems) {
    if (configuration.file() != null) {
      problems.accept(
          ConfigurationProblem.CONFIGURATION_USED.at(
              Span.at(configuration.file(), 1, 1),
              "The values stated in this file go before all others."));
    }
    requireNonNull(pinning).diagnostics(program).forEach(problems);
    constants.diagnostics().forEach(problems);
    return Deployment.apply(
        configuration,
        Budgets.apply(configuration, requireNonNull(code), program, problems),
        problems);
  }

  /** What to extract with once more, if that would apply the configuration more truly. */
  public Optional<StatedValues> secondAttempt(Program program) {
    return constants.wasTooEager() || requireNonNull(pinning).wouldMatchMoreWith(program)
        ? Optional.of(new StatedValues(configuration, program, constants))
        : Optional.empty();
  }
}
