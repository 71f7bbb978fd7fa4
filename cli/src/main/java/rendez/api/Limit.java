package rendez.api;

/** A limit on input that can be raised. A refusal names its option. */
public enum Limit {
  /** {@code --max-file-size}, in bytes. */
  FILE_SIZE("--max-file-size"),
  /** {@code --max-nesting}. */
  NESTING("--max-nesting"),
  /** {@code --max-include-depth}. */
  INCLUDE_DEPTH("--max-include-depth"),
  /** {@code --max-generics}. */
  GENERICS("--max-generics"),
  /** {@code --max-instances}. */
  INSTANCES("--max-instances");

  final String option;

  Limit(String option) {
    this.option = option;
  }
}
