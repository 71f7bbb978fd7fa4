package rendez.extractor.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Span;

/** Parses files on all cores, so that a fault in rendez costs only the file that brings it out. */
public final class EachFile {
  private EachFile() {}

  /**
   * The results, in the order of the files.
   *
   * @param leftOut the result for a file that {@code parser} fails on, with the reason
   */
  public static <R> List<R> parse(
      List<SourceFile> files,
      Function<SourceFile, R> parser,
      BiFunction<SourceFile, Diagnostic, R> leftOut) {
    List<Optional<R>> first = files.parallelStream().map(file -> attempt(file, parser)).toList();
    List<R> results = new ArrayList<>();
    for (int i = 0; i < files.size(); i++) {
      SourceFile file = files.get(i);
      try {
        // The stacks of the pool may be small, so the caller's has the last word.
        results.add(first.get(i).orElseGet(() -> parser.apply(file)));
      } catch (RuntimeException | StackOverflowError fault) {
        results.add(leftOut.apply(file, FileFault.internal(Span.at(file.name(), 1, 1), fault)));
      }
    }
    return List.copyOf(results);
  }

  private static <R> Optional<R> attempt(SourceFile file, Function<SourceFile, R> parser) {
    try {
      return Optional.of(parser.apply(file));
    } catch (RuntimeException | StackOverflowError fault) {
      return Optional.empty();
    }
  }
}
