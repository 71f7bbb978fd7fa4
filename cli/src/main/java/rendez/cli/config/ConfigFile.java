package rendez.cli.config;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import rendez.extractor.source.FileBytes;
import rendez.extractor.source.InputLimits;
import rendez.extractor.source.SourceRoot;
import rendez.extractor.source.TextDecoder;
import rendez.extractor.stated.Configuration;

/**
 * A configuration file.
 *
 * @param name how reports name it
 */
public record ConfigFile(Path path, String name) {
  /** The name that is looked for. */
  public static final String NAME = "rendez.yaml";

  private static final List<String> NAMES = List.of(NAME, "rendez.yml");

  /** A file that the user names for the analysis of {@code sources}, which are real paths. */
  public static ConfigFile given(Path path, List<Path> sources) {
    Path root = SourceRoot.of(sources).directory();
    Path whole = path.toAbsolutePath().normalize();
    return new ConfigFile(
        path,
        (whole.startsWith(root) ? root.relativize(whole) : path)
            .toString()
            .replace(File.separatorChar, '/'));
  }

  /** The nearest file in the directory of the sources or above it, up to the git root. */
  public static Optional<ConfigFile> find(List<Path> sources) {
    Path root = SourceRoot.of(sources).directory();
    for (Path directory = SourceRoot.commonDirectory(sources);
        directory != null && directory.startsWith(root);
        directory = directory.getParent()) {
      for (String name : NAMES) {
        if (Files.exists(directory.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
          return Optional.of(given(directory.resolve(name), sources));
        }
      }
    }
    return Optional.empty();
  }

  public Configuration read(InputLimits limits) throws IOException, ConfigException {
    return ConfigReader.read(name, text(limits), limits);
  }

  String text(InputLimits limits) throws IOException, ConfigException {
    String text = TextDecoder.decode(FileBytes.read(path, limits.fileSizes().yaml()));
    if (text.indexOf('\0') >= 0) {
      throw new ConfigException(name + " is a binary file, and not YAML.");
    }
    return text;
  }
}
