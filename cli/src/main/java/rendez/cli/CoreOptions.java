package rendez.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;
import rendez.solver.SharedCores;
import rendez.solver.model.Network;
import rendez.solver.model.Program;

/** What machine the model runs on. */
final class CoreOptions {
  @Option(
      names = "--cores",
      paramLabel = "N",
      converter = CoreCount.class,
      description =
          "Share N cores among the tasks that name no processor. By default each has its own.")
  private @Nullable Integer cores;

  @Nullable Integer count() {
    return cores;
  }

  Program place(Program program) {
    return cores == null ? program : SharedCores.apply(program, cores);
  }

  Network place(Network network) {
    return cores == null ? network : SharedCores.apply(network, cores);
  }

  static final class CoreCount implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String word) {
      if (!word.matches("0*[1-9][0-9]{0,5}")) {
        throw new TypeConversionException("'" + word + "' is not a whole number from 1 to 999999");
      }
      return Integer.valueOf(word);
    }
  }
}
