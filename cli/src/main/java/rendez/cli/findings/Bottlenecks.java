package rendez.cli.findings;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rendez.solver.model.Actor;
import rendez.solver.model.BackgroundLoad;
import rendez.solver.model.Scheduling;
import rendez.solver.model.Span;
import rendez.solver.model.Step;
import rendez.solver.simulate.Observation;
import rendez.solver.simulate.Observation.Share;

/** The server or processor that limits the rest, and what it spends its time on. */
final class Bottlenecks {
  /** Queues grow quickly from about this utilization on. */
  private static final double BUSY = 0.7;

  /** One thing that a processor does, and its share of the work. */
  private record Part(String what, Span span, double share) {}

  private final Evidence evidence;
  private final Model model;

  private Bottlenecks(Evidence evidence) {
    this.evidence = evidence;
    this.model = evidence.model();
  }

  static List<Finding> find(Evidence evidence, List<String> exempt) {
    Bottlenecks search = new Bottlenecks(evidence);
    return Bottleneck.of(evidence.model().prediction())
        .filter(busiest -> busiest.utilization() >= BUSY && !exempt.contains(busiest.name()))
        .flatMap(
            busiest -> busiest.task() == null ? search.processor(busiest) : search.server(busiest))
        .stream()
        .toList();
  }

  private Optional<Finding> server(Bottleneck busiest) {
    String name = busiest.name();
    List<Share> shares = evidence.seen().actors().getOrDefault(name, List.of());
    if (shares.isEmpty()
        || evidence.timeLost(model.callsTo(name), share -> share.cause().isWait())
            < Model.NOTICEABLE) {
      return Optional.empty();
    }
    String doing =
        Model.sums(shares, Bottlenecks::activity).keySet().stream()
            .map(
                what ->
                    Map.entry(
                        what, Observation.part(shares, share -> activity(share).equals(what))))
            .filter(part -> part.getValue() >= Model.NOTICEABLE)
            .limit(3)
            .map(part -> Words.percent(part.getValue()) + " " + part.getKey())
            .collect(Collectors.joining(", "));
    Optional<Step> longest = Model.largest(shares, Share::step);
    return Optional.of(
        FindingKind.BOTTLENECK.found(
            model.actor(name).span(),
            name,
            "%s is busy %s of the time, and callers queue for it. Of that time it is %s."
                .formatted(name, Words.percent(busiest.utilization()), doing),
            longest.stream().map(Step::span).toList(),
            longest.flatMap(this::halving).orElse(null)));
  }

  private static String activity(Share share) {
    if (share.nested() != null) {
      return "blocked on " + share.nested().server();
    } else if (Observation.isCrossing(share.step())) {
      return "receiving over a link";
    } else if (share.starved()) {
      return "waiting for a processor";
    }
    return share.step() instanceof Step.Sleep
        ? "asleep"
        : share.worker() == null ? "waiting for another caller" : "computing";
  }

  private Optional<Finding.Remedy> halving(Step longest) {
    Optional<Step> half =
        longest instanceof Step.Sleep sleep
            ? Edits.times(sleep.pause(), 0.5).map(pause -> new Step.Sleep(sleep.span(), pause))
            : Optional.of(
                new Step.Compute(longest.span(), ((Step.Compute) longest).time().times(0.5)));
    return half.map(
            faster ->
                Edits.at(
                    model.program(),
                    longest.span(),
                    step -> List.of(step.equals(longest) ? faster : step)))
        .flatMap(evidence.trials()::of)
        .filter(trial -> trial.helps(site -> true, 0))
        .map(
            trial ->
                trial.remedy(
                    "Halve the time at " + longest.span().location() + ", its largest part."));
  }

  private String moreCores(String name) {
    return model.program().processors().stream()
            .anyMatch(one -> one.name().equals(name) && one.scheduling() == Scheduling.TRANSPUTER)
        ? "Share the processes of " + name + " with a second processor; this leaves out the links."
        : "Give " + name + " one more core.";
  }

  private Optional<Finding> processor(Bottleneck busiest) {
    String name = busiest.name();
    List<Share> computing =
        evidence.seen().actors().entrySet().stream()
            .filter(
                row ->
                    model.actor(row.getKey()) instanceof Actor.Task task
                        && model.program().processors().stream()
                            .anyMatch(one -> one.name().equals(name) && one.runs(task)))
            .flatMap(
                row -> row.getValue().stream().filter(share -> row.getKey().equals(share.worker())))
            .filter(share -> share.step() instanceof Step.Compute && !share.starved())
            .toList();
    if (evidence.timeLost(model.steady(), Share::starved) < Model.NOTICEABLE) {
      return Optional.empty();
    }
    // What is in the way is either a statement or a background load.
    List<BackgroundLoad> loads =
        model.prediction().processors().stream()
            .filter(processor -> processor.processor().equals(name))
            .flatMap(processor -> processor.background().stream())
            .filter(load -> !load.yielding())
            .toList();
    double all = busiest.utilization();
    double own = 1 - loads.stream().mapToDouble(BackgroundLoad::utilization).sum() / all;
    return Stream.concat(
            Model.largest(computing, Share::step).stream()
                .map(
                    step ->
                        new Part(
                            "This statement",
                            step.span(),
                            own * Observation.part(computing, share -> step.equals(share.step())))),
            loads.stream()
                .map(
                    load ->
                        new Part("This background load", load.span(), load.utilization() / all)))
        .max(Comparator.comparingDouble(Part::share))
        .map(
            part ->
                FindingKind.BOTTLENECK.found(
                    part.span(),
                    "processor " + name,
                    "Processor %s is busy %s of the time, and calls wait for it. %s is %s of its work."
                        .formatted(
                            name, Words.percent(all), part.what(), Words.percent(part.share())),
                    List.of(),
                    evidence
                        .trials()
                        .of(Edits.withAnotherCore(model.program(), name))
                        .filter(trial -> trial.helps(site -> true, 0))
                        .map(trial -> trial.remedy(moreCores(name)))
                        .orElse(null)));
  }
}
