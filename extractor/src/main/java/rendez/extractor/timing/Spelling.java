package rendez.extractor.timing;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Finds what a misspelt word was meant to be. */
public final class Spelling {
  private Spelling() {}

  /** The first of the closest candidates, if it is close enough to be what was meant. */
  public static Optional<String> nearest(String word, Collection<String> candidates) {
    int tolerance = Math.max(1, (word.length() + 1) / 3);
    return closest(word, candidates)
        .filter(best -> distance(word, best) <= tolerance)
        .or(() -> candidates.stream().filter(other -> shareStem(word, other)).findFirst());
  }

  /** The first of the closest candidates, however far off. */
  public static Optional<String> closest(String word, Collection<String> candidates) {
    String best = null;
    int least = Integer.MAX_VALUE;
    for (String candidate : candidates) {
      if (Math.abs(candidate.length() - word.length()) < least) {
        int distance = distance(word, candidate);
        if (distance < least) {
          best = candidate;
          least = distance;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** A sentence that says that {@code word} is none of the choices, and which may be meant. */
  public static String notAmong(String word, List<String> choices) {
    return "'"
        + word
        + "' is not one of "
        + listed(choices)
        + "."
        + nearest(word, choices).map(Spelling::suggestion).orElse("");
  }

  /** The question that follows a sentence about a misspelling. */
  public static String suggestion(String meant) {
    return " Did you mean '" + meant + "'?";
  }

  /** The words as in {@code a, b and c}. */
  public static String listed(List<String> words) {
    return listed(words, " and ");
  }

  /** The words as in {@code a, b or c}. */
  public static String anyOf(List<String> words) {
    return listed(words, " or ");
  }

  private static String listed(List<String> words, String conjunction) {
    int last = words.size() - 1;
    return last < 1
        ? String.join("", words)
        : String.join(", ", words.subList(0, last)) + conjunction + words.get(last);
  }

  /** How many letters must be added, dropped, changed or swapped with a neighbour, in any case. */
  public static int distance(String one, String other) {
    String a = one.toLowerCase(Locale.ROOT);
    String b = other.toLowerCase(Locale.ROOT);
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int change = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(change, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], 1 + edits[i - 2][j - 2]);
        }
      }
    }
    return edits[a.length()][b.length()];
  }

  /** As in {@code prob} for {@code probability}, or {@code timings} for {@code times}. */
  private static boolean shareStem(String word, String candidate) {
    return word.length() >= 3
        && candidate.regionMatches(
            true, 0, word, 0, word.length() < 6 || candidate.length() < 6 ? 3 : 5);
  }
}
