package rendez.cli.report;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import rendez.cli.findings.Bottleneck;
import rendez.solver.Durations;
import rendez.solver.model.CallSite;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Figures;
import rendez.solver.model.LinkLoad;
import rendez.solver.model.Prediction;
import rendez.solver.model.TaskRow;

/** The opening of a report: the answer, and then its {@link Cautions}. */
final class Verdict {

  /** Below this utilization, a server or processor holds little up. */
  private static final double BUSY = 0.5;

  private final Report report;
  private final Prediction prediction;
  private final Page page;

  Verdict(Report report, Page page) {
    this.report = report;
    this.prediction = report.prediction();
    this.page = page;
  }

  void print() {
    Diagnostic failure = prediction.failure();
    boolean unloaded = report.isUnloadedLibrary();
    if (unloaded && !prediction.capacities().isEmpty()) {
      page.prose(
          "This is a library, and nothing says how often it is called. To see delays under load, put \"-- rendez: rate 200/s\" on the declaration of a subprogram or entry, or analyse it together with a program that uses it.");
    } else if (failure != null) {
      page.prose("No figures: " + failure.message());
    } else if (report.deadlock().isPresent()) {
      page.prose(report.deadlock().get().message())
          .prose("The figures below are those of the time before that happens.");
    } else {
      page.prose(Bottleneck.of(prediction).map(this::bottleneck).orElseGet(this::noLoad));
      mostWaiting();
    }
    BackgroundText.verdict(page, prediction);
    if (prediction.completionTime() != null && !report.isLibrary()) {
      page.prose(
          "The program ends, after about " + Durations.format(prediction.completionTime()) + ".");
    }
    SectionTable.headline(report).ifPresent(page::prose);
    LinkTables.verdict(page, prediction);
    long overBudget = prediction.calls().stream().filter(Prediction.Call::overBudget).count();
    if (overBudget > 0) {
      page.prose("Over budget: " + Page.count(overBudget, "call") + ", marked ! below.");
    }
    new Cautions(report, page).print();
  }

  private String bottleneck(Bottleneck bottleneck) {
    TaskRow task = bottleneck.task();
    String name = task == null ? "processor " + bottleneck.name() : task.name();
    if (task != null && task.span() != null) {
      name += " (" + task.span().location() + ")";
    }
    String busy = "busy " + Page.percent(bottleneck.utilization()) + " of the time.";
    if (bottleneck.utilization() < BUSY) {
      return "Bottleneck: none found. The busiest is " + name + ", which is " + busy;
    }
    return "Bottleneck: " + name + " is " + busy + (task == null ? "" : blocked(task, bottleneck));
  }

  /** Names the callee that takes up most of a server's busy time, if that is much. */
  private String blocked(TaskRow task, Bottleneck bottleneck) {
    Map<String, Double> shares = new TreeMap<>();
    for (Prediction.Call call : prediction.calls()) {
      Figures.Blocking blocking = call.blocking();
      if (blocking != null && call.site().caller().equals(task.name())) {
        double share = blocking.throughput() * blocking.delay() / task.multiplicity();
        shares.merge(call.site().server(), share / bottleneck.utilization(), Double::sum);
      }
    }
    shares.remove(task.name());
    return shares.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .filter(most -> most.getValue() >= 0.1)
        .map(
            most ->
                " It spends "
                    + Page.percent(Math.min(1, most.getValue()))
                    + " of that in calls to "
                    + most.getKey()
                    + ".")
        .orElse("");
  }

  /** A guard or barrier holds callers up while its server is idle, so no server shows as busy. */
  private void mostWaiting() {
    if (Bottleneck.of(prediction).filter(busiest -> busiest.utilization() < BUSY).isEmpty()) {
      return;
    }
    Map<String, Integer> counts = new HashMap<>();
    prediction.tasks().forEach(task -> counts.put(task.row().name(), task.row().multiplicity()));
    Set<CallSite> remote = LinkLoad.tolls(prediction.links()).keySet();
    ToDoubleFunction<Prediction.Call> share =
        call ->
            call.blocking() == null || remote.contains(call.site())
                ? 0
                : call.blocking().throughput()
                    * call.blocking().waiting()
                    / counts.getOrDefault(call.site().caller(), 1);
    prediction.calls().stream()
        .max(Comparator.comparingDouble(share))
        .filter(call -> share.applyAsDouble(call) >= 0.1 && call.site().span() != null)
        .ifPresent(
            call ->
                page.prose(
                    "Most waiting: "
                        + call.site().caller()
                        + " spends "
                        + Page.percent(Math.min(1, share.applyAsDouble(call)))
                        + " of its time at "
                        + requireNonNull(call.site().span()).location()
                        + ", until "
                        + call.site().qualifiedEntry()
                        + " lets it in."));
  }

  private String noLoad() {
    return prediction.calls().isEmpty()
        ? "Bottleneck: none. " + report.words().noCalls()
        : "Bottleneck: none. No call is made in a steady state, so each delay below is that of a"
            + " call that finds its server idle.";
  }
}
