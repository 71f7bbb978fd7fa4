package rendez.solver.section;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import rendez.solver.graph.Station;
import rendez.solver.model.Actor;
import rendez.solver.model.Expr;
import rendez.solver.model.Processor;
import rendez.solver.model.Program;
import rendez.solver.model.Scheduling;

/** The processors of a program as the stations of a machine. */
final class Seats {
  /** Delays, and processors that a task has to itself. */
  static final Station UNSHARED = new Station("", Station.UNLIMITED, false);

  /** Where one instance computes. */
  record Seat(Station station, double slowness) {}

  private static final Seat OWN = new Seat(UNSHARED, 1);

  private final Program program;
  private final Map<Integer, Seat> seats = new HashMap<>();

  Seats(Program program) {
    this.program = program;
  }

  /** How many instances of a task sit in each seat. */
  Map<Seat, Integer> of(Actor.Task task) throws Unfit {
    Map<Seat, Integer> counts = new LinkedHashMap<>();
    for (int index : program.seats(task)) {
      if (index >= 0 && !program.processors().get(index).backgrounds().isEmpty()) {
        throw new Unfit(
            "processor " + program.processors().get(index).name() + " has a background load");
      }
      counts.merge(index < 0 ? OWN : seats.computeIfAbsent(index, this::seat), 1, Integer::sum);
    }
    return counts;
  }

  /** Any rule but equal shares counts as taking turns, which the graph method only approximates. */
  private Seat seat(int index) {
    Processor processor = program.processors().get(index);
    if (processor.scheduling() == Scheduling.UNLIMITED) {
      return new Seat(UNSHARED, processor.slowness());
    }
    List<Expr> priorities =
        program.actors().stream()
            .flatMap(
                actor ->
                    actor instanceof Actor.Task task && processor.runs(task)
                        ? Stream.of(task.priority())
                        : Stream.empty())
            .distinct()
            .toList();
    boolean equal =
        processor.scheduling() == Scheduling.SHARING
            || (processor.scheduling() == Scheduling.PREEMPTIVE_SHARING
                && priorities.size() == 1
                && priorities.get(0) instanceof Expr.Literal);
    return new Seat(new Station(processor.name(), processor.cores(), !equal), processor.slowness());
  }
}
