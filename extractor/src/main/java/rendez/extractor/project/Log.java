package rendez.extractor.project;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import rendez.extractor.project.parse.MalformedException;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Span;

/** The diagnostics of reading projects, each once. */
final class Log {
  private final Function<Path, String> names;
  private final Set<Diagnostic> diagnostics = new LinkedHashSet<>();

  Log(Function<Path, String> names) {
    this.names = names;
  }

  String name(Path path) {
    return names.apply(path);
  }

  void add(ProjectDiagnostic kind, String message) {
    diagnostics.add(kind.at(null, message));
  }

  void add(ProjectDiagnostic kind, Path file, int line, String message) {
    diagnostics.add(kind.at(Span.at(name(file), line, 1), message));
  }

  void unusable(Path file, MalformedException failure) {
    add(
        ProjectDiagnostic.UNUSABLE_PROJECT,
        file,
        failure.line(),
        name(file) + " is not used: " + failure.getMessage() + ".");
  }

  List<Diagnostic> diagnostics() {
    return List.copyOf(diagnostics);
  }
}
