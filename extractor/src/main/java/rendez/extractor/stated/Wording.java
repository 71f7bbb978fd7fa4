package rendez.extractor.stated;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** The text of a construct as a name: its words and signs, whatever their case and spacing. */
record Wording(List<String> words) {
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}_]+(?:\\.\\d[\\d_]*)?|\\S");

  /** The words that a name may leave out at the start, so that it is the condition alone. */
  private static final Set<String> OPENERS = Set.of("if", "elsif", "exit", "when", "while");

  static Wording of(String text) {
    List<String> words =
        new ArrayList<>(
            WORD.matcher(text.toLowerCase(Locale.ROOT))
                .results()
                .map(word -> word.group())
                .toList());
    if (!words.isEmpty() && words.get(words.size() - 1).equals(";")) {
      words.remove(words.size() - 1);
    }
    return new Wording(words);
  }

  /** The starts of {@code text} that end with a word, shortest first. */
  static List<String> starts(String text) {
    return WORD.matcher(text)
        .results()
        .filter(
            word -> Character.isLetterOrDigit(word.group().charAt(0)) || word.group().equals(")"))
        .map(word -> text.substring(0, word.end()))
        .toList();
  }

  boolean startsWith(Wording start) {
    return words.size() >= start.words.size()
        && words.subList(0, start.words.size()).equals(start.words);
  }

  Wording withoutOpeners() {
    return new Wording(words.stream().dropWhile(OPENERS::contains).toList());
  }
}
