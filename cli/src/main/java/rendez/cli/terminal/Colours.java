package rendez.cli.terminal;

import java.util.List;
import java.util.regex.Pattern;

/** Colours a finished text report. It adds escape sequences, and changes nothing else. */
public final class Colours {
  private static final String BOLD = "1";
  private static final String RED = "1;31";
  private static final String GREEN = "32";
  private static final String YELLOW = "33";
  private static final String CYAN = "36";

  private record Rule(Pattern pattern, String style) {
    Rule(String regex, String style) {
      this(Pattern.compile(regex, Pattern.MULTILINE), style);
    }
  }

  private static final List<Rule> RULES =
      List.of(
          new Rule("^(Over budget|Incomplete|No figures|Failed|Deadlock):", RED),
          new Rule("^(Caution|Estimated):", YELLOW),
          new Rule("^[A-Z][a-z]+( [a-z]+)?:(?= )", BOLD),
          // A heading: a line after a gap that is no sentence, above indented lines.
          new Rule("(?<=\\n\\n)[A-Z].{0,80}(?<!\\.)(?=\\n  )", BOLD),
          new Rule("(?<=^  |\\d: )error [a-z-]+|(?<=\\d: )error(?=:)|(?<=^ {2,4})!(?=[ ~?])", RED),
          new Rule("(?<=^  |\\d: )warning [a-z-]+|(?<=\\d: )warning(?=:)", YELLOW),
          new Rule("(?<=^  |\\d: )note [a-z-]+", CYAN),
          new Rule("(?<=  )\\+\\d[\\d.,]* (%|[mun]?s\\b)", RED),
          new Rule("(?<=  )-\\d[\\d.,]* (%|[mun]?s\\b)", GREEN));

  private Colours() {}

  public static String paint(String report) {
    String text = report;
    for (Rule rule : RULES) {
      text = rule.pattern().matcher(text).replaceAll("\033[" + rule.style() + "m$0\033[0m");
    }
    return text;
  }
}
