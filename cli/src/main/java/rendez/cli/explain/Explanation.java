package rendez.cli.explain;

/**
 * The text for one id.
 *
 * @param title a phrase, with no full stop
 * @param meaning paragraphs, each on one line
 * @param advice what to do; a line that starts with a space is code
 */
public record Explanation(String id, String title, String meaning, String advice) {}
