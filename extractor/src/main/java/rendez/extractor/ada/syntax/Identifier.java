package rendez.extractor.ada.syntax;

/**
 * An identifier, a character literal with its apostrophes, or an operator symbol with its quotes.
 *
 * @param text as written
 * @param key the text in lower case, by which names compare; a character literal keeps its case
 */
public record Identifier(String text, String key, int line, int column) {}
