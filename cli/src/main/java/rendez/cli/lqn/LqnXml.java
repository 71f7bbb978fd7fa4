package rendez.cli.lqn;

import java.util.List;
import rendez.extractor.source.InputLimits;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Network;

/** The LQN XML format ({@code .lqnx}), as LQNS's {@code lqn.xsd} defines it. */
public final class LqnXml {
  /** A model, and where it departs from the file. */
  public record Reading(Network network, List<Diagnostic> diagnostics) {}

  private LqnXml() {}

  /**
   * Reads a model.
   *
   * @param fileName how messages name the file
   * @throws LqnException if the text is malformed or uses something that rendez does not model
   */
  public static Reading read(String fileName, String text, InputLimits limits) throws LqnException {
    return new XmlParser().parse(Element.parse(fileName, text, limits.nesting()));
  }

  public static String write(LqnExport export) {
    return new XmlWriter(export).write();
  }
}
