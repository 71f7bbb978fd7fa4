package rendez.cli;

import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;
import rendez.extractor.timing.MalformedValue;
import rendez.extractor.timing.Quantities;
import rendez.solver.model.Distribution;

/** Reads an option whose value is written as in an annotation. */
abstract class Quantity<T> implements ITypeConverter<T> {
  abstract T read(String text) throws MalformedValue;

  @Override
  public T convert(String text) {
    if (text.strip().matches("(?:\\w+\\(\\s*)?-.*")) {
      throw new TypeConversionException("'" + text + "' is negative.");
    }
    try {
      return read(text);
    } catch (MalformedValue e) {
      throw new TypeConversionException(e.getMessage());
    }
  }

  /** A constant time with its unit. */
  static final class Seconds extends Quantity<Double> {
    @Override
    Double read(String text) throws MalformedValue {
      return Quantities.seconds(text);
    }
  }

  /** A constant time or a distribution. */
  static final class Time extends Quantity<Distribution> {
    @Override
    Distribution read(String text) throws MalformedValue {
      return Quantities.distribution(text);
    }
  }

  /** Per second, with or without the {@code /s}. It may be 0. */
  static final class Rate extends Quantity<Double> {
    @Override
    Double read(String text) throws MalformedValue {
      return Quantities.number(text.replaceFirst("(?i)\\s*(/s|hz)\\s*$", ""));
    }
  }

  /** From 0 to 1, or a percentage. */
  static final class Probability extends Quantity<Double> {
    @Override
    Double read(String text) throws MalformedValue {
      return Quantities.probability(text);
    }
  }
}
