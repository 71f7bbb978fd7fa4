package rendez.grammars.ada;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.Optional;
import java.util.stream.Stream;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.Token;

/** The Ada lexer, with the rules that depend on the previous token or on the edition. */
public class AdaTokenizer extends AdaLexer {
  private final Edition edition;
  private final EnumSet<Edition> reliedOn = EnumSet.noneOf(Edition.class);
  private int previous = Token.INVALID_TYPE;

  /** Words that were reserved after {@code edition} are read as identifiers. */
  public AdaTokenizer(CharStream input, Edition edition) {
    super(input);
    this.edition = edition;
  }

  /** The latest earlier edition that would have split the text read so far in another way. */
  public Optional<Edition> earlierReading() {
    return reliedOn.stream()
        .max(Comparator.naturalOrder())
        .flatMap(
            latest ->
                Stream.of(Edition.values())
                    .filter(other -> other.compareTo(latest) < 0)
                    .max(Comparator.naturalOrder()));
  }

  @Override
  public Token emit() {
    if (_type == CHARACTER && endsPrefix(previous)) {
      // The middle of Character'('a') is no literal.
      keepFirstCharacter(TICK);
    } else if (_type == IDENTIFIER) {
      splitAggregate();
    } else if (isReservedWord(_type)) {
      releaseWord();
    }
    if (_channel == DEFAULT_TOKEN_CHANNEL) {
      previous = _type;
    }
    return super.emit();
  }

  /** Whether tokens of this type are reserved words in some edition. */
  public static boolean isReservedWord(int tokenType) {
    return tokenType >= ABORT && tokenType <= XOR;
  }

  private static boolean endsPrefix(int tokenType) {
    return switch (tokenType) {
      case IDENTIFIER, RIGHT_PAREN, RIGHT_BRACKET, ALL, STRING, AT_SIGN -> true;
      default -> false;
    };
  }

  /** {@code ["AB"]} is an aggregate in Ada 2022, and before that a letter in bracket notation. */
  private void splitAggregate() {
    if (edition == Edition.ADA_2022 && _input.LA(_tokenStartCharIndex - _input.index()) == '[') {
      reliedOn.add(Edition.ADA_2022);
      keepFirstCharacter(LEFT_BRACKET);
    }
  }

  /** Makes a name of the word in {@code X'Range} or {@code pragma Interface}, or of a later one. */
  private void releaseWord() {
    Edition reserved = Edition.thatReserved(_type);
    if (previous == TICK
        || previous == PRAGMA
        || namesAttribute()
        || reserved.compareTo(edition) > 0) {
      _type = IDENTIFIER;
    } else {
      reliedOn.add(reserved);
    }
  }

  /** As in {@code pragma Restrictions (No_Use_Of_Attribute => Access)}. */
  private boolean namesAttribute() {
    return switch (_type) {
      case ACCESS, DELTA, DIGITS, MOD, RANGE -> previous == ARROW;
      default -> false;
    };
  }

  private void keepFirstCharacter(int tokenType) {
    _type = tokenType;
    _input.seek(_tokenStartCharIndex + 1);
    setCharPositionInLine(_tokenStartCharPositionInLine + 1);
  }
}
