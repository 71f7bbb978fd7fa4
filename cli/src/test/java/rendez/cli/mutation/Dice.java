package rendez.cli.mutation;

import java.util.List;
import java.util.SplittableRandom;

/** The random choices for one mutant. */
final class Dice {
  private final SplittableRandom random;

  Dice(long seed) {
    random = new SplittableRandom(seed);
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  boolean oneIn(int cases) {
    return below(cases) == 0;
  }

  <T> T pick(List<T> choices) {
    return choices.get(below(choices.size()));
  }

  /** One of some choices that have {@code |} between them. */
  String pick(String choices) {
    return pick(List.of(choices.split("\\|", -1)));
  }
}
