package rendez.extractor.imports;

/** A profile cannot be read. The message names the file and the cause. */
public final class ProfileException extends Exception {
  private static final long serialVersionUID = 1;

  public ProfileException(String file, String cause) {
    super(file + ": " + cause);
  }

  public ProfileException(String file, int line, String cause) {
    this(file + ":" + line, cause);
  }

  static ProfileException unexpected(String file, int line, String text, String expected) {
    String shown = text.strip();
    return new ProfileException(
        file,
        line,
        "'"
            + (shown.length() > 60 ? shown.substring(0, 60) + "..." : shown)
            + "' is not "
            + expected
            + ".");
  }
}
