package rendez.solver.model;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Background} with what follows from its place in a program.
 *
 * @param yielding whether every task on the processor is sure to preempt it
 */
public record PlacedBackground(
    Background background, Processor processor, int priority, boolean yielding) {

  /** All that a program has, in the order of its processors. */
  public static List<PlacedBackground> in(Program program) {
    List<PlacedBackground> all = new ArrayList<>();
    for (Processor processor : program.processors()) {
      for (Background one : processor.backgrounds()) {
        int priority = one.priority() == null ? usualPriority(program) : one.priority();
        all.add(
            new PlacedBackground(one, processor, priority, yields(program, processor, priority)));
      }
    }
    return all;
  }

  private static int usualPriority(Program program) {
    return program.actors().stream().anyMatch(Actor::isProcess) ? 0 : Actor.Task.DEFAULT_PRIORITY;
  }

  private static boolean yields(Program program, Processor processor, int priority) {
    double above =
        switch (processor.scheduling()) {
          case PREEMPTIVE, PREEMPTIVE_SHARING -> priority;
          case TRANSPUTER -> priority > 0 ? Double.POSITIVE_INFINITY : 0;
          default -> Double.POSITIVE_INFINITY;
        };
    return program.actors().stream()
        .noneMatch(
            actor ->
                actor instanceof Actor.Task task
                    && processor.runs(task)
                    && !(task.priority() instanceof Expr.Literal own && own.value() > above));
  }

  public String name() {
    return background.nameOn(processor.name());
  }

  /** The mean time of a job on this processor. */
  public double demand() {
    return background.demand().mean() * processor.slowness();
  }

  /** The cores that its jobs keep busy however long they wait; 0 for a closed load. */
  public double offered() {
    return background.source() instanceof Background.Open open ? open.rate() * demand() : 0;
  }

  /** Its row, given the mean number of cores that it keeps busy. */
  public BackgroundLoad load(double throughput, double busyCores, @Nullable Double response) {

    return new BackgroundLoad(
        name(),
        background.span(),
        priority,
        yielding,
        throughput,
        busyCores / processor.countedCores(),
        response);
  }
}
