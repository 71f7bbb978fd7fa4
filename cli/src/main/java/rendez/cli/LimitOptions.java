package rendez.cli;

import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import rendez.extractor.source.InputLimits;

/** The limits that sources can meet. */
final class LimitOptions {
  @Mixin private FileLimitOptions files = new FileLimitOptions();

  @Option(
      names = "--max-include-depth",
      paramLabel = "N",
      converter = Count.class,
      description = "The longest chain of occam includes; 200 by default.")
  private int includeDepth = InputLimits.DEFAULT.includeDepth();

  @Option(
      names = "--max-generics",
      paramLabel = "N",
      converter = Count.class,
      description =
          "The most instances that one generic instantiation expands to; 10000 by default.")
  private int generics = InputLimits.DEFAULT.generics();

  @Mixin private InstanceOption instances = new InstanceOption();

  InputLimits limits() {
    InputLimits rest = files.limits();
    return instances.appliedTo(
        new InputLimits(
            rest.fileSizes(), rest.nesting(), includeDepth, generics, rest.instances()));
  }

  /** An amount, where more than an {@code int} holds is as good as no limit. */
  static final class Count implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String word) {
      return (int) Math.min(new SolveOptions.Amount().convert(word), Integer.MAX_VALUE - 1);
    }
  }
}
