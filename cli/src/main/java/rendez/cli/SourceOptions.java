package rendez.cli;

import rendez.cli.terminal.Progress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import rendez.extractor.ExtractionException;
import rendez.extractor.project.Projects;
import rendez.extractor.project.Projects.Directories;
import rendez.extractor.source.SourceTree;
import rendez.extractor.source.TreeReader;

/** Which sources to read. */
final class SourceOptions {
  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = "Source files, project files (.gpr, alire.toml) or directories.")
  private List<Path> paths = new ArrayList<>();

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
      names = "--no-project",
      description = "Search directories for sources, whatever their project files say.")
  private boolean noProject;

  /** The sources that a build would take. */
  SourceTree read() throws ExtractionException {
    Progress.reading();
    return Projects.read(paths, scenario, noProject ? Directories.SOURCES : Directories.PROJECTS);
  }

  /** As {@link #read}, but with every Ada file of a directory. */
  SourceTree readEverything() throws ExtractionException {
    Progress.reading();
    return Projects.read(paths, scenario, Directories.EVERYTHING);
  }

  /** The real paths of what was given. */
  List<Path> paths() throws ExtractionException {
    return new TreeReader(paths).starts();
  }

  /** The paths as they were typed. */
  String asGiven() {
    return paths.stream().map(Path::toString).collect(Collectors.joining(" "));
  }

  Map<String, String> scenario() {
    return scenario;
  }

  Map<String, String> defines() {
    return defines;
  }
}
