package rendez.cli.format;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Comma-separated values that a spreadsheet takes as they are, and never as formulas. */
public final class Csv {
  private static final MathContext DIGITS = new MathContext(7);
  private static final Pattern FORMULA = Pattern.compile("[\\t\\r\\n]|\\s*[-=+@]");
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\\t\\r\\n]");

  private final StringBuilder text = new StringBuilder();

  /** Adds a row of texts, numbers and truth values. Null is an empty cell. */
  public Csv row(@Nullable Object... cells) {
    return row(Arrays.asList(cells));
  }

  public Csv row(List<? extends @Nullable Object> cells) {
    text.append(cells.stream().map(Csv::cell).collect(Collectors.joining(",", "", "\n")));
    return this;
  }

  private static String cell(@Nullable Object value) {
    if (value instanceof Double number) {
      return Double.isFinite(number)
          ? new BigDecimal(number).round(DIGITS).stripTrailingZeros().toPlainString()
          : "";
    } else if (value instanceof String words) {
      String plain = FORMULA.matcher(words).lookingAt() ? "'" + words : words;
      return NEEDS_QUOTES.matcher(plain).find() ? '"' + plain.replace("\"", "\"\"") + '"' : plain;
    }
    return value == null ? "" : value.toString();
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
