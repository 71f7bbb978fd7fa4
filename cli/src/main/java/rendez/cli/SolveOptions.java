package rendez.cli;

import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;
import rendez.cli.terminal.Progress;
import rendez.solver.Predictor;
import rendez.solver.Settings;
import rendez.solver.exact.ExactSolver;
import rendez.solver.model.Method;
import rendez.solver.model.Network;
import rendez.solver.model.Prediction;
import rendez.solver.model.Program;
import rendez.solver.model.UnsolvableException;
import rendez.solver.simulate.Effort;

/** How to solve a model. */
final class SolveOptions {
  @Option(
      names = "--method",
      paramLabel = "METHOD",
      converter = MethodWord.class,
      completionCandidates = MethodWord.class,
      description = "auto (the default), simulate, exact or srn.")
  private Method method = Method.AUTO;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed of the simulation; 1 by default.")
  private long seed = Effort.DEFAULT.seed();

  @Option(
      names = "--precision",
      paramLabel = "P",
      converter = Share.class,
      description =
          "Stop simulating once each 95 %% interval is within P of its figure, such as 0.02 (the default) or 2%%. 0 spends the whole budget.")
  private double precision = Effort.DEFAULT.precision();

  @Option(
      names = "--max-calls",
      paramLabel = "N",
      converter = Amount.class,
      description = "The budget of the simulation, in completed calls; 1000000 by default.")
  private long maxCalls = Effort.DEFAULT.maxCalls();

  @Option(
      names = "--max-states",
      paramLabel = "N",
      converter = Amount.class,
      description = "The most states that --method exact may use.")
  private long maxStates = ExactSolver.DEFAULT_STATE_LIMIT;

  @Mixin private CoreOptions cores = new CoreOptions();

  /** The same with {@code factor} times as much simulation. */
  SolveOptions longer(int factor) {
    SolveOptions longer = new SolveOptions();
    longer.method = method;
    longer.seed = seed;
    longer.precision = precision / Math.sqrt(factor);
    longer.maxCalls = maxCalls * factor;
    longer.maxStates = maxStates;
    longer.cores = cores;
    return longer;
  }

  CoreOptions cores() {
    return cores;
  }

  Prediction predict(Program program) {
    Progress.solving();
    return Predictor.predict(cores.place(program), settings());
  }

  Prediction predict(Network network, int maxInstances) throws UnsolvableException {
    Progress.solving();
    return Predictor.predict(cores.place(network), settings().withMaxInstances(maxInstances));
  }

  Settings settings() {
    return new Settings(
        method,
        new Effort(seed, precision, maxCalls),
        (int) Math.min(maxStates, Integer.MAX_VALUE));
  }

  /** A share from 0 to 1, or a percentage. */
  static final class Share implements ITypeConverter<Double> {
    @Override
    public Double convert(String word) {
      boolean percent = word.endsWith("%");
      double share =
          number(percent ? word.substring(0, word.length() - 1) : word) / (percent ? 100 : 1);
      if (!(share < 1)) {
        throw new TypeConversionException("'" + word + "' is not a share such as 0.01 or 1%");
      }
      return share;
    }
  }

  /** A count, which may be written as 2e6 or 2_000_000. */
  static final class Amount implements ITypeConverter<Long> {
    @Override
    public Long convert(String word) {
      double amount = number(word);
      if (!(amount >= 1 && amount <= 1e15 && amount == Math.rint(amount))) {
        throw new TypeConversionException("'" + word + "' is not a whole number from 1 to 1e15");
      }
      return (long) amount;
    }
  }

  static double number(String word) {
    String plain = word.replace("_", "");
    return plain.matches("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")
        ? Double.parseDouble(plain)
        : Double.NaN;
  }

  static final class MethodWord extends Choices<Method> {
    MethodWord() {
      super(Method.class);
    }
  }
}
