package rendez.extractor.profile;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Judges whether an edited construct is one that a profile knows. */
final class Resemblance {
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\d_]+");

  /** The share of their words that two statements must have in common, if their calls differ. */
  private static final double ENOUGH = 0.6;

  private Resemblance() {}

  /** From 0, for no likeness that counts, to 2. */
  static double of(Signature now, Signature then) {
    if (now.whole() != then.whole()) {
      return 0;
    }
    boolean sameCalls = now.calls().equals(then.calls());
    boolean sameUnit = now.unit().equalsIgnoreCase(then.unit());
    if (sameCalls && !now.calls().isEmpty()) {
      return 1 + common(now, then);
    }
    // Work that calls other subprograms is other work, unless it is a large construct.
    boolean large = words(now).size() > 12;
    double common = (sameUnit && sameCalls) || large ? common(now, then) : 0;
    return common >= ENOUGH ? common : 0;
  }

  /** Dice's coefficient of their words. */
  private static double common(Signature one, Signature other) {
    List<String> left = words(one);
    List<String> right = new ArrayList<>(words(other));
    int all = left.size() + right.size();
    int shared = 0;
    for (String word : left) {
      shared += right.remove(word) ? 2 : 0;
    }
    return (double) shared / Math.max(1, all);
  }

  private static List<String> words(Signature signature) {
    return WORD.matcher(signature.text().toLowerCase(Locale.ROOT))
        .results()
        .map(MatchResult::group)
        .toList();
  }
}
