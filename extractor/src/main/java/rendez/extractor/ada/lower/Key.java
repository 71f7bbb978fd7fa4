package rendez.extractor.ada.lower;

import org.jspecify.annotations.Nullable;

/** Two objects by identity. Terms and actions are records, whose own equality looks inside them. */
final class Key {
  private final Object subject;
  private final Object purpose;

  Key(Object subject, Object purpose) {
    this.subject = subject;
    this.purpose = purpose;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Key key && subject == key.subject && purpose == key.purpose;
  }

  @Override
  public int hashCode() {
    return 31 * System.identityHashCode(subject) + System.identityHashCode(purpose);
  }
}
