package rendez.extractor.occam.syntax;

/** The mark after a channel or a channel type. */
public enum Direction {
  /** {@code ?} */
  INPUT,
  /** {@code !} */
  OUTPUT,
  UNMARKED
}
