package rendez.cli.sweep;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rendez.extractor.timing.MalformedValue;
import rendez.extractor.timing.Quantities;

/** Expands lists and ranges, such as {@code 1,2,4..8} or {@code exp(1ms..9ms:2ms)}, into words. */
final class Values {
  static final int MOST = 400;

  /** A range with no step is cut into at most this many steps. */
  private static final int USUAL_STEPS = 20;

  private static final String AMOUNT =
      "(-?(?:\\d[\\d_]*(?:\\.\\d+)?|\\.\\d+)(?:[eE][-+]?\\d{1,2})?) *([\\p{L}/%]*)";
  private static final Pattern RANGE =
      Pattern.compile(
          "([a-zA-Z]+ *\\( *|)"
              + (AMOUNT + " *\\.\\. *" + AMOUNT)
              + ("(?: *: *([x*]?)" + AMOUNT + ")?")
              + "( *(?:,[^.]*(?:\\.\\d+)?\\w* *)?\\)|)");
  private static final Pattern BETWEEN_SHAPES =
      Pattern.compile("^(\\w+)\\(([^,()]*)\\) *\\.\\. *\\1\\(([^,()]*)\\)$");

  private Values() {}

  static List<String> expand(String text) throws MalformedValue {
    List<String> words = new ArrayList<>();
    for (String item : text.replaceAll("\\h", " ").split(",(?![^()]*\\))", -1)) {
      String word = BETWEEN_SHAPES.matcher(item.strip()).replaceFirst("$1($2..$3)");
      words.addAll(word.contains("..") ? range(word) : List.of(word));
    }
    return words;
  }

  private static List<String> range(String word) throws MalformedValue {
    Matcher range = RANGE.matcher(word);
    if (!range.matches()) {
      throw new MalformedValue(
          "'" + word + "' is not a range such as 1..8, 1ms..9ms:2ms or 1..64:x2.");
    }
    String unit = range.group(3).isEmpty() ? range.group(5) : range.group(3);
    BigDecimal low = amount(range, 2, unit);
    BigDecimal high = amount(range, 4, unit);
    if (low.compareTo(high) > 0) {
      throw new MalformedValue("the range " + word + " is empty; write the low end first.");
    }
    List<BigDecimal> numbers;
    if (range.group(7) == null) {
      numbers = roundSteps(low, high, unit.isEmpty() && !word.matches(".*\\d\\.\\d.*|.*e-.*"));
    } else if (range.group(6).isEmpty()) {
      numbers = steps(low, high, amount(range, 7, unit)::add);
    } else {
      BigDecimal factor = amount(range, 7, "");
      numbers = steps(low, high, number -> number.multiply(factor, MathContext.DECIMAL32));
    }
    return numbers.stream()
        .map(n -> range.group(1) + n.stripTrailingZeros().toPlainString() + unit + range.group(9))
        .toList();
  }

  /** The number in a group, whose own unit follows it, in terms of {@code unit}. */
  private static BigDecimal amount(Matcher range, int group, String unit) throws MalformedValue {
    BigDecimal number = new BigDecimal(range.group(group).replace("_", ""));
    String own = range.group(group + 1);
    if (own.isEmpty() || own.equalsIgnoreCase(unit)) {
      return number;
    }
    try {
      double factor = Quantities.seconds("1" + own) / Quantities.seconds("1" + unit);
      return number.multiply(new BigDecimal(factor, MathContext.DECIMAL32));
    } catch (MalformedValue noTime) {
      throw new MalformedValue("the units of " + range.group() + " do not go together.");
    }
  }

  private static List<BigDecimal> steps(
      BigDecimal low, BigDecimal high, UnaryOperator<BigDecimal> next) throws MalformedValue {
    if (next.apply(low).compareTo(low) <= 0) {
      throw new MalformedValue("the step does not lead up from the low end of the range.");
    }
    List<BigDecimal> numbers =
        Stream.iterate(low, number -> number.compareTo(high) <= 0, next).limit(MOST + 1).toList();
    if (numbers.size() > MOST) {
      throw new MalformedValue("the range has more than " + MOST + " values; take longer steps.");
    }
    return numbers;
  }

  /** Both ends, and the round numbers between them. */
  private static List<BigDecimal> roundSteps(BigDecimal low, BigDecimal high, boolean whole) {
    Set<BigDecimal> numbers = new TreeSet<>(List.of(low, high));
    if (numbers.size() > 1) {
      double least = high.subtract(low).doubleValue() / (whole ? USUAL_STEPS : USUAL_STEPS * 0.6);
      BigDecimal step = roundAbove(whole ? Math.max(1, least) : least);
      Stream.iterate(
              low.divide(step, 0, RoundingMode.CEILING).multiply(step),
              number -> number.compareTo(high) < 0,
              step::add)
          .forEach(numbers::add);
    }
    return List.copyOf(numbers);
  }

  /** The least of 1, 2 and 5 times a power of ten that is not below a positive number. */
  static BigDecimal roundAbove(double least) {
    int power = (int) Math.floor(StrictMath.log10(least));
    return IntStream.of(1, 2, 5, 10)
        .mapToObj(digit -> BigDecimal.valueOf(digit).scaleByPowerOfTen(power))
        .filter(step -> step.doubleValue() >= least * (1 - 1e-9))
        .findFirst()
        .orElseThrow();
  }
}
