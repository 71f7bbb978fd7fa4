package rendez.extractor.ada.parse;

import org.antlr.v4.runtime.Token;
import rendez.extractor.ada.syntax.Expression;

/** The values of numeric and string literals. */
final class Literals {
  private Literals() {}

  /** RM 2.4. A value beyond the range of a double is infinite. */
  static Expression.Numeral numeral(Token token) {
    String text = token.getText().replace("_", "").replace(':', '#');
    boolean real = text.contains(".");
    int open = text.indexOf('#');
    if (open < 0) {
      return new Expression.Numeral(Double.parseDouble(text), real);
    }
    int close = text.lastIndexOf('#');
    double base = Double.parseDouble(text.substring(0, open));
    double exponent = close + 1 < text.length() ? Double.parseDouble(text.substring(close + 2)) : 0;
    if (base < 2 || base > 16) {
      throw SyntaxException.at(token, "The base of a number must be from 2 to 16.");
    }
    double value = 0;
    double weight = 1;
    boolean fraction = false;
    for (int i = open + 1; i < close; i++) {
      char character = text.charAt(i);
      int digit = Character.digit(character, (int) base);
      if (character == '.') {
        fraction = true;
      } else if (digit < 0) {
        throw SyntaxException.at(
            token, "Found \"" + character + "\" but expected a digit of base " + (int) base + ".");
      } else if (fraction) {
        weight /= base;
        value += digit * weight;
      } else {
        value = value * base + digit;
      }
    }
    return new Expression.Numeral(value == 0 ? 0 : value * StrictMath.pow(base, exponent), real);
  }

  /** RM 2.6 and J.2. */
  static Expression.Text text(Token token) {
    String text = token.getText();
    String quote = text.substring(0, 1);
    return new Expression.Text(text.substring(1, text.length() - 1).replace(quote + quote, quote));
  }
}
