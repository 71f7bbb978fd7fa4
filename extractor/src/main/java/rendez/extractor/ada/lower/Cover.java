package rendez.extractor.ada.lower;

/** How far a time that has been written already stands for the code being lowered. */
enum Cover {
  NONE,
  /** For what the current statement evaluates itself, plain subprograms included. */
  STATEMENT,
  /** For this plain subprogram, apart from the parts of it that have times of their own. */
  ESTIMATES,
  /** For everything here but annotations and tasking. */
  ALL
}
