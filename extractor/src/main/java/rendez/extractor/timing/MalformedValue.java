package rendez.extractor.timing;

/** A stated value cannot be read. The message is one or two sentences that say why. */
public final class MalformedValue extends Exception {
  private static final long serialVersionUID = 1;

  public MalformedValue(String message) {
    super(message);
  }
}
