package rendez.solver.model;

/** One or more cores that take tasks from one ready queue. */
public record Processor(String name, int cores, Scheduling scheduling) {}
