package rendez.extractor.stated;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import rendez.extractor.timing.Annotation;
import rendez.extractor.timing.Pin;
import rendez.extractor.timing.Pins;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Origin;
import rendez.solver.model.Program;
import rendez.solver.model.Step;
import rendez.solver.model.Steps;

/** Pins the times, probabilities, counts, instances and loads of a configuration to the code. */
final class Pinning {
  private record Placed(Stated stated, List<Pin> pins) {
    Set<List<Object>> places() {
      return pins.stream()
          .map(
              pin ->
                  List.<Object>of(
                      requireNonNull(Subject.of(pin.value())),
                      pin.span(),
                      String.valueOf(pin.object())))
          .collect(Collectors.toSet());
    }

    boolean isForAllObjects() {
      return pins.stream().allMatch(pin -> pin.object() == null);
    }
  }

  /** What is pinned last wins: a value for one object or place goes before a wider one. */
  private static final Comparator<Placed> WIDEST_FIRST =
      Comparator.comparing((Placed placed) -> placed.stated().place() == null)
          .thenComparing(placed -> !placed.isForAllObjects())
          .thenComparingInt(placed -> -placed.pins().size());

  private final CodeNames code;
  private final Pins pins;
  private final List<Placed> placed = new ArrayList<>();
  private final Map<Stated, Mismatch> unmatched = new LinkedHashMap<>();

  /** {@code seen} is an earlier extraction of the same sources, which gives further names. */
  Pinning(Configuration configuration, CodeNames code, @Nullable Program seen, Pins pins) {
    this.code = code;
    this.pins = pins;
    for (Stated stated : configuration.values()) {
      Subject subject = Subject.of(stated.value());
      if (stated.value() instanceof Annotation.Overhead overhead) {
        pins.add(overhead);
      } else if (subject != null && subject != Subject.BUDGET) {
        try {
          placed.add(new Placed(stated, find(stated, subject, seen)));
        } catch (Mismatch mismatch) {
          unmatched.put(stated, mismatch);
        }
      }
    }
    placed.sort(WIDEST_FIRST);
    placed.forEach(value -> value.pins().forEach(pins::add));
  }

  /** Whether the names of this program's rows would match a value that nothing has matched. */
  boolean wouldMatchMoreWith(Program program) {
    return unmatched.entrySet().stream()
        .anyMatch(miss -> !miss.getValue().isAmbiguity() && isReportName(miss.getKey(), program));
  }

  /** To be asked once the program has been extracted. */
  List<Diagnostic> diagnostics(Program program) {
    List<Diagnostic> found = new ArrayList<>();
    unmatched.forEach(
        (stated, mismatch) -> found.add(nearer(stated, mismatch, program).about(stated)));
    Map<Set<List<Object>>, Stated> earlier = new HashMap<>();
    for (Placed value : placed) {
      Stated stated = value.stated();
      Stated replaced = earlier.put(value.places(), stated);
      if (replaced != null && stated.place() != null) {
        found.add(unused(replaced, "line " + stated.place().line() + " names the same thing."));
      }
      if (value.pins().stream().noneMatch(pins::isClaimed)) {
        found.add(
            unused(
                stated,
                "the program does not reach "
                    + value.pins().get(0).span().location()
                    + ", or what stands there is no "
                    + requireNonNull(Subject.of(stated.value())).description()
                    + "."));
      } else if (stated.value() instanceof Annotation.Duration time) {
        nested(value, time, program).ifPresent(found::add);
      }
    }
    return found;
  }

  /** The user may have misspelt a name from a report, not one from the text. */
  private Mismatch nearer(Stated stated, Mismatch inText, Program program) {
    try {
      byReportName(stated, program);
      return inText;
    } catch (Mismatch inReport) {
      return Address.of(stated.name()) instanceof Address.Whole
              && inReport.distance() < inText.distance()
          ? inReport
          : inText;
    }
  }

  private static Diagnostic unused(Stated stated, String reason) {
    return new Mismatch(ConfigurationProblem.UNUSED_VALUE, "has no effect: " + reason)
        .about(stated);
  }

  private static Optional<Diagnostic> nested(
      Placed value, Annotation.Duration time, Program program) {
    Set<String> inside = new TreeSet<>();
    Steps.forEach(
        program,
        step -> {
          if (step instanceof Step.Compute compute
              && compute.time().origin() == Origin.ANNOTATION
              && !compute.time().equals(time.time())
              && value.pins().stream()
                  .map(Pin::span)
                  .anyMatch(
                      span ->
                          span.contains(step.span().start())
                              && span.line() != step.span().line())) {
            inside.add(step.span().location());
          }
        });
    return inside.stream()
        .findFirst()
        .map(
            first ->
                new Mismatch(
                        ConfigurationProblem.NESTED_TIME,
                        "holds another stated time, at " + first + ", which is added to its own.")
                    .about(value.stated()));
  }

  private List<Pin> find(Stated stated, Subject subject, @Nullable Program seen) throws Mismatch {
    try {
      return code.find(Address.of(stated.name()), subject).stream()
          .map(landmark -> new Pin(landmark.span(), stated.value(), null))
          .toList();
    } catch (Mismatch mismatch) {
      if (seen == null || mismatch.isAmbiguity() || !isReportName(stated, seen)) {
        throw mismatch;
      }
      return byReportName(stated, seen);
    }
  }

  private boolean isReportName(Stated stated, Program program) {
    try {
      return !byReportName(stated, program).isEmpty();
    } catch (Mismatch mismatch) {
      return mismatch.isAmbiguity();
    }
  }

  /**
   * An object of a named type, or of a generic instance, has entries that the text does not name.
   */
  private List<Pin> byReportName(Stated stated, Program program) throws Mismatch {
    Subject subject = requireNonNull(Subject.of(stated.value()));
    ReportNames names = new ReportNames(program);
    Set<Pin> found = new LinkedHashSet<>();
    if (subject == Subject.INSTANCES) {
      List<ReportNames.Row> rows =
          names.rows(actor -> true).find(stated.name(), subject.description());
      rows.forEach(row -> found.add(new Pin(row.span(), stated.value(), null)));
      if (found.size() > 1) {
        throw Mismatch.several(found.stream().map(pin -> pin.span().location()).toList());
      }
    } else if (subject == Subject.TIME || subject == Subject.LOAD) {
      for (ReportNames.Served served : names.entries().find(stated.name(), subject.description())) {
        code.around(served.span(), Subject.LOAD).stream()
            .flatMap(declaration -> code.views(declaration, subject).stream())
            .forEach(view -> found.add(new Pin(view.span(), stated.value(), served.actor())));
      }
    }
    return List.copyOf(found);
  }
}
