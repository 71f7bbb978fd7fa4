package rendez.extractor.occam.parse;

import static rendez.grammars.occam.OccamLexer.INTEGER;
import static rendez.grammars.occam.OccamLexer.LEFT_PAREN;
import static rendez.grammars.occam.OccamLexer.MONADIC_OR_DYADIC;
import static rendez.grammars.occam.OccamLexer.NAME;
import static rendez.grammars.occam.OccamLexer.RIGHT_PAREN;
import static rendez.grammars.occam.OccamLexer.STRING;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import rendez.extractor.source.ParseDiagnostic;
import rendez.solver.model.Diagnostic;

/** The names that {@code #DEFINE} and {@code -D} give. A value is a Long or a String. */
final class Defines {
  /** What KRoC defines for 32-bit Linux. */
  private static final Map<String, Object> BUILT_IN =
      Map.ofEntries(
          Map.entry("FILE", ""),
          Map.entry("FILESTACK", ""),
          Map.entry("LINE", 0L),
          Map.entry("VERSION", ""),
          Map.entry("MOBILES", ""),
          Map.entry("MOBILE.DATA.TYPES", ""),
          Map.entry("MOBILE.PROC.TYPES", ""),
          Map.entry("INITIAL.DECL", ""),
          Map.entry("USER.DEFINED.OPERATORS", ""),
          Map.entry("EXTENDED.RENDEZVOUS", ""),
          Map.entry("PROCESS.PRIORITY", 32L),
          Map.entry("TARGET.CPU", "i686"),
          Map.entry("TARGET.OS", "linux-gnu"),
          Map.entry("TARGET.VENDOR", "pc"),
          Map.entry("TARGET.CANONICAL", "i686-pc-linux-gnu"),
          Map.entry("TARGET.BITS.PER.WORD", 32L),
          Map.entry("TARGET.BYTES.PER.WORD", 4L));

  private final Map<String, Object> values = new HashMap<>(BUILT_IN);
  private final Consumer<Diagnostic> problems;

  Defines(Map<String, String> given, Consumer<Diagnostic> problems) {
    this.problems = problems;
    given.forEach((name, text) -> values.put(name, fromCommandLine(text)));
  }

  private static Object fromCommandLine(String text) {
    if (text.matches("-?\\d{1,18}")) {
      return Long.valueOf(text);
    }
    return text.matches("\".*\"") ? text.substring(1, text.length() - 1) : text;
  }

  Map<String, Object> snapshot() {
    return Map.copyOf(values);
  }

  /** Obeys a {@code #DEFINE} or {@code #UNDEF}. */
  void change(List<Word> line, boolean defined) {
    if (line.size() < 2 || !Character.isLetter(line.get(1).getText().charAt(0))) {
      throw new OccamSyntaxException(line.get(0).span(), "This directive needs a name.");
    }
    String name = line.get(1).getText();
    if (!defined) {
      values.remove(name);
    } else if (line.size() > 3 && line.get(2).is("-") && line.get(3).is(INTEGER)) {
      values.put(name, -OccamLiterals.integer(line.get(3)));
    } else {
      Object value = line.size() > 2 ? value(line.get(2)) : null;
      values.put(name, value == null ? "" : value);
    }
  }

  boolean has(Word name) {
    return values.containsKey(name.getText());
  }

  /** The value of a literal or a name; null, with a warning, if the name has none. */
  @Nullable Object value(Word word) {
    if (word.is(INTEGER)) {
      return OccamLiterals.integer(word);
    }
    if (word.is(STRING)) {
      return OccamLiterals.unquoted(word);
    }
    String name = word.getText().replace("##", "");
    if (name.equals("LINE")) {
      return (long) word.getLine();
    }
    Object value = values.get(name);
    if (value == null) {
      problems.accept(
          ParseDiagnostic.UNDEFINED_SYMBOL.at(
              word.span(), name + " has no value. Give it one with -D " + name + "=VALUE."));
    }
    return value;
  }

  /** What stands for {@code ##name}. With no value it is a name that nothing declares. */
  List<Word> expand(Word word) {
    Object value = value(word);
    if (value instanceof Long number) {
      Word digits = word.as(INTEGER, Long.toUnsignedString(Math.abs(number)));
      return number >= 0
          ? List.of(digits)
          : List.of(
              word.as(LEFT_PAREN, "("),
              word.as(MONADIC_OR_DYADIC, "-"),
              digits,
              word.as(RIGHT_PAREN, ")"));
    }
    return List.of(value == null ? word.as(NAME) : word.as(STRING, "\"" + starred(value) + "\""));
  }

  /** A last star that escapes nothing is taken as itself. */
  private static String starred(Object value) {
    return value.toString().replaceAll("(?<!\\*)((?:\\*\\*)*)\\*$", "$1**");
  }
}
