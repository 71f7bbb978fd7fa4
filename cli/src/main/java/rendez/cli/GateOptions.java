package rendez.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;
import rendez.cli.diff.Tolerance;

/** What counts as a change, and what as a regression. */
final class GateOptions {
  @Option(
      names = "--fail-on-regression",
      paramLabel = "PERCENT",
      converter = Percentage.class,
      description =
          "Exit with 1 if the mean delay of a call rises by more than this, such as 10%%.")
  private @Nullable Double gate;

  @Option(
      names = "--threshold",
      paramLabel = "PERCENT",
      converter = Percentage.class,
      description = "A smaller change of a delay is no change; 5%% by default.")
  private double threshold = 0.05;

  @Option(
      names = "--floor",
      paramLabel = "TIME",
      converter = TimeOrZero.class,
      description = "A shorter change of a delay is no change; 1us by default.")
  private double floor = 1e-6;

  Tolerance tolerance() {
    return new Tolerance(threshold, floor, gate);
  }

  /** A bare 10 is refused, since it may mean a tenth or ten times. */
  static final class Percentage implements ITypeConverter<Double> {
    @Override
    public Double convert(String word) {
      boolean percent = word.endsWith("%");
      double number = SolveOptions.number(word.replaceFirst("\\s*%$", ""));
      if (!(number < (percent ? 1e9 : 1))) {
        throw new TypeConversionException("'" + word + "' is not a percentage such as 10%");
      }
      return percent ? number / 100 : number;
    }
  }

  static final class TimeOrZero implements ITypeConverter<Double> {
    @Override
    public Double convert(String word) {
      return word.matches("0+(\\.0*)?\\s*([mun]?s)?")
          ? 0
          : new ProfileOptions.Seconds().convert(word);
    }
  }
}
