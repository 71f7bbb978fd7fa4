package rendez.solver.simulate;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import rendez.solver.model.CallSite;
import rendez.solver.model.Program;

/**
 * A program, with the rules that only the expansion of a network needs.
 *
 * @param pools the tasks whose instances share one queue, which they serve in order of arrival
 * @param probes the labels of the blocks that are phases, whose lengths are wanted
 * @param inheritance whether a server takes its caller's priority in a rendezvous (RM D.1(22))
 * @param row the row of results that a call statement counts toward
 */
record Scenario(
    Program program,
    Map<String, Pool> pools,
    List<String> probes,
    boolean inheritance,
    UnaryOperator<CallSite> row) {
  /**
   * How a shared queue is served.
   *
   * @param unlimited whether another instance starts whenever none is free
   * @param priorities for each entry; larger is served first
   */
  record Pool(boolean unlimited, List<Integer> priorities) {}

  /** Whether it is the expansion of a network, and so has no source to point at. */
  boolean isNetwork() {
    return !probes.isEmpty();
  }

  static Scenario of(Program program) {
    return new Scenario(program, Map.of(), List.of(), true, UnaryOperator.identity());
  }
}
