package rendez.extractor.occam.placement;

/**
 * How much one output sends.
 *
 * @param exact false if some part of it is guessed
 */
record MessageSize(long bytes, boolean exact) {
  MessageSize plus(MessageSize other) {
    return new MessageSize(bytes + other.bytes, exact && other.exact);
  }

  MessageSize times(long count) {
    return new MessageSize(bytes * count, exact);
  }

  MessageSize guessed() {
    return new MessageSize(bytes, false);
  }
}
