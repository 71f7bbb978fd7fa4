package rendez.extractor.imports;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A place in the program, as a profiler names it.
 *
 * @param symbol a linker symbol or a name from the source; nothing if it is not known
 * @param file the source file, as much of its path as the profiler gives; nothing if not known
 * @param line 0 if it is not known
 */
public record Spot(String symbol, String file, int line) {
  private static final Pattern LOCATION =
      Pattern.compile("(.*[^:]\\.\\w+):(\\d{1,9})(?::\\d+)?(?: \\(discriminator \\d+\\))?");

  public static Spot named(String symbol) {
    return new Spot(symbol, "", 0);
  }

  /** A {@code file:line}, or else a name. */
  static Spot parse(String text) {
    Matcher location = LOCATION.matcher(text);
    return location.matches()
        ? new Spot("", location.group(1), Integer.parseInt(location.group(2)))
        : named(text);
  }

  /** The same symbol at the line of {@code other}. */
  Spot at(Spot other) {
    return new Spot(symbol, other.file, other.line);
  }

  Spot withoutLine() {
    return named(symbol);
  }

  /** The symbol, or else the line. */
  public String label() {
    return symbol.isEmpty() && line > 0 ? file + ":" + line : symbol;
  }
}
