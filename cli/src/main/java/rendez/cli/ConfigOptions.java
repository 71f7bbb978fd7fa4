package rendez.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import rendez.cli.config.ConfigException;
import rendez.cli.config.ConfigFile;
import rendez.extractor.source.InputLimits;
import rendez.extractor.source.Layout;
import rendez.extractor.source.SourceTree;
import rendez.extractor.stated.Configuration;

/** Which configuration file to use. */
final class ConfigOptions {
  @Option(
      names = "--config",
      paramLabel = "FILE",
      description =
          "The file of stated times, loads and processors. By default, the nearest rendez.yaml in or above the sources.")
  private @Nullable Path file;

  @Option(names = "--no-config", description = "Do not look for rendez.yaml.")
  private boolean none;

  Configuration read(List<Path> sources, InputLimits limits) throws CommandException {
    Optional<ConfigFile> chosen =
        file != null
            ? Optional.of(ConfigFile.given(file, sources))
            : none ? Optional.empty() : ConfigFile.find(sources);
    if (file == null && chosen.isPresent() && isSpecial(chosen.get().path())) {
      throw new CommandException(
          "cannot read " + chosen.get().path() + ": it is not a regular file.");
    }
    return chosen.isEmpty() ? Configuration.NONE : read(chosen.get(), limits);
  }

  /** A pipe that nobody named would be waited on for ever. */
  private static boolean isSpecial(Path path) {
    return Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path);
  }

  /** What the base of a comparison has in place of {@code shared}, or else that. */
  Configuration readOwn(SourceTree tree, Configuration shared) throws CommandException {
    Layout base = tree.layout();
    Optional<ConfigFile> own =
        file != null
            ? Optional.ofNullable(shared.file())
                .map(name -> new ConfigFile(base.file(name), name))
                .filter(same -> same.path().startsWith(base.root()) && Files.exists(same.path()))
            : none ? Optional.empty() : ConfigFile.find(base.starts());
    return own.isEmpty() ? shared : read(own.get(), tree.limits());
  }

  private static Configuration read(ConfigFile chosen, InputLimits limits) throws CommandException {
    try {
      return chosen.read(limits);
    } catch (IOException e) {
      throw new CommandException("read", chosen.path(), e);
    } catch (ConfigException e) {
      throw new CommandException(requireNonNull(e.getMessage()));
    }
  }
}
