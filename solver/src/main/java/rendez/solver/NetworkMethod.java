package rendez.solver;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import rendez.solver.link.LinkBalance;
import rendez.solver.model.CallSite;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Figures;
import rendez.solver.model.Network;
import rendez.solver.model.NetworkSolution;
import rendez.solver.model.NetworkSolver;
import rendez.solver.model.Program;
import rendez.solver.model.Rows;
import rendez.solver.model.UnsolvableException;
import rendez.solver.reduction.Reduction;

/** A method that solves networks, applied to a program through its reduction. */
final class NetworkMethod implements Solver {
  private static final NetworkSolution AT_REST =
      new NetworkSolution(List.of(), List.of(), List.of(), List.of(), List.of());

  private final NetworkSolver algorithm;

  NetworkMethod(NetworkSolver algorithm) {
    this.algorithm = algorithm;
  }

  @Override
  public Figures solve(Program program, Consumer<Diagnostic> report) throws UnsolvableException {
    Reduction reduction = new Reduction(program);
    reduction.diagnostics().forEach(report);
    reduction.requireSolvable();
    return program.wiring() == null
        ? reduction.figures(solution(reduction.network()))
        : new LinkBalance(program, program.wiring()).solve(this::solution, report);
  }

  @Override
  public Figures solve(Network network) throws UnsolvableException {
    NetworkSolution solution = solution(network);
    Map<String, Figures.Load> tasks = new HashMap<>();
    for (NetworkSolution.TaskLoad task : solution.tasks()) {
      tasks.put(task.task(), new Figures.Load(task.throughput(), task.utilization()));
    }
    Map<List<String>, Figures.Blocking> byEntries = new HashMap<>();
    for (NetworkSolution.CallDelay call : solution.calls()) {
      byEntries.put(
          List.of(call.from(), call.to()),
          new Figures.Blocking(call.throughput(), call.waiting(), call.service()));
    }
    Map<CallSite, Figures.Blocking> calls = new HashMap<>();
    for (CallSite site : Rows.calls(network)) {
      Figures.Blocking blocking = byEntries.get(List.of(requireNonNull(site.from()), site.entry()));
      if (blocking != null) {
        calls.put(site, blocking);
      }
    }
    return new Figures(
        tasks,
        calls,
        solution.entries(),
        solution.processors(),
        null,
        null,
        solution.diagnostics());
  }

  private NetworkSolution solution(Network network) throws UnsolvableException {
    return network.tasks().isEmpty() ? AT_REST : algorithm.solve(network);
  }
}
