package rendez.cli.diff;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import rendez.solver.model.Span;

/** Lines of occam that went, and those that came in their place or elsewhere. */
record LineEdit(List<Hunk> hunks) implements Edit {
  /**
   * The lines of one version that differ from the other's.
   *
   * @param at the number of the first, or of the line that they would stand before
   */
  record Stretch(String file, int at, List<CodeLine> lines) {
    int end() {
      return lines.isEmpty() ? at : lines.get(lines.size() - 1).number() + 1;
    }

    List<String> meanings() {
      return lines.stream().map(CodeLine::meaning).toList();
    }

    /** Its lines that the other lacks. */
    List<CodeLine> beyond(Stretch other) {
      Set<String> known = Set.copyOf(other.meanings());
      return lines.stream().filter(line -> !known.contains(line.meaning())).toList();
    }
  }

  /** One place where the versions differ. */
  record Hunk(Stretch old, Stretch now) {}

  private Hunk shown() {
    return hunks.get(hunks.size() - 1);
  }

  @Override
  public Span span() {
    Stretch now = shown().now();
    return Stream.concat(now.beyond(shown().old()).stream(), now.lines().stream())
        .findFirst()
        .map(CodeLine::span)
        .orElse(Span.at(now.file(), now.at(), 1));
  }

  @Override
  public boolean isRemoval() {
    return hunks.size() == 1
        && shown().now().beyond(shown().old()).isEmpty()
        && !shown().old().beyond(shown().now()).isEmpty();
  }

  @Override
  public String what() {
    if (hunks.size() > 1) {
      return "moves this from " + hunks.get(0).old().lines().get(0).span().location();
    }
    List<CodeLine> went = shown().old().beyond(shown().now());
    List<CodeLine> came = shown().now().beyond(shown().old());
    if (went.isEmpty()) {
      return came.isEmpty() ? "changes the indentation of this" : "adds this";
    }
    CodeLine was = went.get(0);
    if (came.isEmpty() || !came.get(0).code().equals(was.code())) {
      return (came.isEmpty() ? "removes " : "replaces ")
          + SourceEdit.quote(was.code().isEmpty() ? was.notes() : was.code());
    }
    return SourceEdit.restated(was.notes(), came.get(0).notes());
  }

  /** Whether it adds or removes computing on lines where the model has only an estimate. */
  boolean isUntimed(Set<Span> timedBefore, Set<Span> timedAfter) {
    boolean removal = shown().now().lines().isEmpty();
    return (removal ? shown().old().lines() : shown().now().beyond(shown().old()))
        .stream()
            .filter(line -> line.mayCompute() && !line.notes().startsWith("time"))
            .anyMatch(
                line ->
                    (removal ? timedBefore : timedAfter)
                        .stream()
                            .noneMatch(
                                span ->
                                    span.file().equals(line.file())
                                        && span.line() == line.number()));
  }

  /** The new version without the edits if {@code undo}, and otherwise the base with them. */
  static Version swap(Version version, List<LineEdit> edits, boolean undo) {
    List<Hunk> lastFirst =
        edits.stream()
            .flatMap(edit -> edit.hunks.stream())
            .map(hunk -> undo ? new Hunk(hunk.now(), hunk.old()) : hunk)
            .sorted(
                Comparator.comparingInt((Hunk hunk) -> -hunk.old().at())
                    .thenComparingInt(hunk -> -hunk.now().at()))
            .toList();
    return version.withTexts(
        file -> {
          List<Hunk> own =
              lastFirst.stream().filter(hunk -> hunk.old().file().equals(file.name())).toList();
          return own.isEmpty() ? file.text() : apply(file.text(), own);
        });
  }

  private static String apply(String text, List<Hunk> lastFirst) {
    List<String> lines = new ArrayList<>(text.lines().toList());
    for (Hunk hunk : lastFirst) {
      List<String> place = lines.subList(hunk.old().at() - 1, hunk.old().end() - 1);
      place.clear();
      hunk.now().lines().forEach(line -> place.add(line.text()));
    }
    return String.join("\n", lines) + "\n";
  }
}
