package rendez.extractor.source;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import rendez.extractor.problem.ExtractionException;
import rendez.solver.model.Diagnostic;

/**
 * The source files under some paths.
 *
 * @param diagnostics what could not be read, and how the files were chosen
 * @param mains the names of the files that a project file gives as mains
 * @param limits what the tree was read under, and is to be extracted under
 */
public record SourceTree(
    List<SourceFile> files,
    List<String> mains,
    List<Diagnostic> diagnostics,
    Layout layout,
    InputLimits limits) {
  /** A tree that no project file describes. */
  public SourceTree(List<SourceFile> files, List<Diagnostic> diagnostics) {
    this(files, List.of(), diagnostics, Layout.NONE, InputLimits.DEFAULT);
  }

  public SourceTree withFiles(List<SourceFile> others) {
    return new SourceTree(others, mains, diagnostics, layout, limits);
  }

  /** The same, with one more diagnostic. */
  public SourceTree with(Diagnostic diagnostic) {
    List<Diagnostic> all = Stream.concat(diagnostics.stream(), Stream.of(diagnostic)).toList();
    return new SourceTree(files, mains, all, layout, limits);
  }

  /** The same, with the absolute directories in which occam includes are looked for too. */
  public SourceTree withIncludes(List<Path> includes) {
    return new SourceTree(
        files,
        mains,
        diagnostics,
        new Layout(layout.root(), layout.starts(), layout.projects(), includes),
        limits);
  }

  /** The same, with the files of one language alone. */
  public SourceTree only(Language language) {
    return withFiles(files.stream().filter(file -> Language.of(file) == language).toList());
  }

  /**
   * Reads the given files, and the sources in the given directories apart from build output. They
   * come in order of name, except that of alternatives the one for Linux is first.
   *
   * @throws ExtractionException if a path does not exist, or there is no source file to read
   */
  public static SourceTree read(List<Path> paths) throws ExtractionException {
    TreeReader reader = new TreeReader(paths, InputLimits.DEFAULT);
    reader.addSources(reader.starts());
    return reader.tree(List.of(), List.of(), Layout.ProjectFiles.NONE);
  }
}
