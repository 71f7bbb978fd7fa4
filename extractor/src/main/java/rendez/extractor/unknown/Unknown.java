package rendez.extractor.unknown;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rendez.extractor.stated.Stated;
import rendez.extractor.timing.Annotation;
import rendez.solver.model.Span;

/**
 * One guess in a program, and the other values that it could well have.
 *
 * @param guess the value that is taken now, under a name that would state it
 * @param place null for a cost of the run-time system
 */
public record Unknown(Stated guess, @Nullable Span place, List<Trial> trials) {
  /**
   * Another value.
   *
   * @param changes what gives the program that value; none if it has to be extracted again
   */
  public record Trial(Annotation value, List<Change> changes) {}
}
