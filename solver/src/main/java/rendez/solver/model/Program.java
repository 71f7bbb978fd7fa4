package rendez.solver.model;

import java.util.List;

/** A concurrent program with only its timing and the control flow that bears on it. */
public record Program(
    List<Actor> actors,
    List<Routine> routines,
    List<Variable> variables,
    List<Processor> processors,
    Policies policies) {}
