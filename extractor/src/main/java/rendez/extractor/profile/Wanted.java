package rendez.extractor.profile;

import java.util.List;
import rendez.solver.model.Span;

/**
 * A construct of today's source that a profile would measure.
 *
 * @param span where its figures go in {@link rendez.extractor.timing.Measurements}
 */
public record Wanted(Signature signature, Span span) {
  /** Those for each list of a {@link Profile}. */
  public record Lists(
      List<Wanted> times, List<Wanted> conditions, List<Wanted> loops, List<Wanted> calls) {
    public static final Lists NONE = new Lists(List.of(), List.of(), List.of(), List.of());
  }
}
