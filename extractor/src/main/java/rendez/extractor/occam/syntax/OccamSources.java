package rendez.extractor.occam.syntax;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import rendez.extractor.source.SourceFile;
import rendez.solver.model.Diagnostic;

/**
 * The occam of a source tree.
 *
 * @param files the tree's occam files, in its order
 * @param libraries the files outside it that a {@link Specification.Use} names
 * @param texts every file that was read, included ones too, by name
 */
public record OccamSources(
    List<OccamFile> files, List<OccamFile> libraries, Map<String, SourceFile> texts) {
  /** The file or library of this name. */
  public Optional<OccamFile> file(String name) {
    return all().filter(file -> file.name().equals(name)).findFirst();
  }

  /** The files and then the libraries. */
  public Stream<OccamFile> all() {
    return Stream.concat(files.stream(), libraries.stream());
  }

  /** What is wrong in any file, each thing once. */
  public List<Diagnostic> diagnostics() {
    return all().flatMap(file -> file.diagnostics().stream()).distinct().toList();
  }
}
