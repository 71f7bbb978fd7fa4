package rendez.cli;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** A form that a result can take. */
enum Format {
  TEXT("txt"),
  JSON,
  MARKDOWN("md"),
  SARIF,
  GITLAB("codequality", "code-quality", "codeclimate"),
  GITHUB("annotations", "github-actions"),
  CSV,
  DOT("graphviz", "gv"),
  MERMAID("mmd"),
  HTML,
  SVG,
  LQN,
  LQNX;

  private final String aliases;

  Format(String... aliases) {
    this.aliases = String.join(" ", aliases);
  }

  /** The formats of {@code analyze}, {@code solve} and {@code diff}. */
  static Format[] ofReviews() {
    return EnumSet.range(TEXT, HTML).toArray(Format[]::new);
  }

  static Optional<Format> named(String word) {
    String name = word.toLowerCase(Locale.ROOT);
    return Stream.of(values())
        .filter(f -> !name.isEmpty())
        .filter(f -> f.word().equals(name) || List.of(f.aliases.split(" ")).contains(name))
        .findFirst();
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
