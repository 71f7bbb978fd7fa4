package rendez.cli.mutation;

import java.util.List;
import java.util.Optional;

/** What a run of the product came to. */
public record Outcome(int status, String out, String err) {
  private static final List<String> CRASH =
      List.of("internal error", "internal-error", "out of memory", "nested too deeply to follow");
  private static final List<String> NOT_A_NUMBER = List.of("NaN", "Infinity");
  private static final List<String> UNREAD = List.of("syntax-error", "unusable-project");

  /** As the scripts of the HTML report use the word. */
  private static final String SCRIPT = "Infinity)";

  /** Whether the input got past its reader, and through all later stages. */
  boolean wentThrough() {
    return status < 2 && lineWith(UNREAD, out).isEmpty();
  }

  /** What is wrong with it, for an input that has this text. */
  Optional<String> fault(String input) {
    Optional<String> crash = lineWith(CRASH, err).or(() -> lineWith(CRASH, out));
    if (crash.isPresent()) {
      return crash;
    } else if (status == 2 && err.isBlank()) {
      return Optional.of("a refusal with no message");
    }
    // A report may quote its input.
    return lineWith(NOT_A_NUMBER, input).isPresent()
        ? Optional.empty()
        : lineWith(NOT_A_NUMBER, out.replace(SCRIPT, ""));
  }

  private static Optional<String> lineWith(List<String> words, String text) {
    return words.stream()
        .filter(text::contains)
        .findFirst()
        .flatMap(word -> text.lines().filter(line -> line.contains(word)).findFirst());
  }
}
