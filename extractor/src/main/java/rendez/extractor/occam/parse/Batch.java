package rendez.extractor.occam.parse;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import rendez.extractor.occam.parse.OccamFileParser.Result;
import rendez.extractor.occam.syntax.OccamFile;
import rendez.extractor.source.EachFile;
import rendez.extractor.source.Language;
import rendez.extractor.source.SourceFile;
import rendez.solver.model.Diagnostic;

/**
 * Parses some files. Each file along a chain of includes that is past a limit would meet that limit
 * again, at great cost, so those are left out with the file that led to them.
 */
final class Batch {
  private final Includes includes;
  private final Map<String, String> defines;

  Batch(Includes includes, Map<String, String> defines) {
    this.includes = includes;
    this.defines = defines;
  }

  /** The results, in the order of the files. */
  List<Result> parse(List<SourceFile> files) {
    AtomicBoolean pastLimit = new AtomicBoolean();
    List<Result> results =
        EachFile.parse(
            files,
            file -> {
              Result result = pastLimit.get() ? unread(file) : parse(file);
              pastLimit.compareAndSet(false, !result.pastLimit().isEmpty());
              return result;
            },
            Batch::failed);
    return pastLimit.get() ? inTurn(files) : results;
  }

  /** Programs first, and in one thread, so that the same files are left out in every run. */
  private List<Result> inTurn(List<SourceFile> files) {
    Set<String> leftOut = new HashSet<>();
    Map<String, Result> results = new HashMap<>();
    for (SourceFile file :
        files.stream()
            .sorted(Comparator.comparing(one -> !Language.isOccamProgram(one.name())))
            .toList()) {
      Result result =
          leftOut.contains(file.name())
              ? unread(file)
              : EachFile.parse(List.of(file), this::parse, Batch::failed).get(0);
      leftOut.addAll(result.pastLimit());
      results.put(file.name(), result);
    }
    return files.stream().map(file -> requireNonNull(results.get(file.name()))).toList();
  }

  private Result parse(SourceFile file) {
    return new OccamFileParser(file, includes, defines).parse();
  }

  private static Result unread(SourceFile file) {
    return empty(file, List.of());
  }

  private static Result failed(SourceFile file, Diagnostic fault) {
    return empty(file, List.of(fault));
  }

  private static Result empty(SourceFile file, List<Diagnostic> faults) {
    int lines = (int) file.text().lines().count();
    return new Result(
        new OccamFile(
            file.name(), lines, false, List.of(), List.of(), List.of(), List.of(), faults),
        List.of(),
        List.of());
  }
}
