package rendez.extractor.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import rendez.extractor.project.parse.MalformedException;
import rendez.extractor.source.FileNames;
import rendez.extractor.source.InputLimits;

/** Lists the Ada files of evaluated projects. */
final class ProjectSources {
  private final Log log;
  private final InputLimits limits;

  ProjectSources(Log log, InputLimits limits) {
    this.limits = limits;
    this.log = log;
  }

  /** The project's own files, and those that it inherits and neither replaces nor excludes. */
  Map<Naming.Part, Path> of(Project project) {
    Map<Naming.Part, Path> sources = new LinkedHashMap<>();
    Optional<Set<String>> listed = names(project, "source_files", "source_list_file");
    Set<String> excluded =
        names(project, "excluded_source_files", "excluded_source_list_file").orElse(Set.of());
    Naming naming = new Naming(project.section("naming"));
    for (Path directory : directories(project)) {
      for (Path file : Disk.files(directory)) {
        String name = FileNames.name(file);
        if (listed.map(names -> names.contains(name)).orElse(true)) {
          naming
              .partIn(name)
              .filter(part -> !naming.mayBeVersionOfAnother(part) || declares(file, part.unit()))
              .ifPresent(part -> sources.putIfAbsent(part, file));
        }
      }
    }
    if (project.extended != null) {
      of(project.extended).forEach(sources::putIfAbsent);
    }
    sources.values().removeIf(file -> excluded.contains(FileNames.name(file)));
    return sources;
  }

  /** Tells the child unit in {@code log-file.adb} from an unchosen body in {@code log-none.adb}. */
  private boolean declares(Path file, String unit) {
    String name = Pattern.quote(unit.substring(unit.lastIndexOf('.') + 1));
    Pattern heading =
        Pattern.compile("(?iU)\\b(procedure|function|package|body)\\s+[\\w.]*\\b" + name + "\\b");
    try {
      return heading.matcher(Disk.text(file, limits)).find();
    } catch (MalformedException unreadable) {
      // It stays a source, and the reader of sources reports it.
      return true;
    }
  }

  /** The files that {@code Main} names, by file name or by unit. Mains in C are passed over. */
  List<Path> mains(Project project, List<String> otherwise) {
    Map<Naming.Part, Path> sources = of(project);
    Naming naming = new Naming(project.section("naming"));
    List<Path> mains = new ArrayList<>();
    for (String main : project.inherited("main").map(Value::items).orElse(otherwise)) {
      String name = main.replaceFirst(".*[/\\\\]", "").toLowerCase(Locale.ROOT);
      Optional<Naming.Part> part = naming.partIn(name);
      Path file = sources.get(part.orElse(new Naming.Part(name.replace('-', '.'), true)));
      if (file != null) {
        mains.add(file);
      } else if (part.isPresent()) {
        missing(project, project.top.line("main"), "main", main);
      }
    }
    return mains;
  }

  /** The file that an attribute of this scope names, with a warning if it is not there. */
  Optional<Path> file(Project project, Scope scope, String attribute) {
    Optional<String> name = scope.get(attribute).map(Value::text).filter(text -> !text.isEmpty());
    // A package may be renamed or inherited, and its paths start from where it was written.
    Optional<Path> file =
        name.flatMap(
            path ->
                project.closure().stream()
                    .flatMap(owner -> Disk.find(owner.directory(), path).stream())
                    .findFirst());
    if (name.isPresent() && file.isEmpty()) {
      missing(project, scope.line(attribute), "file", name.get());
    }
    return file;
  }

  private Set<Path> directories(Project project) {
    Set<Path> directories = new LinkedHashSet<>();
    List<String> languages =
        project.inherited("languages").map(Value::items).orElse(List.of("Ada"));
    if (project.is("abstract")
        || project.is("aggregate")
        || languages.stream().noneMatch("ada"::equalsIgnoreCase)) {
      return directories;
    }
    for (String written : project.top.get("source_dirs").map(Value::items).orElse(List.of("."))) {
      List<Path> found = Disk.directories(project.directory(), written);
      if (found.isEmpty()
          && !isGenerated(project, written)
          && !written.contains(Value.UNKNOWN_MARK)) {
        missing(project, project.top.line("source_dirs"), "source directory", written);
      }
      for (Path directory : found) {
        if (!isIgnored(project, found.get(0).relativize(directory))) {
          directories.add(directory);
        }
      }
    }
    for (String written : project.top.list("excluded_source_dirs")) {
      Disk.directories(project.directory(), written).forEach(directories::remove);
    }
    return directories;
  }

  private static boolean isGenerated(Project project, String directory) {
    return directory.matches("config/?")
        && Files.exists(project.directory().resolve(Manifest.FILE));
  }

  private static boolean isIgnored(Project project, Path below) {
    List<String> ignored = project.top.list("ignore_source_sub_dirs");
    return IntStream.range(0, below.getNameCount())
        .anyMatch(i -> ignored.contains(below.getName(i).toString()));
  }

  /** The file names in an attribute, or else in the list file that another names. */
  private Optional<Set<String>> names(Project project, String attribute, String listFile) {
    return project
        .top
        .get(attribute)
        .map(Value::items)
        .or(() -> file(project, project.top, listFile).flatMap(this::lines))
        .map(
            names ->
                names.stream()
                    .map(name -> name.strip().toLowerCase(Locale.ROOT))
                    .collect(Collectors.toSet()));
  }

  private Optional<List<String>> lines(Path file) {
    try {
      return Optional.of(Disk.text(file, limits).lines().toList());
    } catch (MalformedException failure) {
      log.unusable(file, failure);
      return Optional.empty();
    }
  }

  private void missing(Project project, int line, String kind, String name) {
    log.add(
        ProjectDiagnostic.MISSING_SOURCE,
        project.file,
        line,
        "The " + kind + " \"" + name + "\" was not found. If a build makes it, build first.");
  }
}
