package rendez.grammars.ada;

/** An edition of the language, as far as it decides how text splits into tokens. Oldest first. */
public enum Edition {
  ADA_83,
  ADA_95,
  ADA_2005,
  ADA_2012,
  ADA_2022;

  /** The edition that reserved the word with this token type (RM 2.9); Ada 83 for other tokens. */
  static Edition thatReserved(int tokenType) {
    return switch (tokenType) {
      case AdaLexer.ABSTRACT,
          AdaLexer.ALIASED,
          AdaLexer.PROTECTED,
          AdaLexer.REQUEUE,
          AdaLexer.TAGGED,
          AdaLexer.UNTIL ->
          ADA_95;
      case AdaLexer.INTERFACE, AdaLexer.OVERRIDING, AdaLexer.SYNCHRONIZED -> ADA_2005;
      case AdaLexer.SOME -> ADA_2012;
      case AdaLexer.PARALLEL -> ADA_2022;
      default -> ADA_83;
    };
  }
}
