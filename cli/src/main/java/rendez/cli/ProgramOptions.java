package rendez.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import rendez.extractor.Extraction;
import rendez.extractor.ExtractionException;
import rendez.extractor.Inputs;
import rendez.extractor.ada.AdaExtractor;
import rendez.extractor.source.SourceTree;

/** Which program to extract from the sources. */
final class ProgramOptions {
  @Option(
      names = "--main",
      paramLabel = "NAME",
      description = "The main subprogram, where the sources have several.")
  private @Nullable String main;

  @Mixin private SourceOptions sources = new SourceOptions();

  @Mixin private ProfileOptions profiles = new ProfileOptions();

  @Mixin private ConfigOptions config = new ConfigOptions();

  Extraction extract(CoreOptions cores) throws ExtractionException, CommandException {
    return AdaExtractor.extract(read(), inputs(cores));
  }

  SourceTree read() throws ExtractionException {
    return sources.read();
  }

  List<Path> paths() throws ExtractionException {
    return sources.paths();
  }

  Inputs inputs(CoreOptions cores) throws ExtractionException, CommandException {
    return new Inputs(
        main,
        sources.defines(),
        profiles.read().recordings(),
        config.read(paths()).withSharedCores(cores.count()));
  }
}
