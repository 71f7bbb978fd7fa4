package rendez.extractor.ada.imports;

import java.util.List;

/**
 * Where a spot of a profile is in the program.
 *
 * @param bodies several if the profile does not tell them apart
 * @param line 0 if it is not known
 */
record Place(List<Body> bodies, String file, int line) {
  static Place in(List<Body> bodies) {
    return new Place(bodies, "", 0);
  }

  boolean isTasking() {
    return bodies.stream().anyMatch(body -> body.tasking);
  }

  boolean isForeign() {
    return bodies.get(0).kind == Body.Kind.FOREIGN;
  }
}
