package rendez.cli;

import picocli.CommandLine.Option;
import rendez.extractor.source.InputLimits;

/** The limit on tasks, which sources and models can both meet. */
final class InstanceOption {
  @Option(
      names = "--max-instances",
      paramLabel = "N",
      converter = LimitOptions.Count.class,
      description = "The most tasks or processes of a program; 250000 by default.")
  private int instances = InputLimits.DEFAULT.instances();

  InputLimits appliedTo(InputLimits others) {
    return new InputLimits(
        others.fileSizes(), others.nesting(), others.includeDepth(), others.generics(), instances);
  }
}
