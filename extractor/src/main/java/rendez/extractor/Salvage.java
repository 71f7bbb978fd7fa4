package rendez.extractor;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import rendez.extractor.frontend.Coverage;
import rendez.extractor.frontend.Extraction;
import rendez.extractor.problem.ExtractionException;
import rendez.extractor.source.FileFault;
import rendez.extractor.source.SourceFile;
import rendez.extractor.source.SourceTree;
import rendez.extractor.source.TooManyInstances;
import rendez.solver.model.Diagnostic;

/** Extracts what it can of a tree: a file that brings out a fault is left out, with an error. */
final class Salvage {
  /** Each costs an extraction, and so many are no longer the fault of single files. */
  private static final int MOST_LEFT_OUT = 20;

  /** One try at a tree. */
  interface Attempt<T> {
    T on(SourceTree tree) throws ExtractionException;
  }

  private final List<Diagnostic> faults = new ArrayList<>();

  static Extraction extract(SourceTree tree, Attempt<Extraction> attempt)
      throws ExtractionException {
    Salvage salvage = new Salvage();
    Extraction rest =
        salvage.run(
            tree,
            part -> {
              Extraction extraction = attempt.on(part);
              TooManyInstances.check(extraction.program(), tree.limits());
              return extraction;
            });
    Coverage read = rest.coverage();
    return new Extraction(
        rest.program(),
        new Coverage(
            read.files(),
            read.filesParsed() - salvage.faults.size(),
            read.lines(),
            read.calls(),
            read.callsResolved()),
        rest.diagnostics(),
        rest.profile(),
        rest.facts());
  }

  <T> T run(SourceTree whole, Attempt<T> attempt) throws ExtractionException {
    SourceTree tree = whole;
    while (true) {
      try {
        return attempt.on(tree);
      } catch (FileFault fault) {
        tree = without(tree, fault);
      } catch (TooManyInstances | ExtractionException refusal) {
        throw refusal(String.valueOf(refusal.getMessage()));
      }
    }
  }

  /** The file stays as an empty one, so that no include finds it on the disk again. */
  private SourceTree without(SourceTree tree, FileFault fault) throws ExtractionException {
    Set<String> left =
        tree.files().stream()
            .filter(file -> !file.text().isEmpty())
            .map(SourceFile::name)
            .collect(Collectors.toSet());
    Diagnostic error = fault.blame(left).orElseThrow(() -> fault);
    faults.add(error);
    if (left.size() == 1) {
      throw refusal("No file is left to analyse.");
    } else if (faults.size() > MOST_LEFT_OUT) {
      throw refusal("That is too many files to leave out.");
    }
    String name = requireNonNull(error.span()).file();
    return tree.with(error)
        .withFiles(
            tree.files().stream()
                .map(file -> file.name().equals(name) ? new SourceFile(name, "") : file)
                .toList());
  }

  private ExtractionException refusal(String last) {
    return new ExtractionException(
        faults.stream()
                .map(ExtractionException::quote)
                .filter(fault -> !last.contains(fault))
                .map(fault -> fault + "\n")
                .collect(Collectors.joining())
            + last);
  }
}
