package rendez.extractor.project;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rendez.extractor.problem.ExtractionException;
import rendez.extractor.source.FileNames;
import rendez.extractor.source.InputLimits;
import rendez.extractor.source.Layout;
import rendez.extractor.source.SourceTree;
import rendez.extractor.source.TreeReader;

/** Reads the sources that paths stand for, through their project files where they have any. */
public final class Projects {
  /** What a directory stands for. */
  public enum Directories {
    /** The sources of the projects at its top, or without any, as {@link #SOURCES}. */
    PROJECTS,
    /** The Ada files below it that are not build output. */
    SOURCES,
    /** Every Ada file below it. */
    EVERYTHING
  }

  private final TreeReader reader;
  private final Map<String, String> given;
  private final InputLimits limits;
  private final Log log;
  private final Set<String> unread;
  private final List<Path> mains = new ArrayList<>();
  private Layout.ProjectFiles projectFiles = Layout.ProjectFiles.NONE;

  private Projects(TreeReader reader, Map<String, String> given, InputLimits limits) {
    this.limits = limits;
    this.reader = reader;
    this.given = given;
    this.log = new Log(reader::name);
    this.unread = new TreeSet<>(given.keySet());
  }

  /**
   * Reads source files, project files and directories. Where projects give no Ada file, their
   * directory is searched instead.
   *
   * @param scenario the values of external variables
   * @throws ExtractionException if a path does not exist, there is no Ada file to read, or a
   *     scenario value is not of its type
   */
  public static SourceTree read(
      List<Path> paths, Map<String, String> scenario, Directories directories, InputLimits limits)
      throws ExtractionException {
    return new Projects(new TreeReader(paths, limits), scenario, limits).read(directories);
  }

  private SourceTree read(Directories directories) throws ExtractionException {
    List<Path> plain = new ArrayList<>();
    for (Path start : reader.starts()) {
      if (Files.isDirectory(start)) {
        if (directories != Directories.PROJECTS || !addProjects(start, null)) {
          plain.add(start);
        }
      } else if (isProject(start) || FileNames.name(start).equals(Manifest.FILE)) {
        Path directory = requireNonNull(start.getParent());
        if (!addProjects(directory, isProject(start) ? start : null)) {
          plain.add(directory);
        }
      } else {
        plain.add(start);
      }
    }
    if (directories == Directories.EVERYTHING) {
      reader.addEverything(plain);
    } else {
      reader.addSources(plain);
    }
    for (String name : unread) {
      log.add(
          ProjectDiagnostic.UNUSED_SCENARIO_VARIABLE,
          "-X " + name + " has no effect: no project that was read has such a variable.");
    }
    return reader.tree(mains, log.diagnostics(), projectFiles);
  }

  private static boolean isProject(Path file) {
    return FileNames.name(file).endsWith(".gpr");
  }

  /** Adds the sources of the named project, or of the directory's. False if there are none. */
  private boolean addProjects(Path directory, @Nullable Path named) throws ExtractionException {
    Manifest manifest = Manifest.in(directory, log, limits);
    List<Path> candidates = named == null ? manifest.projectFiles() : List.of(named);
    if (candidates.isEmpty()) {
      candidates = Disk.matching(directory, "*.gpr");
    }
    if (candidates.isEmpty()) {
      return false;
    }
    Scenario scenario = new Scenario(given);
    Loader loader = new Loader(manifest, scenario, log, limits);
    List<Project> loaded = new ArrayList<>();
    for (Path candidate : candidates) {
      loader.load(candidate).ifPresent(loaded::add);
    }
    unread.removeAll(scenario.read());

    Build build = new Build(loaded, log, limits);
    Map<Path, Map<String, String>> files = build.files();
    if (files.isEmpty()) {
      log.add(
          ProjectDiagnostic.UNUSABLE_PROJECT,
          "No Ada sources come from "
              + names(candidates.stream())
              + ", so the whole directory is searched.");
      return false;
    }
    files.forEach(reader::addFile);
    projectFiles = projectFiles.plus(build.projectFiles());
    build.pragmaFiles().forEach(file -> reader.addFile(file, Map.of()));
    mains.addAll(build.mains(manifest.executables()));
    log.add(ProjectDiagnostic.PROJECT_USED, describe(build, scenario.values()));
    return true;
  }

  private String describe(Build build, List<String> values) {
    String others =
        names(
            build.projects().stream()
                .filter(project -> !build.roots().contains(project))
                .map(project -> project.file));
    return "The sources are those of "
        + names(build.roots().stream().map(project -> project.file))
        + (others.isEmpty() ? "" : ", with " + others)
        + (values.isEmpty()
            ? ". "
            : ". The scenario is " + String.join(", ", values) + "; change it with -X NAME=VALUE. ")
        + "For other sources, name a project file or a directory, or use --no-project.";
  }

  private String names(Stream<Path> files) {
    return files.map(log::name).collect(Collectors.joining(", "));
  }
}
