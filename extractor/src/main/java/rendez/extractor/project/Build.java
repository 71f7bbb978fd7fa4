package rendez.extractor.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import rendez.extractor.source.FileNames;
import rendez.extractor.source.InputLimits;
import rendez.extractor.source.Layout;

/** What building some root projects would compile. */
final class Build {
  private static final String DEFINE = "-gnateD";

  private final List<Project> roots;
  private final Set<Project> projects = new LinkedHashSet<>();
  private final ProjectSources sources;

  /** The roots are those of the candidates that are not abstract and that no other depends on. */
  Build(List<Project> candidates, Log log, InputLimits limits) {
    List<Project> concrete =
        candidates.stream().filter(project -> !project.is("abstract")).toList();
    roots =
        concrete.stream()
            .filter(project -> concrete.stream().noneMatch(other -> isAbove(other, project)))
            .toList();
    roots.forEach(root -> projects.addAll(root.closure()));
    sources = new ProjectSources(log, limits);
  }

  private static boolean isAbove(Project upper, Project lower) {
    return upper.closure().contains(lower) && !lower.closure().contains(upper);
  }

  List<Project> roots() {
    return roots;
  }

  /** The roots and all that they depend on. */
  Set<Project> projects() {
    return projects;
  }

  /** Each Ada file, with its preprocessor symbols. */
  Map<Path, Map<String, String>> files() {
    Map<Path, Map<String, String>> files = new LinkedHashMap<>();
    for (Project project : projects) {
      if (projects.stream().noneMatch(other -> project.equals(other.extended))) {
        sources
            .of(project)
            .values()
            .forEach(file -> files.putIfAbsent(file, symbols(project, file)));
      }
    }
    return files;
  }

  Layout.ProjectFiles projectFiles() {
    Map<Path, Path> owners = new HashMap<>();
    for (Project project : projects) {
      sources
          .of(project)
          .values()
          .forEach(file -> owners.putIfAbsent(file.normalize(), project.file.normalize()));
    }
    return new Layout.ProjectFiles(
        roots.stream().map(project -> project.file.normalize()).toList(),
        projects.stream().map(project -> project.file.normalize()).toList(),
        owners);
  }

  /** The mains of the roots and of what they aggregate; for one that has none, the executables. */
  List<Path> mains(List<String> executables) {
    return projects.stream()
        .filter(
            project ->
                roots.contains(project)
                    || projects.stream().anyMatch(other -> other.aggregated.contains(project)))
        .flatMap(project -> sources.mains(project, executables).stream())
        .toList();
  }

  /** The files of configuration pragmas. */
  List<Path> pragmaFiles() {
    List<Path> files = new ArrayList<>();
    for (Project root : roots) {
      sources
          .file(root, root.section("builder"), "global_configuration_pragmas")
          .or(() -> Disk.find(root.directory(), FileNames.CONFIGURATION_PRAGMAS))
          .ifPresent(files::add);
    }
    for (Project project : projects) {
      sources
          .file(project, project.section("compiler"), "local_configuration_pragmas")
          .ifPresent(files::add);
    }
    return files;
  }

  private Map<String, String> symbols(Project project, Path file) {
    Scope compiler = project.section("compiler");
    Optional<Value> own =
        compiler
            .get("switches", FileNames.name(file))
            .or(() -> compiler.get("switches", "ada"))
            .or(() -> compiler.get("switches", "others"))
            .or(() -> compiler.get("default_switches", "ada"));
    Stream<Value> global =
        roots.stream()
            .flatMap(
                root -> root.section("builder").get("global_compilation_switches", "ada").stream());
    Map<String, String> symbols = new TreeMap<>();
    Stream.concat(global, own.stream())
        .flatMap(switches -> switches.items().stream())
        .filter(option -> option.startsWith(DEFINE))
        .map(option -> option.substring(DEFINE.length()).split("=", 2))
        .forEach(pair -> symbols.put(pair[0], pair.length > 1 ? pair[1] : "True"));
    return symbols;
  }
}
