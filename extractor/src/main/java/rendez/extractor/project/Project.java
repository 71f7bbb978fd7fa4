package rendez.extractor.project;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rendez.extractor.project.parse.ProjectSyntax;

/** A project file and what it declares under one scenario. The loader fills it in. */
final class Project {
  final Path file;
  final ProjectSyntax syntax;
  final Scope top = new Scope();
  final Map<String, Scope> packages = new HashMap<>();
  final List<Project> imports = new ArrayList<>();
  final List<Project> aggregated = new ArrayList<>();
  @Nullable Project extended;

  Project(Path file, ProjectSyntax syntax) {
    this.file = file;
    this.syntax = syntax;
  }

  Path directory() {
    return requireNonNull(file.getParent());
  }

  boolean is(String qualifier) {
    return syntax.qualifiers().contains(qualifier);
  }

  /** This project, the one it extends, and so on. */
  List<Project> lineage() {
    return Stream.iterate(this, Objects::nonNull, project -> project.extended).toList();
  }

  /** A package, which is inherited if it is not declared. */
  Scope section(String name) {
    return lineage().stream()
        .flatMap(project -> Stream.ofNullable(project.packages.get(name)))
        .findFirst()
        .orElseGet(Scope::new);
  }

  /** An attribute that an extending project inherits. */
  Optional<Value> inherited(String attribute) {
    return lineage().stream().flatMap(project -> project.top.get(attribute).stream()).findFirst();
  }

  /** This project and all that it depends on, the nearest first. */
  List<Project> closure() {
    List<Project> found = new ArrayList<>(List.of(this));
    for (int i = 0; i < found.size(); i++) {
      Project next = found.get(i);
      Stream.of(next.lineage(), next.aggregated, next.imports)
          .flatMap(List::stream)
          .filter(project -> !found.contains(project))
          .forEachOrdered(found::add);
    }
    return found;
  }
}
