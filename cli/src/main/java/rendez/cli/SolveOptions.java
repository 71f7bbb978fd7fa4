package rendez.cli;

import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import rendez.solver.Predictor;
import rendez.solver.model.Method;
import rendez.solver.model.Network;
import rendez.solver.model.Prediction;
import rendez.solver.model.Program;
import rendez.solver.model.UnsolvableException;

/** How to solve a model. */
final class SolveOptions {
  @Option(
      names = "--method",
      paramLabel = "METHOD",
      converter = MethodWord.class,
      description = "auto (the default) or srn.")
  private Method method = Method.AUTO;

  @Mixin private CoreOptions cores = new CoreOptions();

  Prediction predict(Program program) {
    return Predictor.predict(cores.place(program), method);
  }

  Prediction predict(Network network) throws UnsolvableException {
    return Predictor.predict(cores.place(network), method);
  }

  static final class MethodWord implements ITypeConverter<Method> {
    @Override
    public Method convert(String word) {
      return Choices.parse(Method.class, word);
    }
  }
}
