package rendez.extractor.occam.placement;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import rendez.extractor.occam.network.Seating;
import rendez.extractor.simplify.Fold;
import rendez.solver.model.Actor;
import rendez.solver.model.Expr;
import rendez.solver.model.Processor;
import rendez.solver.model.Program;
import rendez.solver.model.Scheduling;
import rendez.solver.model.Variable;

/** Gives the instances of each placed row their transputers. */
final class Seats {
  private final Hardware hardware;
  private final Map<String, List<Processor.Guest>> guests = new LinkedHashMap<>();
  private final List<Variable> variables;

  private Seats(Program program, Hardware hardware) {
    this.hardware = hardware;
    variables = new ArrayList<>(program.variables());
  }

  static Program apply(Program program, List<Seating> seatings, Hardware hardware) {
    Map<String, Seating> byRow = new HashMap<>();
    seatings.forEach(seating -> byRow.put(seating.row(), seating));
    Seats seats = new Seats(program, hardware);
    List<Actor> actors = new ArrayList<>();
    for (Actor actor : program.actors()) {
      Seating seating = byRow.get(actor.name());
      actors.add(
          seating != null && actor instanceof Actor.Task task ? seats.seat(task, seating) : actor);
    }
    List<Processor> processors = new ArrayList<>(program.processors());
    seats.guests.forEach(
        (name, guests) ->
            processors.add(
                new Processor(
                    name,
                    1,
                    Scheduling.TRANSPUTER,
                    null,
                    null,
                    guests.isEmpty() ? null : guests,
                    null)));
    return program.withActors(actors).withVariables(seats.variables).withProcessors(processors);
  }

  private Actor.Task seat(Actor.Task task, Seating seating) {
    List<String> transputers = seating.processors().stream().map(hardware::transputerOf).toList();
    transputers.forEach(name -> guests.putIfAbsent(name, new ArrayList<>()));
    Actor.Task ranked = prioritised(task, seating.processors());
    if (Set.copyOf(transputers).size() == 1) {
      return ranked.withProcessor(transputers.get(0));
    }
    for (int i = 0; i < Math.min(transputers.size(), task.instances().count()); i++) {
      requireNonNull(guests.get(transputers.get(i))).add(new Processor.Guest(task.name(), i));
    }
    return ranked;
  }

  /** {@code MAP ... PRI 0} runs all of a logical processor at high priority. */
  private Actor.Task prioritised(Actor.Task task, List<String> logical) {
    List<Double> high =
        logical.stream().map(one -> hardware.isHighPriority(one) ? 1.0 : 0).toList();
    if (!high.contains(1.0)) {
      return task;
    } else if (!high.contains(0.0)) {
      return task.withPriority(Expr.ONE);
    }
    Variable table = Variable.of(task.name() + "'high", high);
    variables.add(table);
    return task.withPriority(
        Fold.conditional(new Expr.Read(table.name(), Expr.SELF), Expr.ONE, task.priority()));
  }
}
