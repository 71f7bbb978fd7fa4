package rendez.extractor.profile;

import java.util.List;

/**
 * What tells a construct from the others, whatever its line and layout.
 *
 * @param unit as in {@link rendez.extractor.timing.Landmark}, like {@code accept} and {@code text}
 * @param occurrence which it is, from 1, of those that agree in these three
 * @param whole whether a time covers all that it holds and calls; if so, so does {@code text}
 * @param calls the names of the subprograms that it calls, in lower case and in order
 * @param digest changes with the numbers in it, and with the code that its time covers
 */
public record Signature(
    String unit,
    String accept,
    String text,
    int occurrence,
    boolean whole,
    List<String> calls,
    String digest) {
  private static final int QUOTED = 50;

  /** How a message names it. */
  String quoted() {
    return "'" + (text.length() > QUOTED ? text.substring(0, QUOTED) + "..." : text) + "'";
  }
}
