package rendez.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import rendez.extractor.ExtractionException;
import rendez.extractor.source.SourceTree;

/** Which sources to read. */
final class SourceOptions {
  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = "Source files, or directories to search for them.")
  private List<Path> paths = new ArrayList<>();

  @Option(
      names = "-D",
      paramLabel = "NAME=VALUE",
      mapFallbackValue = "True",
      description = "Define a preprocessor symbol. NAME alone means NAME=True.")
  private Map<String, String> defines = new LinkedHashMap<>();

  SourceTree read() throws ExtractionException {
    return SourceTree.read(paths);
  }

  Map<String, String> defines() {
    return defines;
  }
}
