package rendez.extractor.ada.lower;

/**
 * What a name stands for in a frame.
 *
 * @param indirect whether {@code value} is the address of the object, and not its value
 */
record Binding(Value value, boolean indirect) {
  static Binding of(Place place) {
    return new Binding(place.address(), true);
  }
}
