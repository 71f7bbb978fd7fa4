package rendez.extractor.imports;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.Magnitude;

/**
 * A number as a spreadsheet writes it, and the word after it.
 *
 * @param digits with its points and commas, whose meaning depends on the rest of the file
 * @param exponent such as {@code e-3}, or nothing
 * @param unit may be nothing
 */
record Quantity(String digits, String exponent, String unit) {
  private static final Pattern FORM =
      Pattern.compile("['+]?([.,]?\\d[\\d.,]*)([eE][-+]?\\d{1,3})?\\h*(\\p{L}*)\\.?");
  private static final Pattern GROUPING =
      Pattern.compile("(?<=\\d)[ \\u00a0\\u202f\\u2009'\\u2019_](?=\\d{3}(?!\\d))");

  static @Nullable Quantity parse(String cell) {
    Matcher form = FORM.matcher(GROUPING.matcher(cell).replaceAll(""));
    return form.matches()
        ? new Quantity(form.group(1), Objects.requireNonNullElse(form.group(2), ""), form.group(3))
        : null;
  }

  /** Its value where {@code mark} starts the decimals; NaN if it cannot be read that way. */
  double value(char mark) {
    String group = mark == '.' ? "," : ".";
    String whole = exponent.isEmpty() ? "([1-9]\\d{0,2}([" + group + "]\\d{3})+|\\d*)" : "\\d*";
    double value =
        digits.matches(whole + "([" + mark + "]\\d*)?")
            ? Double.parseDouble(digits.replace(group, "").replace(mark, '.') + exponent)
            : Double.NaN;
    return Magnitude.fits(value) ? value : Double.NaN;
  }

  /** Whether it has one value with a decimal point and another with a decimal comma. */
  boolean isAmbiguous() {
    return Math.abs(value('.') - value(',')) > 0;
  }

  /** Whether it can be read with this decimal mark only. */
  boolean needs(char mark) {
    return !Double.isNaN(value(mark)) && Double.isNaN(value(mark == '.' ? ',' : '.'));
  }
}
