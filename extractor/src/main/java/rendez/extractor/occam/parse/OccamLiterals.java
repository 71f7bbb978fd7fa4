package rendez.extractor.occam.parse;

import java.math.BigInteger;
import java.util.HexFormat;

/** The values of literals. */
final class OccamLiterals {
  private OccamLiterals() {}

  static long integer(Word word) {
    String text = word.getText();
    BigInteger value =
        Character.isDigit(text.charAt(0))
            ? new BigInteger(text)
            : new BigInteger(text.substring(1), 16);
    if (value.bitLength() > Long.SIZE) {
      throw new OccamSyntaxException(word.span(), "This number does not fit in 64 bits.");
    }
    return value.longValue();
  }

  /** The characters of a string or byte literal. */
  static String characters(Word word) {
    String text = unquoted(word);
    StringBuilder value = new StringBuilder();
    boolean counted = text.startsWith("*l") || text.startsWith("*L");
    int next = counted ? 2 : 0;
    while (next < text.length()) {
      char character = text.charAt(next++);
      if (character != '*') {
        value.append(character);
        continue;
      }
      char escape = text.charAt(next++);
      switch (escape) {
        case 'c', 'C' -> value.append('\r');
        case 'n', 'N' -> value.append('\n');
        case 't', 'T' -> value.append('\t');
        case 's', 'S' -> value.append(' ');
        case '\'', '"', '*' -> value.append(escape);
        case '\n' -> next = afterBreak(text, next);
        case '#' -> {
          value.append(hexadecimal(word, text.substring(next, Math.min(next + 2, text.length()))));
          next += 2;
        }
        default ->
            throw new OccamSyntaxException(
                word.span(), "\"*" + escape + "\" is not an escape. Write \"**\" for a star.");
      }
    }
    return counted ? (char) value.length() + value.toString() : value.toString();
  }

  static String unquoted(Word word) {
    return word.getText().substring(1, word.getText().length() - 1);
  }

  /** Passes blank lines, comments and the star with which a split string goes on. */
  private static int afterBreak(String text, int start) {
    int next = start;
    while (text.charAt(next) != '*') {
      next = text.charAt(next) == '-' ? text.indexOf('\n', next) : next + 1;
    }
    return next + 1;
  }

  private static char hexadecimal(Word word, String digits) {
    if (digits.length() < 2 || !digits.chars().allMatch(HexFormat::isHexDigit)) {
      throw new OccamSyntaxException(word.span(), "\"*#\" takes two hexadecimal digits.");
    }
    return (char) HexFormat.fromHexDigits(digits);
  }
}
