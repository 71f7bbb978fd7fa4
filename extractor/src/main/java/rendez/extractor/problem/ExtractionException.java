package rendez.extractor.problem;

import java.util.Collection;
import java.util.stream.Collectors;
import rendez.solver.model.Diagnostic;

/** The sources cannot be analysed at all. The message names the cause and what to do. */
public final class ExtractionException extends Exception {
  private static final long serialVersionUID = 1;

  public ExtractionException(String message) {
    super(message);
  }

  /** A diagnostic as part of a message, behind its place if it has one. */
  public static String quote(Diagnostic found) {
    return (found.span() == null ? "" : found.span().location() + ": ") + found.message();
  }

  /** The refusal of a tree in which every file has one of these faults. */
  public static ExtractionException nothingParsed(Collection<Diagnostic> faults) {
    return new ExtractionException(
        faults.stream()
            .map(ExtractionException::quote)
            .collect(Collectors.joining("\n", "No file could be parsed.\n", "")));
  }
}
