package rendez.cli.lqn;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rendez.solver.model.Magnitude;
import rendez.solver.model.Network;

/** The words of an LQN text file, without its comments. Line ends mean nothing in the format. */
final class Tokens {
  private static final String END_OF_LIST = "-1";
  private static final String INFINITY = "@infinity";
  private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eEdD][-+]?\\d+)?");
  private static final Pattern WHOLE = Pattern.compile("\\d+");
  private static final Pattern NAME = Pattern.compile("\\w+");

  private static final Pattern MODEL_PRAGMA =
      Pattern.compile("#pragma\\s.*\\b(" + Unsupported.MODEL_PRAGMA_NAMES + ")\\b");

  private final String file;
  private final String text;
  private int position;
  private int line = 1;

  /** The next word; empty at the end of the file. */
  private String word = "";

  private Place place;

  Tokens(String file, String text) throws LqnException {
    this.file = file;
    this.text = text;
    this.position = text.startsWith("\uFEFF") ? 1 : 0;
    this.place = new Place(file, line);
    next();
  }

  String peek() {
    return word;
  }

  /** Where the next word is; at the end of the file, where the last one was. */
  Place place() {
    return place;
  }

  boolean accept(String expected) throws LqnException {
    boolean found = word.equals(expected);
    if (found) {
      next();
    }
    return found;
  }

  boolean acceptEndOfList() throws LqnException {
    return accept(END_OF_LIST);
  }

  boolean atWhole() {
    return WHOLE.matcher(word).matches();
  }

  String name(String what) throws LqnException {
    return take(NAME, what);
  }

  double number(String what) throws LqnException {
    Place at = place;
    String digits = take(NUMBER, what);
    double value = Double.parseDouble(digits.replace('d', 'e').replace('D', 'e'));
    if (!Magnitude.fitsProduct(value)) {
      throw at.error("the number " + digits + (value > 1 ? " is too large" : " is too small"));
    }
    return value;
  }

  int whole(String what) throws LqnException {
    Place at = place;
    String digits = take(WHOLE, what);
    try {
      return Integer.parseInt(digits);
    } catch (NumberFormatException tooLarge) {
      throw at.error("the number " + digits + " is too large");
    }
  }

  int multiplicity() throws LqnException {
    return accept(INFINITY) ? Network.UNLIMITED : whole("a whole number of copies");
  }

  /** The error for a next word that is not {@code what}. */
  LqnException expected(String what) {
    if (!word.isEmpty() && "$%{".indexOf(word.charAt(0)) >= 0) {
      return Unsupported.SPEX.at(place, word);
    }
    String found = word.isEmpty() ? "the end of the file" : "'" + word + "'";
    return place.error("expected " + what + ", but found " + found);
  }

  LqnException refuse(Unsupported construct) {
    return construct.at(place, word);
  }

  private String take(Pattern form, String what) throws LqnException {
    if (!form.matcher(word).matches()) {
      throw expected(what);
    }
    return next();
  }

  /** Moves on, and returns the word that was next. */
  String next() throws LqnException {
    String taken = word;
    skipSpace();
    int start = position;
    if (position < text.length()) {
      place = new Place(file, line);
      if (text.charAt(position) == '"') {
        skipQuoted();
      } else {
        do {
          position++;
        } while (position < text.length() && !endsWord());
      }
    }
    word = text.substring(start, position);
    return taken;
  }

  /** A minus sign starts a new word, as in {@code 0.5-1}, unless it is part of an exponent. */
  private boolean endsWord() {
    char c = text.charAt(position);
    if (c == '-') {
      return position < 2
          || "eEdD".indexOf(text.charAt(position - 1)) < 0
          || "0123456789.".indexOf(text.charAt(position - 2)) < 0;
    }
    return Character.isWhitespace(c) || c == '#' || c == '"';
  }

  private void skipSpace() throws LqnException {
    while (position < text.length()) {
      char c = text.charAt(position);
      if (c == '#') {
        skipComment();
      } else if (Character.isWhitespace(c)) {
        step();
      } else {
        return;
      }
    }
  }

  private void skipComment() throws LqnException {
    int start = position;
    while (position < text.length() && "\r\n".indexOf(text.charAt(position)) < 0) {
      position++;
    }
    Matcher pragma = MODEL_PRAGMA.matcher(text).region(start, position);
    if (pragma.lookingAt()) {
      throw Unsupported.MODEL_PRAGMAS.at(new Place(file, line), pragma.group(1));
    }
  }

  private void skipQuoted() throws LqnException {
    do {
      step();
      if (position == text.length()) {
        throw place.error("the quoted text has no closing quote");
      }
    } while (text.charAt(position) != '"' || text.charAt(position - 1) == '\\');
    position++;
  }

  private void step() {
    char c = text.charAt(position++);
    if (c == '\n' || (c == '\r' && !text.startsWith("\n", position))) {
      line++;
    }
  }
}
