package rendez.extractor.ada.parse;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rendez.extractor.ada.syntax.Identifier;

/** Keeps one copy of each identifier's text and key for all the files of a tree. Thread-safe. */
final class Spellings {
  private static final Pattern BRACKET_CODE = Pattern.compile("\\[\"(\\p{XDigit}{2,8})\"]");

  private record Spelling(String text, String key) {}

  private final Map<String, Spelling> known = new ConcurrentHashMap<>();

  Identifier identifier(String text, int line, int column) {
    Spelling spelling = spelling(text);
    return new Identifier(spelling.text(), spelling.key(), line, column);
  }

  private Spelling spelling(String text) {
    Spelling spelling = known.get(text);
    if (spelling == null) {
      String key = key(text);
      spelling = new Spelling(text, key.equals(text) ? text : spelling(key).text());
      return Objects.requireNonNullElse(known.putIfAbsent(text, spelling), spelling);
    }
    return spelling;
  }

  private static String key(String text) {
    String plain =
        text.contains("[\"")
            ? BRACKET_CODE.matcher(text).replaceAll(code -> decode(code.group(1)))
            : text;
    return switch (plain.charAt(0)) {
      case '\'' -> plain;
      case '%' -> plain.replace('%', '"').toLowerCase(Locale.ROOT);
      default -> plain.toLowerCase(Locale.ROOT);
    };
  }

  /** Wide_Wide_Character has codes beyond Unicode; those stay as digits. */
  private static String decode(String hex) {
    int code = Integer.parseUnsignedInt(hex, 16);
    return Character.isValidCodePoint(code)
        ? Matcher.quoteReplacement(Character.toString(code))
        : hex;
  }
}
