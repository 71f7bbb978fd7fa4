package rendez.extractor.stated;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import rendez.extractor.imports.Recording;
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

  private final List<Recording> tables;
  private @Nullable TableTimes tableTimes;

  public StatedValues(Configuration configuration) {
    this(configuration, List.of());
  }

  /** With the times of CSV tables too, for a language that no other profiler knows. */
  public StatedValues(Configuration configuration, List<Recording> tables) {
    this(configuration, tables, null, null);
  }

  private StatedValues(
      Configuration configuration,
      List<Recording> tables,
      @Nullable Program seen,
      @Nullable Constants earlier) {
    this.tables = tables;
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
      tableTimes = new TableTimes(tables, code, pins.measured());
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
    requireNonNull(tableTimes).diagnostics(program).forEach(problems);
    return StatedLinks.deploy(
        configuration,
        Budgets.apply(configuration, requireNonNull(code), program, problems),
        problems);
  }

  /** What to extract with once more, if that would apply the configuration more truly. */
  public Optional<StatedValues> secondAttempt(Program program) {
    return constants.wasTooEager() || requireNonNull(pinning).wouldMatchMoreWith(program)
        ? Optional.of(new StatedValues(configuration, tables, program, constants))
        : Optional.empty();
  }
}
