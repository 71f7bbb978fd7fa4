package rendez.extractor.problem;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import rendez.solver.model.Diagnostic;

/** The sources cannot be analysed at all. The message names the cause and what to do. */
public final class ExtractionException extends Exception {
  private static final long serialVersionUID = 1;

  private static final int MOST_ERRORS = 3;

  public ExtractionException(String message) {
    super(message);
  }

  /** The same, with the first few files that were left out, which may hold what is missing. */
  public ExtractionException withErrors(Collection<Diagnostic> found) {
    String message = String.valueOf(getMessage());
    List<String> errors =
        found.stream()
            .filter(one -> one.severity() == Diagnostic.Severity.ERROR)
            .map(ExtractionException::quote)
            .filter(error -> !message.contains(error))
            .limit(MOST_ERRORS)
            .toList();
    return errors.isEmpty()
        ? this
        : new ExtractionException(
            message.stripTrailing() + "\nSome files were left out:\n" + String.join("\n", errors));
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
