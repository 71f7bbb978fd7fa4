package rendez.solver.model;

import java.util.List;

/**
 * A body that several places share. It is invoked from one actor only, and never recursively.
 *
 * @param name unique in the program
 */
public record Routine(String name, List<Step> body) {}
