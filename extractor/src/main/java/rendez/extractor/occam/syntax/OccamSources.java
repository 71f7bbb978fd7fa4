package rendez.extractor.occam.syntax;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import rendez.extractor.source.Language;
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

  /** The occam files outside the tree that any of them includes, in the order of their names. */
  public List<SourceFile> included() {
    Set<String> names = new TreeSet<>();
    all().forEach(file -> names.addAll(file.includes()));
    files.forEach(file -> names.remove(file.name()));
    return names.stream()
        .map(name -> requireNonNull(texts.get(name)))
        .filter(file -> Language.of(file) == Language.OCCAM)
        .toList();
  }

  /** What is wrong in any file, each thing once. */
  public List<Diagnostic> diagnostics() {
    return all().flatMap(file -> file.diagnostics().stream()).distinct().toList();
  }
}
