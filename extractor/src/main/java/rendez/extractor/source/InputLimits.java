package rendez.extractor.source;

import java.util.Locale;

/**
 * How much input is taken before it is refused. Each message names the option that raises its
 * limit. The limits of the methods are in the solver's settings.
 *
 * @param nesting the levels of brackets, blocks and the like that may stand inside each other
 * @param includeDepth how long a chain of occam includes may be
 * @param generics how many instances one generic instantiation may expand to
 * @param instances how many tasks or processes a program may have
 */
public record InputLimits(
    FileSizes fileSizes, int nesting, int includeDepth, int generics, int instances) {
  public static final InputLimits DEFAULT =
      new InputLimits(new FileSizes(64L << 20, 512L << 20, 2L << 20), 1000, 200, 10_000, 250_000);

  /** An Ada model has no room for the addresses of more. */
  public static final int MOST_INSTANCES = 8_000_000;

  public InputLimits {
    instances = Math.min(instances, MOST_INSTANCES);
  }

  /**
   * The most bytes of one file.
   *
   * @param source Ada, occam and project files
   * @param data models, reports and profiles, which tools write
   * @param yaml configurations and graphs, which take the most memory for each byte
   */
  public record FileSizes(long source, long data, long yaml) {
    public static FileSizes all(long bytes) {
      return new FileSizes(bytes, bytes, bytes);
    }
  }

  /** The operands of one run of operators. Each is a level of the tree, but a cheap one. */
  public int chain() {
    return timesNesting(20);
  }

  /** A saved model takes several levels of JSON for each level of its source. */
  public int jsonNesting() {
    return timesNesting(20);
  }

  /** What the includes of one file may come to. */
  public long includedLines() {
    return fileSizes.source() / 32;
  }

  /** A clause that says that something has more levels than {@code levels}. */
  public static String tooDeep(int levels) {
    return "nested too deeply to read. " + past(levels, "levels", "--max-nesting");
  }

  /** The same for source text, where it may be a chain that is too long. */
  public String tooDeep(boolean isChain) {
    return isChain
        ? "too long a chain to read. "
            + past(chain(), "operands, or 20 times the nesting", "--max-nesting")
        : tooDeep(nesting);
  }

  /** The end of every refusal. */
  public static String past(long limit, String unit, String option) {
    return String.format(Locale.ROOT, "The limit is %,d %s; raise it with %s", limit, unit, option);
  }

  private int timesNesting(long factor) {
    return (int) Math.min(Integer.MAX_VALUE, factor * nesting);
  }
}
