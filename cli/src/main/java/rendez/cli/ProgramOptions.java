package rendez.cli;

import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Mixin;
import rendez.extractor.Extractor;
import rendez.extractor.frontend.Extraction;
import rendez.extractor.frontend.Inputs;
import rendez.extractor.problem.ExtractionException;
import rendez.extractor.source.InputLimits;
import rendez.extractor.source.SourceTree;

/** Which program to extract from the sources. */
final class ProgramOptions {
  @Mixin private SourceOptions sources = new SourceOptions();
  @Mixin private InputOptions inputs = new InputOptions();

  Extraction extract(CoreOptions cores) throws ExtractionException, CommandException {
    return Extractor.extract(read(), inputs(cores));
  }

  InputLimits limits() {
    return sources.limits();
  }

  SourceTree read() throws ExtractionException {
    return sources.read();
  }

  List<Path> paths() throws ExtractionException {
    return sources.paths();
  }

  Inputs inputs(CoreOptions cores) throws ExtractionException, CommandException {
    return inputs.read(paths(), sources.defines(), cores, limits());
  }
}
