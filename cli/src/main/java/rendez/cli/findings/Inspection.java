package rendez.cli.findings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import rendez.solver.Settings;
import rendez.solver.model.CallSite;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Prediction;
import rendez.solver.model.Program;
import rendez.solver.model.Timeline;
import rendez.solver.simulate.Observation;
import rendez.solver.simulate.Watch;

/** Looks into a solved program: its findings, the trace of each delay, and a timeline. */
public final class Inspection {
  /** An accept body that takes less of any caller's time than this is left alone. */
  private static final double LONG_RENDEZVOUS = 0.01;

  private final Model model;
  private final Evidence evidence;
  private final List<Finding> findings;

  /** {@code placed} is the program as it was solved, on its processors. */
  public Inspection(Program placed, Prediction prediction, Settings settings, Sources sources) {
    model = new Model(placed, prediction);
    Observation seen =
        prediction.failure() == null ? Watch.of(placed, settings.effort()) : Observation.NONE;
    evidence = new Evidence(model, seen, sources.facts(), new Trials(model, settings, sources));
    List<Finding> stops = Deadlocks.find(model);
    // The figures of a program that gets stuck are only those of the time before.
    boolean steady = stops.isEmpty() && prediction.failure() == null;
    List<Finding> found = search(stops, steady);
    boolean complete =
        steady && prediction.simulation() != null && evidence.trials().untried() == 0;
    findings = Suppressions.apply(found, sources.facts().suppressions(), complete);
  }

  /** The gravest kinds come first. */
  public List<Finding> findings() {
    return List.copyOf(findings);
  }

  /** What the search could not do. */
  public List<Diagnostic> remarks() {
    int untried = evidence.trials().untried();
    return untried == 0
        ? List.of()
        : List.of(
            FindingKind.UNTRIED_CHANGES.at(
                null,
                "To bound the time taken, %s more possible change%s not tried, so findings or their gains may be missing."
                    .formatted(untried, untried == 1 ? " was" : "s were")));
  }

  public Map<CallSite, Trace> traces() {
    return Traces.of(model, evidence.seen());
  }

  public Timeline timeline() {
    return evidence.seen().timeline();
  }

  /** Work that can leave is told for each body; blocking that cannot, once for each task. */
  private List<Finding> inAcceptBodies() {
    List<Finding> found = new ArrayList<>();
    Set<String> told = new HashSet<>();
    for (Rendezvous body :
        Evidence.heaviest(
                Rendezvous.all(model).stream(),
                one -> evidence.timeLost(model.callsTo(one.server().name()), one::holds),
                LONG_RENDEZVOUS)
            .toList()) {
      DeferrableWork.find(evidence, body)
          .or(
              () ->
                  BlockingInRendezvous.find(evidence, body)
                      .filter(one -> told.add(body.server().name())))
          .ifPresent(found::add);
    }
    return found;
  }

  private List<Finding> search(List<Finding> deadlocks, boolean steady) {
    List<Finding> found = new ArrayList<>(deadlocks);
    found.addAll(BrokenBudgets.find(model));
    found.addAll(PeriodOverruns.find(model));
    found.addAll(BlockingInProtected.find(evidence));
    if (steady) {
      List<Finding> polling = PollingSelects.find(evidence);
      found.addAll(polling);
      // A task that polls is always busy, whatever its load.
      found.addAll(Bottlenecks.find(evidence, polling.stream().map(Finding::subject).toList()));
      found.addAll(PriorityInversions.find(evidence));
      found.addAll(CallsThatGiveUp.find(evidence));
      found.addAll(SmallCapacities.find(evidence));
      found.addAll(SmallTaskPools.find(evidence));
      found.addAll(inAcceptBodies());
    }
    List<String> order = FindingKind.ids();
    found.sort(Comparator.comparingInt(finding -> order.indexOf(finding.id())));
    return found;
  }
}
