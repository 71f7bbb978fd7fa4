package rendez.cli.init;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import rendez.cli.report.Report;
import rendez.extractor.Extractor;
import rendez.extractor.frontend.Extraction;
import rendez.extractor.frontend.Inputs;
import rendez.extractor.problem.ExtractionException;
import rendez.extractor.source.SourceTree;
import rendez.extractor.stated.CodeNames;
import rendez.extractor.stated.Stated;
import rendez.extractor.stated.Subject;
import rendez.extractor.timing.Annotation;
import rendez.extractor.timing.Estimates;
import rendez.extractor.timing.Landmark;
import rendez.extractor.unknown.Unknown;
import rendez.extractor.unknown.Unknowns;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Program;
import rendez.solver.model.Rows;
import rendez.solver.model.UnsolvableException;

/** Finds out what a source tree leaves unknown, and what matters most. */
public final class Survey {
  /** The callers that a library is tried with, on each subprogram. */
  private static final Annotation TRIAL_LOAD =
      new Annotation.Clients(2, Estimates.SLEEP.distribution());

  private static final int MOST_LOADED = 40;

  /**
   * What a library's users call once, by its name. Calling it again and again would show nothing.
   */
  private static final Pattern ONCE =
      Pattern.compile(
          "(?i).*\\.(start|init|setup|create|open|stop|shut|final|close|quit|destroy|free|terminate|abort|cancel)[^.]*");

  private final SourceTree tree;
  private final UnaryOperator<Program> placing;

  /** {@code placing} puts a program on its cores. */
  public Survey(SourceTree tree, UnaryOperator<Program> placing) {
    this.tree = tree;
    this.placing = placing;
  }

  public StarterFile of(Inputs given) throws ExtractionException {
    Extraction first = Extractor.extract(tree, given);
    CodeNames names = new CodeNames(Extractor.outline(tree, given));
    List<Unknown> loads = new ArrayList<>();
    Inputs inputs = given;
    for (Landmark entrance :
        isUnloadedLibrary(first)
            ? Unknowns.entrances(first.program(), names)
            : List.<Landmark>of()) {
      Stated load = new Stated(names.nameOf(entrance, Subject.LOAD), TRIAL_LOAD);
      if (loads.size() < MOST_LOADED && !ONCE.matcher(entrance.unit()).matches()) {
        loads.add(new Unknown(load, entrance.span(), List.of()));
        inputs = inputs.with(load);
      }
    }
    Inputs loaded = inputs;
    Program program =
        placing.apply((loads.isEmpty() ? first : Extractor.extract(tree, loaded)).program());
    List<Unknown> unknowns = Unknowns.of(program, names, given.configuration());
    List<String> remarks = new ArrayList<>();
    if (given.configuration().file() != null) {
      remarks.add(
          "What " + given.configuration().file() + " states was used, and is not repeated here.");
    }
    first.diagnostics().stream()
        .filter(found -> found.severity() == Diagnostic.Severity.ERROR)
        .findFirst()
        .ifPresent(
            error ->
                remarks.add(
                    "Part of the input is left out: see what \"rendez analyze\" says of "
                        + (error.span() == null ? error.id() : error.span().location())
                        + "."));
    List<Ranked> ranked;
    try {
      ranked =
          Ranking.of(
              program,
              unknowns,
              value -> placing.apply(Extractor.extract(tree, loaded.with(value)).program()),
              first.coverage().lines());
    } catch (UnsolvableException e) {
      remarks.add("The unknowns could not be ranked. " + e.getMessage());
      ranked = unknowns.stream().map(unknown -> new Ranked(unknown, null, Effect.NONE)).toList();
    }
    return new StarterFile(ranked, loads, remarks);
  }

  private static boolean isUnloadedLibrary(Extraction extraction) {
    return Report.isUnloadedLibrary(extraction.diagnostics(), Rows.tasks(extraction.program()));
  }
}
