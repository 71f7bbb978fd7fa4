package rendez.cli.mutation;

import java.util.Optional;
import java.util.regex.Pattern;

/** What a run of the product came to. */
public record Outcome(int status, String out, String err) {
  private static final Pattern CRASH =
      Pattern.compile("internal[ -]error|out of memory|nested too deeply to follow");
  private static final Pattern NOT_A_NUMBER = Pattern.compile("\\b(NaN|Infinity)");
  private static final Pattern UNREAD = Pattern.compile("syntax-error|unusable-project");

  /** Whether the input got past its reader, and through all later stages. */
  boolean wentThrough() {
    return status < 2 && !UNREAD.matcher(out).find();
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
    return input.contains("NaN") || input.contains("Infinity") ? Optional.empty() : lineWith(NOT_A_NUMBER, out);
  }

  private static Optional<String> lineWith(Pattern pattern, String text) {
    return text.lines().filter(pattern.asPredicate()).findFirst();
  }
}
