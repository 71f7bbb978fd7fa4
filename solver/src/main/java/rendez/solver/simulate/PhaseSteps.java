package rendez.solver.simulate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import rendez.solver.model.CallSite;
import rendez.solver.model.Distribution;
import rendez.solver.model.Expr;
import rendez.solver.model.Network;
import rendez.solver.model.Origin;
import rendez.solver.model.Pause;
import rendez.solver.model.Rows;
import rendez.solver.model.Span;
import rendez.solver.model.Step;
import rendez.solver.model.Target;
import rendez.solver.model.Time;

/** Writes the phases of a network as steps. */
final class PhaseSteps {
  /** Calls between entries are numbered by the lines of spans in a file of this name. */
  private static final String CALLS = "network";

  private final List<CallSite> rows;
  private final Map<List<String>, Integer> rowNumbers = new HashMap<>();
  private final List<String> probes = new ArrayList<>();

  PhaseSteps(Network network) {
    rows = Rows.calls(network);
    rows.forEach(
        row -> rowNumbers.put(List.of(requireNonNull(row.from()), row.entry()), rowNumbers.size()));
  }

  /** The label of each phase so far. */
  List<String> probes() {
    return probes;
  }

  /** The network's row for a call of the program. */
  CallSite row(CallSite site) {
    return rows.get(requireNonNull(site.span()).line());
  }

  static boolean isEmpty(Network.Phase phase) {
    return phase.demand() + phase.sleep() == 0 && phase.calls().isEmpty();
  }

  /** Those from {@code from} up to {@code to}. Each is a block with a probe. */
  List<Step> phases(Network.Task task, Network.Entry entry, int from, int to) {
    Span span = Span.at(task.name(), 0, 0);
    List<Step> steps = new ArrayList<>();
    for (Network.Phase phase : entry.phases().subList(from, to)) {
      String label = "phase " + probes.size();
      probes.add(label);
      if (isEmpty(phase) && (from > 0 || !steps.isEmpty())) {
        continue;
      }
      List<Step> body = new ArrayList<>();

      if (phase.sleep() > 0) {
        body.add(sleep(span, phase.sleep(), phase.sleepScv()));
      }
      body.addAll(slices(entry, phase, span, label));
      steps.add(new Step.Block(span, label, body));
    }
    return steps;
  }

  /** Woodside 1995, eq. 2: a slice before each call, and one after the last. */
  private List<Step> slices(Network.Entry entry, Network.Phase phase, Span span, String label) {
    double left = 1 + phase.calls().stream().mapToDouble(Network.Call::count).sum();
    List<Step> slice =
        phase.demand() > 0
            ? List.of(new Step.Compute(span, time(phase.demand() / left, phase.demandScv())))
            : List.of();
    List<Step> steps = new ArrayList<>(slice);
    List<Step.Arm> arms = new ArrayList<>();
    for (Network.Call call : phase.calls()) {
      List<Step> making = call(entry, call);
      if (phase.structure() == Network.Structure.FIXED) {
        making.addAll(slice);
        steps.add(new Step.Loop(span, new Expr.Literal(call.count()), making));
      } else {
        arms.add(new Step.Arm(span, new Expr.Chance(call.count() / left, Origin.SOURCE), making));
        left -= call.count();
      }
    }
    if (arms.isEmpty()) {
      return steps;
    }
    steps.add(new Step.Branch(span, arms, List.of(new Step.Leave(span, label))));
    return List.of(new Step.Loop(span, null, steps));
  }

  private List<Step> call(Network.Entry from, Network.Call call) {
    int row = requireNonNull(rowNumbers.get(List.of(from.name(), call.entry())));
    Span span = Span.at(CALLS, row, 0);
    Target target = new Target(rows.get(row).server(), Expr.ZERO, call.entry(), Expr.ZERO);
    List<Step> steps = new ArrayList<>();
    if (call.transit() > 0) {
      steps.add(sleep(span, call.transit(), 1));
    }
    steps.add(Step.Call.plain(span, target, List.of(), List.of()));
    return steps;
  }

  static Step sleep(Span span, double mean, double scv) {
    return new Step.Sleep(span, new Pause.For(time(mean, scv)));
  }

  private static Time time(double mean, double scv) {
    return new Time(new Distribution.Gamma(mean, Math.sqrt(scv)), Origin.SOURCE);
  }
}
