package rendez.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Option;
import rendez.cli.terminal.Progress;
import rendez.extractor.ExtractionException;
import rendez.extractor.project.Projects;
import rendez.extractor.project.Projects.Directories;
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
      names = "--no-project",
      description = "Search directories for sources, whatever their project files say.")
  private boolean noProject;

  /** The sources that a build would take. */
  SourceTree read(List<Path> paths) throws ExtractionException {
    Progress.reading();
    return Projects.read(paths, scenario, noProject ? Directories.SOURCES : Directories.PROJECTS);
  }

  Map<String, String> scenario() {
    return scenario;
  }

  Map<String, String> defines() {
    return defines;
  }
}
