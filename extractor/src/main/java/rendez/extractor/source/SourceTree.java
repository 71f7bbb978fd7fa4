package rendez.extractor.source;

import java.nio.file.Path;
import java.util.List;
import rendez.extractor.ExtractionException;
import rendez.solver.model.Diagnostic;

/**
 * The source files under some paths.
 *
 * @param diagnostics the files and directories that could not be read
 * @param mains the names of the files that a project file gives as mains
 */
public record SourceTree(List<SourceFile> files, List<String> mains, List<Diagnostic> diagnostics) {
  /** A tree that no project file describes. */
  public SourceTree(List<SourceFile> files, List<Diagnostic> diagnostics) {
    this(files, List.of(), diagnostics);
  }

  /**
   * Reads the given files, and the Ada files in the given directories, in order of name.
   *
   * @throws ExtractionException if a path does not exist, or there is no Ada file to read
   */
  public static SourceTree read(List<Path> paths) throws ExtractionException {
    return TreeReader.read(paths);
  }
}
