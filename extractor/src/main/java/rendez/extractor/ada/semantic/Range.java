package rendez.extractor.ada.semantic;

/** The bounds of a scalar subtype or an array index. */
public record Range(Term low, Term high) {
  public static final Range UNKNOWN = new Range(Terms.UNKNOWN, Terms.UNKNOWN);
}
