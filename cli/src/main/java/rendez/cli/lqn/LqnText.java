package rendez.cli.lqn;

import rendez.solver.model.Network;

/** The LQN text format ({@code .lqn}, {@code .in}), as the LQNS user manual defines it. */
public final class LqnText {
  private LqnText() {}

  /**
   * Reads a model.
   *
   * @param fileName how messages name the file
   * @throws LqnException if the text is malformed or uses something that rendez does not model
   */
  public static Network read(String fileName, String text) throws LqnException {
    return new TextParser(new Tokens(fileName, text)).parse();
  }

  public static String write(LqnExport export) {
    return new TextWriter(export).write();
  }
}
