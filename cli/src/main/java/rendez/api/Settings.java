package rendez.api;

/** How to solve a model. Each method gives a changed copy. */
public final class Settings {
  /** Those of the command line without options. */
  public static final Settings DEFAULT = new Settings(Words.NONE);

  private final Words words;

  private Settings(Words words) {
    this.words = words;
  }

  /** The method; {@link Method#AUTO} by default. */
  public Settings method(Method method) {
    return new Settings(words.set("--method", method));
  }

  /** The seed of the simulation. */
  public Settings seed(long seed) {
    return new Settings(words.set("--seed", seed));
  }

  /** Simulates until each 95 % interval is within this share of its figure. 0 spends the budget. */
  public Settings precision(double share) {
    return new Settings(words.set("--precision", share));
  }

  /** The budget of the simulation, in completed calls. */
  public Settings maxCalls(long calls) {
    return new Settings(words.set("--max-calls", calls));
  }

  /** The most states that {@link Method#EXACT} may use. */
  public Settings maxStates(int states) {
    return new Settings(words.set("--max-states", states));
  }

  Words words() {
    return words;
  }
}
