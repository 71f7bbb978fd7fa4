package rendez.cli.json;

import rendez.extractor.source.InputLimits;

/** The limit on the nesting of JSON, which is checked before any of it is built. */
public final class JsonDepth {
  private JsonDepth() {}

  public static void check(String file, String text, InputLimits limits) throws ModelException {
    int depth = 0;
    boolean quoted = false;
    for (int i = 0; i < text.length(); i++) {
      char next = text.charAt(i);
      if (next == '"') {
        quoted = !quoted;
      } else if (quoted) {
        i += next == '\\' ? 1 : 0;
      } else if (next == '}' || next == ']') {
        depth--;
      } else if ((next == '{' || next == '[') && ++depth > limits.jsonNesting()) {
        String limit =
            InputLimits.past(
                limits.jsonNesting(), "levels, or 20 times the nesting", "--max-nesting");
        throw new ModelException(file, "this JSON is nested too deeply to read. " + limit + ".");
      }
    }
  }
}
