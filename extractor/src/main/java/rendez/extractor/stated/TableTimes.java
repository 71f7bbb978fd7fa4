package rendez.extractor.stated;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import rendez.extractor.imports.ImportDiagnostic;
import rendez.extractor.imports.Recording;
import rendez.extractor.imports.Spot;
import rendez.extractor.timing.Annotation;
import rendez.extractor.timing.Landmark;
import rendez.extractor.timing.Pin;
import rendez.extractor.timing.Pins;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Distribution;
import rendez.solver.model.Origin;
import rendez.solver.model.Program;
import rendez.solver.model.Span;
import rendez.solver.model.Step;
import rendez.solver.model.Steps;

/** Pins the times of CSV tables to the code that their rows name. */
final class TableTimes {
  private final List<Recording> tables;
  private final Pins pins;
  private final Map<Pin, Recording.Stated> firstRows = new LinkedHashMap<>();
  private final List<Diagnostic> faults = new ArrayList<>();

  TableTimes(List<Recording> tables, CodeNames code, Pins pins) {
    this.tables = tables;
    this.pins = pins;
    Map<Span, List<Recording.Stated>> rows = new LinkedHashMap<>();
    for (Recording table : tables) {
      for (Recording.Stated row : table.stated()) {
        find(row, code)
            .forEach(
                found -> rows.computeIfAbsent(found.span(), key -> new ArrayList<>()).add(row));
      }
    }
    rows.forEach(
        (span, same) -> {
          Distribution mean = new Distribution.Constant(mean(same));
          Pin pin = new Pin(span, new Annotation.Duration(mean, Origin.PROFILE), null);
          pins.add(pin);
          firstRows.put(pin, same.get(0));
        });
  }

  /** To be asked once the program has been extracted. */
  List<Diagnostic> diagnostics(Program program) {
    List<Diagnostic> found = new ArrayList<>();
    Set<Recording.Stated> used = new HashSet<>();
    firstRows.keySet().stream().filter(pins::isClaimed).map(firstRows::get).forEach(used::add);
    for (Recording table : tables) {
      long count = table.stated().stream().filter(used::contains).count();
      found.add(
          table.stated().isEmpty()
              ? ImportDiagnostic.PROFILE_ROW_UNMATCHED.at(
                  null,
                  table.title()
                      + " is not used. For occam, give a CSV table with the time of one execution,"
                      + " or with a total and a count.")
              : ImportDiagnostic.PROFILE_IMPORTED.at(
                  null, table.title() + " gave " + count + (count == 1 ? " time." : " times.")));
    }
    found.addAll(faults);
    firstRows.values().stream()
        .filter(row -> runsForEver(row.spot().symbol(), program))
        .map(
            row ->
                fault(
                    row,
                    "is a process that loops, so its time counts only once. Name a PROC that it calls, or a line."))
        .forEach(found::add);
    firstRows.values().stream()
        .filter(row -> !used.contains(row))
        .forEach(row -> found.add(fault(row, "names nothing that the program runs.")));
    return found;
  }

  private List<Landmark> find(Recording.Stated row, CodeNames code) {
    Spot spot = row.spot();
    try {
      String name = spot.line() > 0 ? spot.file() + ":" + spot.line() : spot.symbol();
      List<Landmark> found = code.find(Address.of(name), Subject.TIME);
      if (found.stream().noneMatch(landmark -> landmark.kind() == Landmark.Kind.DELAY)) {
        return found;
      }
      faults.add(fault(row, "waits for a timer, and a table gives processor time. Annotate it."));
    } catch (Mismatch mismatch) {
      faults.add(fault(row, requireNonNull(mismatch.getMessage())));
    }
    return List.of();
  }

  private static boolean runsForEver(String type, Program program) {
    return program.actors().stream()
        .filter(actor -> actor.type().equals(type))
        .flatMap(actor -> Steps.bodies(actor).stream().flatMap(List::stream))
        .anyMatch(TableTimes::isEndless);
  }

  private static boolean isEndless(Step step) {
    return step instanceof Step.Loop loop
        ? loop.count() == null
        : step instanceof Step.Block block && block.body().stream().anyMatch(TableTimes::isEndless);
  }

  private static double mean(List<Recording.Stated> rows) {
    return rows.stream().mapToDouble(row -> row.seconds() * row.executions()).sum()
        / rows.stream().mapToDouble(Recording.Stated::executions).sum();
  }

  private static Diagnostic fault(Recording.Stated row, String predicate) {
    return ImportDiagnostic.PROFILE_ROW_UNMATCHED.at(
        null, row.row() + ": '" + row.spot().label() + "' " + predicate);
  }
}
