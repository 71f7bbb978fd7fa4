package rendez.cli.diff;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import rendez.cli.report.Page;
import rendez.extractor.imports.ImportDiagnostic;
import rendez.extractor.problem.ExtractionProblem;
import rendez.extractor.profile.ProfileDiagnostic;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Origin;
import rendez.solver.model.Pause;
import rendez.solver.model.Program;
import rendez.solver.model.Span;
import rendez.solver.model.Step;
import rendez.solver.model.Steps;

/** The reasons why a comparison may have missed a change. */
final class Doubts {
  private static final int PLACES_NAMED = 3;
  private static final Set<String> STALE =
      Set.of(ProfileDiagnostic.PROFILE_STALE.id(), ImportDiagnostic.PROFILE_LINES_MOVED.id());
  private static final Set<String> UNSEEN =
      Set.of(
          ExtractionProblem.UNRESOLVED_CALL.id(),
          ExtractionProblem.NOT_MODELLED.id(),
          ExtractionProblem.MISSING_BODY.id(),
          ExtractionProblem.UNUSED_ANNOTATION.id());

  private Doubts() {}

  /** Of edited statements whose time the model does not take from the user or a profile. */
  static List<String> untimed(List<Edit> edits, Program base, Program head) {
    NavigableMap<Span, Step> before = timed(base);
    NavigableMap<Span, Step> after = timed(head);
    List<Span> places = new ArrayList<>();
    for (Edit edit : edits) {
      if (edit instanceof SourceEdit source) {
        Phrase phrase = source.phrase();
        Span span = phrase.span();
        Span next =
            (source.added().isEmpty() ? before : after)
                .ceilingKey(Span.at(span.file(), span.line(), span.column()));
        boolean timed =
            next != null
                && next.compareTo(Span.at(span.file(), span.endLine(), span.endColumn())) <= 0;
        if (phrase.mayCompute() && !timed && !phrase.notes().startsWith("time")) {
          places.add(edit.span());
        }
      } else if (edit instanceof LineEdit lines
          && lines.isUntimed(before.keySet(), after.keySet())) {
        places.add(edit.span());
      }
    }
    return places.isEmpty()
        ? List.of()
        : List.of(
            "The code edited at "
                + list(places)
                + " has no stated or measured time of its own, only an estimate, so its real effect"
                + " may be larger. Add '-- rendez: time ...' or profile it.");
  }

  /** The steps whose time is more than an estimate of computing. */
  private static NavigableMap<Span, Step> timed(Program program) {
    NavigableMap<Span, Step> steps = new TreeMap<>();
    Steps.forEach(
        program,
        step -> {
          if (step instanceof Step.Compute compute
              ? compute.time().origin() != Origin.ESTIMATE
              : !(step instanceof Step.Invoke || step instanceof Step.Assign)
                  && !(step instanceof Step.Sleep sleep
                      && sleep.pause() instanceof Pause.For
                      && sleep.pause().estimate() != null)) {
            steps.put(step.span(), step);
          }
        });
    return steps;
  }

  /** Of stale profiles, and of what is not understood now and was before. */
  static List<String> remarks(List<Diagnostic> base, List<Diagnostic> head, boolean edited) {
    List<String> doubts = new ArrayList<>();
    List<Span> stale =
        Stream.concat(head.stream(), base.stream())
            .filter(found -> STALE.contains(found.id()))
            .flatMap(found -> Stream.ofNullable(found.span()))
            .toList();
    if (edited && !stale.isEmpty()) {
      doubts.add(
          "The profile is of another version of the code at "
              + list(stale)
              + ", and gives both sides the same time. Profile again, or state the time.");
    }
    Pairing<Diagnostic> pairing = new Pairing<>(base, head);
    pairing.by(found -> List.of(found.id(), found.message()));
    pairing.by(Diagnostic::id);
    Set<String> said = new HashSet<>();
    for (Diagnostic found : pairing.added()) {
      if ((found.severity() == Diagnostic.Severity.ERROR || UNSEEN.contains(found.id()))
          && said.add(found.id())) {
        doubts.add(
            (found.span() == null ? "" : found.span().location() + ": ")
                + found.message().lines().findFirst().orElse(""));
      }
    }
    return doubts;
  }

  static List<String> noise(Contrast contrast) {
    long unsure = Math.max(contrast.hiddenInNoise(), contrast.nearGate());
    return unsure == 0
        ? List.of()
        : List.of(
            "The simulation is too short to be sure of "
                + Page.count(unsure, "call")
                + ". Raise --max-calls and lower --precision.");
  }

  private static String list(List<Span> spans) {
    List<String> places = spans.stream().map(Span::location).distinct().toList();
    return String.join(", ", places.subList(0, Math.min(PLACES_NAMED, places.size())))
        + (places.size() > PLACES_NAMED ? " and " + (places.size() - PLACES_NAMED) + " more" : "");
  }
}
