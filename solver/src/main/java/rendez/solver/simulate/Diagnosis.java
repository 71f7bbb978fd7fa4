package rendez.solver.simulate;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.Actor;
import rendez.solver.model.CallSite;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Figures;
import rendez.solver.model.Span;
import rendez.solver.model.UnsolvableException;

/** Puts into words what a simulation found besides its figures. */
final class Diagnosis {
  /** A delay that grows by this factor from each stage to the next has no steady mean. */
  private static final double GROWTH = 1.4;

  /** An outside stream is saturated once its backlog is this share of what was served. */
  private static final double BACKLOG = 0.002;

  /** Fewer late releases than this share are not worth a warning. */
  private static final double LATE = 0.001;

  private final Outcome outcome;
  private final Image image;
  private final List<Diagnostic> found = new ArrayList<>();

  /** The simulation in which the program got furthest, and so in which to look for stalls. */
  private final Outcome furthest;

  private final BackgroundOutcome background;

  Diagnosis(Outcome outcome, Outcome furthest) {
    this.outcome = outcome;
    this.furthest = furthest;
    this.background = new BackgroundOutcome(outcome);
    this.image = outcome.image;
  }

  /** Refuses a model whose outside load has no steady state. */
  void requireStable() throws UnsolvableException {
    background.requireRoom();
    for (Image.Arrivals stream : image.arrivals) {
      int backlog =
          outcome.replications.stream().mapToInt(replication -> replication.backlog(stream)).sum();
      if (backlog > 100 * Outcome.REPLICATIONS
          && backlog > BACKLOG * outcome.everything.served[stream.server().index]) {
        Actor server = stream.server().actor;
        throw new UnsolvableException(
            SimulationDiagnostic.SATURATED.at(
                image.scenario.pools().isEmpty() ? server.span() : null,
                "Calls from outside reach "
                    + server.name()
                    + " faster than it serves them, so its queue grows without end. Lower their rate, or make it faster."));
      }
    }
  }

  List<Diagnostic> all(Map<CallSite, Figures.Blocking> calls, boolean starved, long seed)
      throws UnsolvableException {
    found.addAll(StallDiagnosis.of(outcome, furthest, seed));
    for (int site : outcome.everything.failedSites) {
      CallSite call = image.sites.get(site);
      add(
          SimulationDiagnostic.TASK_ENDED,
          call.span(),
          call.caller()
              + " calls "
              + call.qualifiedEntry()
              + " after that task has ended. That raises Tasking_Error, which is taken to end the caller.");
    }
    if (!image.scenario.isNetwork()) {
      outcome.everything.notes.forEach(note -> add(note.kind(), note.span(), text(note.kind())));
    }
    new TreeMap<>(outcome.counted.releases).forEach(this::overrun);
    if (!outcome.perRun) {
      growth();
    }
    found.addAll(background.pileUps());
    thin(calls, starved);
    return found;
  }

  private static String text(SimulationDiagnostic kind) {
    return switch (kind) {
      case POLLING ->
          "This loop polls without a pause, and keeps a processor busy. The rates of the calls in it are rough.";
      case STILL_FILLING ->
          "The network was still filling with data when the budget ran out, so rates and waits are not yet those of its steady state. Raise --max-calls.";
      case LIVELOCK ->
          "This loop can be left polling for ever, with no other task able to change what it polls.";
      case TOO_MANY_TASKS ->
          "More of these tasks are alive at once than the model has room for, so some were not started. Raise the room with '-- rendez: instances N'.";
      default ->
          "A condition, delay or index here had no valid value, as after an index out of range. It was taken as false, as zero or at random.";
    };
  }

  private void overrun(Span sleep, Tally.Releases releases) {
    double share = (double) releases.late / (double) releases.all;
    // The first release of each run may well be due at once.
    long runs = outcome.replications.stream().mapToLong(Replication::runs).sum();
    if (share >= LATE && releases.late > runs) {
      add(
          SimulationDiagnostic.PERIOD_OVERRUN,
          image.scenario.isNetwork() ? null : sleep,
          String.format(
              Locale.ROOT,
              "A periodic task is late for %.1f %% of its releases%s.",
              100 * share,
              image.scenario.isNetwork() ? ": " + sleep.file() : ""));
    }
  }

  private void growth() {
    int stages = outcome.replications.get(0).stages().size();
    List<Tally> pooled =
        IntStream.range(0, stages)
            .mapToObj(
                i ->
                    Tally.sum(
                        image,
                        outcome.replications.stream()
                            .map(replication -> replication.stages().get(i))
                            .toList()))
            .toList();
    for (int site = 0; site < image.sites.size() && stages > 2; site++) {
      boolean growing = true;
      for (int i = 1; i < stages; i++) {
        SiteTally before = pooled.get(i - 1).site(site);
        growing &=
            before.count >= 1000
                && pooled.get(i).site(site).meanDelay() > GROWTH * before.meanDelay();
      }
      if (growing) {
        CallSite call = image.sites.get(site);
        add(
            SimulationDiagnostic.NO_STEADY_STATE,
            call.span(),
            "The delay of the call from "
                + call.caller()
                + " to "
                + call.qualifiedEntry()
                + " keeps growing as the program runs, so its mean says little.");
      }
    }
  }

  private void thin(Map<CallSite, Figures.Blocking> calls, boolean starved) {
    long thin =
        calls.values().stream()
            .filter(call -> call.sample() != null && call.sample().thin())
            .count();
    if (thin > 0) {
      add(
          SimulationDiagnostic.THIN_FIGURES,
          null,
          "The figures of "
              + thin
              + " of "
              + image.sites.size()
              + " calls are uncertain by more than 10 %, since those calls are rare or vary widely. Raise --max-calls to narrow them.");
    }
    if (outcome.replications.get(0).isLoneSample()) {
      add(
          SimulationDiagnostic.THIN_FIGURES,
          null,
          "The budget had room for one run only, so the figures have no intervals. Compare runs with another --seed.");
    }
    if (background.tookTheBudget() && (starved || furthest.perRun)) {
      add(
          SimulationDiagnostic.BUDGET_SPENT,
          null,
          "The simulation spent its budget on the jobs of background load, and saw only "
              + outcome.calls()
              + (furthest.perRun ? " calls and not the end of the program." : " calls.")
              + " Raise --max-calls, or put a lower 'speed' in place of very short jobs.");
    } else if (starved) {
      add(
          SimulationDiagnostic.BUDGET_SPENT,
          null,
          "The simulation spent its budget on loops between calls, and saw only "
              + outcome.calls()
              + " calls. Raise --max-calls, or give such a loop a '-- rendez: time'.");
    }
  }

  private void add(SimulationDiagnostic kind, @Nullable Span span, String message) {
    found.add(kind.at(span, message));
  }
}
