package rendez.extractor.project.parse;

/** A project file or manifest that cannot be read. The message is the cause, as a clause. */
public final class MalformedException extends Exception {
  private static final long serialVersionUID = 1;

  private final int line;

  public MalformedException(int line, String cause) {
    super(cause);
    this.line = line;
  }

  public int line() {
    return line;
  }
}
