package rendez.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import rendez.extractor.problem.ExtractionException;
import rendez.extractor.project.Projects.Directories;
import rendez.extractor.source.InputLimits;
import rendez.extractor.source.SourceTree;
import rendez.extractor.source.TreeReader;

/** Which sources to read. */
final class SourceOptions {
  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = "Ada or occam source files, project files (.gpr, alire.toml) or directories.")
  private List<Path> paths = new ArrayList<>();

  @Mixin private ProjectOptions project = new ProjectOptions();

  /** The sources that a build would take. */
  SourceTree read() throws ExtractionException {
    return project.read(paths);
  }

  /** As {@link #read}, but with every Ada file of a directory. */
  SourceTree readEverything() throws ExtractionException {
    return project.read(paths, Directories.EVERYTHING);
  }

  /** The real paths of what was given. */
  List<Path> paths() throws ExtractionException {
    return new TreeReader(paths, limits()).starts();
  }

  InputLimits limits() {
    return project.limits();
  }

  /** The paths as they were typed. */
  String asGiven() {
    return paths.stream().map(Path::toString).collect(Collectors.joining(" "));
  }

  Map<String, String> scenario() {
    return project.scenario();
  }

  Map<String, String> defines() {
    return project.defines();
  }
}
