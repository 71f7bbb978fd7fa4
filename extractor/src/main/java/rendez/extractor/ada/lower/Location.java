package rendez.extractor.ada.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import rendez.extractor.simplify.Fold;
import rendez.solver.model.Expr;

/**
 * Where an object is: one of several places, as conditions at run time decide.
 *
 * @param open whether it may also be somewhere that the model does not follow
 */
record Location(List<Candidate> candidates, boolean open) {
  static final Location UNKNOWN = new Location(List.of(), true);

  /** A place, and the condition under which it is the one. */
  record Candidate(Expr when, Place place) {}

  static Location of(Place place) {
    return new Location(List.of(new Candidate(Expr.TRUE, place)), false);
  }

  @Nullable Place only() {
    return candidates.size() == 1 ? candidates.get(0).place() : null;
  }

  /** The same part of each candidate, where the model has that part. */
  Location map(Function<Place, @Nullable Place> part) {
    List<Candidate> parts = new ArrayList<>();
    for (Candidate candidate : candidates) {
      Place place = part.apply(candidate.place());
      if (place != null) {
        parts.add(new Candidate(candidate.when(), place));
      }
    }
    return new Location(parts, open || (parts.isEmpty() && !candidates.isEmpty()));
  }

  /** What {@code property} gives for the candidate that it is. */
  Value select(Function<Place, Value> property) {
    if (candidates.isEmpty()) {
      return new Value(Expr.UNKNOWN, List.of(), open);
    }
    List<Value> values =
        candidates.stream().map(candidate -> property.apply(candidate.place())).toList();
    Expr chosen = values.get(values.size() - 1).expr();
    for (int i = values.size() - 2; i >= 0; i--) {
      chosen = Fold.conditional(candidates.get(i).when(), values.get(i).expr(), chosen);
    }
    return Value.oneOf(chosen, values);
  }

  Value read() {
    return select(place -> place.storage().type.isElementary() ? place.read() : Value.UNKNOWN);
  }

  Value address() {
    return select(Place::address);
  }
}
