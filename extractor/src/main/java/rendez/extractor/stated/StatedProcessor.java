package rendez.extractor.stated;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.Background;
import rendez.solver.model.Scheduling;
import rendez.solver.model.Span;

/**
 * A processor that the user describes.
 *
 * @param scheduling null for the program's own dispatching policy
 * @param speed what divides the processor times of its tasks
 * @param slice the seconds of a turn under transputer scheduling; null for the default
 */
public record StatedProcessor(
    String name,
    int cores,
    @Nullable Scheduling scheduling,
    double speed,
    @Nullable Double slice,
    List<Background> background,
    @Nullable Span place) {

  public StatedProcessor withBackground(List<Background> loads) {
    return new StatedProcessor(name, cores, scheduling, speed, slice, List.copyOf(loads), place);
  }
}
