package rendez.extractor.problem;

/** The sources cannot be analysed at all. The message names the cause and what to do. */
public final class ExtractionException extends Exception {
  private static final long serialVersionUID = 1;

  public ExtractionException(String message) {
    super(message);
  }
}
