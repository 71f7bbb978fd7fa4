package rendez.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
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

  Extraction extract() throws ExtractionException {
    return AdaExtractor.extract(sources.read(), new Inputs(main, sources.defines()));
  }
}
