package rendez.extractor.source;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import rendez.solver.model.Actor;
import rendez.solver.model.Program;
import rendez.solver.model.Span;

/** A program has more tasks than the limit. A part of them would give wrong delays. */
public final class TooManyInstances extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** {@code problem} is a sentence, such as "This PAR starts too many processes". */
  public TooManyInstances(Span place, String problem, InputLimits limits) {
    super(
        "%s: %s. %s."
            .formatted(
                place.location(),
                problem,
                InputLimits.past(limits.instances(), "instances", "--max-instances")),
        null,
        false,
        false);
  }

  /** Counts the tasks of a finished program, whatever stated their number. */
  public static void check(Program program, InputLimits limits) {
    List<Actor> tasks = program.actors().stream().filter(Actor.Task.class::isInstance).toList();
    long all = tasks.stream().mapToLong(task -> task.instances().count()).sum();
    if (all > limits.instances()) {
      Actor most =
          Collections.max(tasks, Comparator.comparingInt(task -> task.instances().count()));
      throw new TooManyInstances(
          most.span(),
          String.format(
              Locale.ROOT,
              "The program has too many tasks: %,d, of which %s has %,d",
              all,
              most.name(),
              most.instances().count()),
          limits);
    }
  }
}
