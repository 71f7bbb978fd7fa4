package rendez.extractor.ada.syntax;

import java.util.List;
import java.util.stream.Collectors;

/**
 * An identifier, a character literal with its apostrophes, or an operator symbol with its quotes.
 *
 * @param text as written
 * @param key the text in lower case, by which names compare; a character literal keeps its case
 */
public record Identifier(String text, String key, int line, int column) {
  /** One that stands nowhere in the text. */
  public static Identifier unwritten(String key) {
    return new Identifier(key, key, 0, 0);
  }

  /** An expanded name, as written. */
  public static String dotted(List<Identifier> name) {
    return name.stream().map(Identifier::text).collect(Collectors.joining("."));
  }
}
