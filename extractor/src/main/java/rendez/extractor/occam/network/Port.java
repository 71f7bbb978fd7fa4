package rendez.extractor.occam.network;

/**
 * Where a call arrives.
 *
 * @param entry the id of an entry of the actor
 */
record Port(String actor, String entry, int instance, int member) {
  /** What all ports of the same entry have in common. */
  Port family() {
    return new Port(actor, entry, 0, 0);
  }
}
