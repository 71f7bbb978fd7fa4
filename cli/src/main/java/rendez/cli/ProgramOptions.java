package rendez.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import rendez.cli.profile.ProfileFiles;
import rendez.extractor.Extraction;
import rendez.extractor.ExtractionException;
import rendez.extractor.Inputs;
import rendez.extractor.ada.AdaExtractor;

/** Which program to extract from the sources. */
final class ProgramOptions {
  @Option(
      names = "--main",
      paramLabel = "NAME",
      description = "The main subprogram, where the sources have several.")
  private @Nullable String main;

  @Mixin private SourceOptions sources = new SourceOptions();

  @Mixin private ProfileOptions profiles = new ProfileOptions();

  Extraction extract() throws ExtractionException, CommandException {
    ProfileFiles files = profiles.read();
    return AdaExtractor.extract(
        sources.read(), new Inputs(main, sources.defines(), files.recordings()));
  }
}
