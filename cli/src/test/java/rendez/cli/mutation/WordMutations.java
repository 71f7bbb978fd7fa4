package rendez.cli.mutation;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Changes to one token or value of a text. They know no language. */
record WordMutations(Dice dice) {
  private static final Pattern NUMBER =
      Pattern.compile("(?<![A-Za-z_\\d])\\d[\\d_]*(\\.\\d+)?([eE][-+]?\\d+)?");
  private static final Pattern NAME = Pattern.compile("(?<!\\w)[A-Za-z]\\w*");
  private static final Pattern WORD = Pattern.compile("[\\w.]+");
  private static final Pattern TOKEN = Pattern.compile("\\w+|[:=/<>.*-]{2}|\\S");
  private static final Pattern OPERATOR =
      Pattern.compile("(?<= )([-+*/<>=]|[<>/]=|<>|mod|rem|and|or|AND|OR|PLUS)(?= )");
  private static final Pattern VALUE =
      Pattern.compile("(?<=[:=] )[^\\s,;{\\[][^,;\\n]*|\"[^\"\\n]*\"|\\([^()\\n]*\\)");

  private static final String SMALL = "0|0|1|1|2|3|7|-1|0.0|0.5|1.0|-0.0|-2.5|64|100|255";
  private static final String EXTREME =
      "2147483647|2147483648|-2147483648|4294967296|9223372036854775807|9223372036854775808"
          + "|99999999999999999999999|1.0e308|1.0e999|1.0e-320|1.0e-999|1.0e60|1.0e-60|1.0e30|1.0e-30|1.0e12"
          + "|1000000000|1.0e9|1.0e-9|1.0e-12|0.9999999999999999|1e99999999999|16#FF#|NaN|Infinity";
  private static final String VALUES = "null|true|false|0|-1|\"\"|\"x\"|[]|{}|()|[null]|(0)|x|";

  String number(String text) {
    return replace(text, NUMBER, old -> dice.pick(dice.oneIn(2) ? SMALL : EXTREME));
  }

  /** Puts in place of a name another of the same style, so that keywords mostly stay. */
  String name(String text) {
    List<String> names = NAME.matcher(text).results().map(MatchResult::group).toList();
    return replace(
        text, NAME, old -> dice.pick(names.stream().filter(n -> style(n) == style(old)).toList()));
  }

  /** Puts in place of a word another that follows the same word elsewhere, as a key's values do. */
  String peer(String text) {
    Map<String, Set<String>> followers = new LinkedHashMap<>();
    List<MatchResult> words = WORD.matcher(text).results().toList();
    for (int i = 1; i < words.size(); i++) {
      followers
          .computeIfAbsent(words.get(i - 1).group(), first -> new LinkedHashSet<>())
          .add(words.get(i).group());
    }
    for (int tries = 0; tries < 10 && words.size() > 1; tries++) {
      int at = 1 + dice.below(words.size() - 1);
      MatchResult old = words.get(at);
      String peer =
          dice.pick(List.copyOf(Objects.requireNonNull(followers.get(words.get(at - 1).group()))));
      if (!peer.equals(old.group()) && !text.startsWith("\":", old.end())) {
        return text.substring(0, old.start()) + peer + text.substring(old.end());
      }
    }
    return text;
  }

  String operator(String text) {
    return replace(text, OPERATOR, old -> dice.pick("+|-|*|/|<|>|=|>=|**|mod|rem|\\|<<|and|OR"));
  }

  /** Changes the type of a value, or exchanges it for another of the text. */
  String value(String text) {
    return replace(text, VALUE, old -> dice.oneIn(2) ? dice.pick(VALUES) : any(text, VALUE));
  }

  /** Drops or repeats a token, or brings one in from {@code donor}. */
  String token(String text, String donor) {
    return replace(
        text,
        TOKEN,
        old -> dice.pick(List.of("", old + " " + old, any(donor, TOKEN), old + any(donor, TOKEN))));
  }

  private static int style(String name) {
    return Character.isLowerCase(name.charAt(0))
        ? 0
        : name.length() > 1 && name.chars().noneMatch(Character::isLowerCase) ? 1 : 2;
  }

  private String any(String text, Pattern pattern) {
    List<MatchResult> found = pattern.matcher(text).results().toList();
    return found.isEmpty() ? "" : dice.pick(found).group();
  }

  private String replace(String text, Pattern pattern, UnaryOperator<String> change) {
    List<MatchResult> found = pattern.matcher(text).results().toList();
    if (found.isEmpty()) {
      return text;
    }
    MatchResult old = dice.pick(found);
    return text.substring(0, old.start()) + change.apply(old.group()) + text.substring(old.end());
  }
}
