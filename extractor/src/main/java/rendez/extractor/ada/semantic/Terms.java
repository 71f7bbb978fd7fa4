package rendez.extractor.ada.semantic;

import java.util.List;

/** The terms that the resolver writes itself. The constants are told apart by identity. */
public final class Terms {
  public static final Term UNKNOWN = new Term.Unknown(Type.UNKNOWN, List.of());

  /** The condition of an else part, and the guard of an alternative that has none. */
  public static final Term TRUE = new Term.Literal(1, Type.TRUTH);

  public static final Term FALSE = new Term.Literal(0, Type.TRUTH);

  private Terms() {}

  public static Term integer(double value) {
    return new Term.Literal(value, Type.UNIVERSAL_INTEGER);
  }
}
