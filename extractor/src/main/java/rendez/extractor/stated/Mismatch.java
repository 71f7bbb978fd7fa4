package rendez.extractor.stated;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Optional;
import java.util.stream.Collectors;
import rendez.solver.model.Diagnostic;

/** A name does not pick out one thing. The message is what follows the name in a sentence. */
final class Mismatch extends Exception {
  private static final long serialVersionUID = 1;
  private static final int MOST_SHOWN = 5;

  private final ConfigurationProblem kind;

  private final int distance;

  Mismatch(ConfigurationProblem kind, String predicate) {
    this(kind, predicate, 0);
  }

  private Mismatch(ConfigurationProblem kind, String predicate, int distance) {
    super(predicate);
    this.kind = kind;
    this.distance = distance;
  }

  /** How many letters the name is away from one that matches; 0 if that does not count. */
  int distance() {
    return distance;
  }

  Mismatch at(int letters) {
    return new Mismatch(kind, requireNonNull(getMessage()), letters);
  }

  /** {@code wanted} is what the name should match, such as {@code loop}. */
  static Mismatch none(String wanted, Optional<String> nearest) {
    return new Mismatch(
        ConfigurationProblem.UNMATCHED_NAME,
        "matches no "
            + wanted
            + ", and is ignored."
            + nearest.map(name -> " The nearest is '" + name + "'.").orElse(""));
  }

  static Mismatch several(Collection<String> names) {
    return new Mismatch(
        ConfigurationProblem.AMBIGUOUS_NAME,
        "is ambiguous, and is ignored. Write one of "
            + names.stream()
                .limit(MOST_SHOWN)
                .map(name -> "'" + name + "'")
                .collect(Collectors.joining(", "))
            + (names.size() > MOST_SHOWN ? " and " + (names.size() - MOST_SHOWN) + " more." : "."));
  }

  boolean isAmbiguity() {
    return kind == ConfigurationProblem.AMBIGUOUS_NAME;
  }

  Diagnostic about(Stated stated) {
    return kind.at(stated.place(), "'" + stated.name() + "' " + getMessage());
  }
}
