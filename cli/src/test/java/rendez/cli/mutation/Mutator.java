package rendez.cli.mutation;

import java.util.regex.Pattern;

/** Chooses the changes to a file. Most leave its syntax whole, to reach the later stages. */
record Mutator(Dice dice) {
  private static final String ANNOTATIONS =
      "time 120us|time exp(30ms)|time uniform(1ms, 3ms)|time gamma(2ms, 0.5)|probability 0.05"
          + "|probability 50%|count 12|instances 3|rate 200/s|budget 5ms|budget p99 5ms"
          + "|time 1s, count 2 -- a remark|ignore bottleneck because it is known";

  /** What could make a project name a file outside its own directory. */
  private static final Pattern ESCAPE =
      Pattern.compile("(?is)(?<![a-z0-9])[/\\\\]|\\.\\.|^(?=.*(split|_as_list)).*/");

  /** One to four changes; {@code donor} is another text of the kind. */
  String mutate(Kind kind, String text, String donor) {
    String mutant = text;
    int changes = 1;
    while (changes < 4 && dice.oneIn(kind.isForgiving() ? 2 : 4)) {
      changes++;
    }
    for (int tries = 0; changes > 0 && tries < 20; tries++) {
      String next = change(kind, mutant, donor);
      boolean escapes = (kind == Kind.GPR || kind == Kind.ALIRE) && ESCAPE.matcher(next).find();
      if (!escapes && !next.equals(mutant)) {
        mutant = next;
        changes--;
      }
    }
    return mutant;
  }

  private String change(Kind kind, String text, String donor) {
    if (kind == Kind.ANNOTATION) {
      String words = "rendez: " + dice.pick(ANNOTATIONS);
      return new LineMutations(dice)
          .comment(text, "-- " + (dice.oneIn(4) ? words : change(words, ANNOTATIONS)));
    }
    if ((kind == Kind.VARY || kind == Kind.OPTION_VALUES) && dice.oneIn(2)) {
      return new WordMutations(dice).number(text);
    }
    return kind == Kind.PROBE_DATA && !dice.oneIn(5)
        ? new ByteMutations(dice).field(text)
        : change(text, donor);
  }

  private String change(String text, String donor) {
    WordMutations words = new WordMutations(dice);
    return switch (dice.below(20)) {
      case 0, 1, 2, 3, 12, 13 -> words.number(text);
      case 4, 5 -> words.name(text);
      case 6, 14, 15 -> words.peer(text);
      case 7 -> words.operator(text);
      case 8, 9 -> words.value(text);
      case 10 -> words.token(text, donor);
      case 11 -> new ByteMutations(dice).change(text);
      default -> new LineMutations(dice).change(text, donor);
    };
  }
}
