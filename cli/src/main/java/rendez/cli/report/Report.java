package rendez.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rendez.extractor.frontend.Coverage;
import rendez.extractor.frontend.Extraction;
import rendez.extractor.problem.ExtractionProblem;
import rendez.extractor.profile.ProfileFit;
import rendez.solver.Durations;
import rendez.solver.model.CallSite;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.LinkLoad;
import rendez.solver.model.Prediction;
import rendez.solver.model.Program;
import rendez.solver.model.TaskRow;
import rendez.solver.simulate.SimulationDiagnostic;

/**
 * A prediction with what is known of its input.
 *
 * @param coverage null for a model that did not come from sources
 * @param remarks the diagnostics of the stages before solving
 * @param seconds whether times are seconds, and not the unnamed unit of an LQN file
 */
public record Report(
    Prediction prediction,
    @Nullable Coverage coverage,
    List<Diagnostic> remarks,
    boolean seconds,
    @Nullable ProfileFit profile) {

  /** The report on sources, whose program was solved as {@code placed} on processors. */
  public static Report of(Prediction prediction, Extraction extraction, Program placed) {
    ProfileFit fit = extraction.profile();
    List<Diagnostic> remarks = new ArrayList<>(extraction.diagnostics());
    if (fit != null) {
      remarks.addAll(fit.disagreements(placed, prediction));
    }
    return new Report(prediction, extraction.coverage(), remarks, true, fit);
  }

  public Report withLinks(List<LinkLoad> links) {
    return new Report(prediction.withLinks(links), coverage, remarks, seconds, profile);
  }

  public Report with(List<Diagnostic> more) {
    return new Report(
        prediction,
        coverage,
        Stream.concat(remarks.stream(), more.stream()).toList(),
        seconds,
        profile);
  }

  /** What a profile saw of a call, if any did. */
  public ProfileFit.@Nullable Seen measured(CallSite site) {
    return profile == null ? null : profile.calls().get(site);
  }

  /** A time in the model's unit. */
  public String time(double time) {
    return seconds ? Durations.format(time) : Durations.digits(time);
  }

  public Vocabulary words() {
    return Vocabulary.of(prediction);
  }

  boolean isLibrary() {
    return isLibrary(remarks);
  }

  private static boolean isLibrary(List<Diagnostic> remarks) {
    return remarks.stream().anyMatch(remark -> remark.id().equals(ExtractionProblem.NO_MAIN.id()));
  }

  /** Whether it is a library that no annotation or interrupt gives a load. */
  public boolean isUnloadedLibrary() {
    return isUnloadedLibrary(
        remarks, prediction.tasks().stream().map(Prediction.Task::row).toList());
  }

  /** The same for a program that has not been solved. */
  public static boolean isUnloadedLibrary(List<Diagnostic> remarks, List<TaskRow> rows) {
    return isLibrary(remarks)
        && rows.stream().filter(row -> row.kind() == TaskRow.Kind.ENVIRONMENT).count() == 1;
  }

  /** The configuration file that the model was made with. */
  public Optional<String> configuration() {
    return SourceText.configuration(remarks);
  }

  /** The first sure deadlock that the simulation ran into. */
  public Optional<Diagnostic> deadlock() {
    return prediction.diagnostics().stream()
        .filter(found -> found.id().equals(SimulationDiagnostic.DEADLOCK.id()))
        .findFirst();
  }

  public List<Diagnostic> diagnostics() {
    return Stream.concat(remarks.stream(), prediction.diagnostics().stream()).distinct().toList();
  }
}
