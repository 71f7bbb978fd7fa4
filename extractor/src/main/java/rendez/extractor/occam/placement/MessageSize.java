package rendez.extractor.occam.placement;

/**
 * How much one output sends.
 *
 * @param exact false if some part of it is guessed
 */
record MessageSize(long bytes, boolean exact) {
  /** What is not known is taken as one word. */
  static final MessageSize UNKNOWN = new MessageSize(4, false);

  MessageSize plus(MessageSize other) {
    return new MessageSize(bytes + other.bytes, exact && other.exact);
  }

  /** A count that is not known is taken as 1. */
  MessageSize times(double count) {
    return count >= 0 ? new MessageSize((long) (bytes * count), exact) : guessed();
  }

  MessageSize guessed() {
    return new MessageSize(bytes, false);
  }
}
