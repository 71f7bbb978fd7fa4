package rendez.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Option;
import rendez.cli.terminal.Progress;
import rendez.extractor.problem.ExtractionException;
import rendez.extractor.project.Projects;
import rendez.extractor.project.Projects.Directories;
import rendez.extractor.source.InputLimits;
import rendez.extractor.source.SourceTree;

/** How paths lead to sources. */
final class ProjectOptions {
  @Option(
      names = "-D",
      paramLabel = "NAME=VALUE",
      mapFallbackValue = "True",
      description = "Define a preprocessor symbol. NAME alone means NAME=True.")
  private Map<String, String> defines = new LinkedHashMap<>();

  @Option(
      names = "-X",
      paramLabel = "NAME=VALUE",
      description = "Set a scenario variable of the project files.")
  private Map<String, String> scenario = new LinkedHashMap<>();

  @Option(
      names = "-I",
      paramLabel = "DIR",
      description = "Look for occam includes in this directory too. May be repeated.")
  private List<Path> includes = new ArrayList<>();

  @Option(
      names = "--no-project",
      description = "Search directories for sources, whatever their project files say.")
  private boolean noProject;

  @picocli.CommandLine.Mixin private LimitOptions limits = new LimitOptions();

  InputLimits limits() {
    return limits.limits();
  }

  /** The sources that a build would take. */
  SourceTree read(List<Path> paths) throws ExtractionException {
    return read(paths, noProject ? Directories.SOURCES : Directories.PROJECTS);
  }

  SourceTree read(List<Path> paths, Directories directories) throws ExtractionException {
    Progress.reading();
    return Projects.read(paths, scenario, directories, limits()).withIncludes(includes());
  }

  private List<Path> includes() throws ExtractionException {
    List<Path> real = new ArrayList<>();
    for (Path directory : includes) {
      if (!Files.isDirectory(directory)) {
        throw new ExtractionException("-I " + directory + " is not a directory.");
      }
      try {
        real.add(directory.toRealPath());
      } catch (IOException e) {
        throw new ExtractionException("Cannot read the directory " + directory + ".");
      }
    }
    return real;
  }

  Map<String, String> scenario() {
    return scenario;
  }

  Map<String, String> defines() {
    return defines;
  }
}
