package rendez.cli.findings;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import rendez.extractor.frontend.SourceFacts;
import rendez.solver.model.Actor;
import rendez.solver.model.Prediction;
import rendez.solver.model.Step;
import rendez.solver.simulate.Observation;
import rendez.solver.simulate.Observation.Share;

/** All that the search for one kind of finding can draw on. */
record Evidence(Model model, Observation seen, SourceFacts facts, Trials trials) {
  /** The part of the mean delay of a steady call for which {@code test} holds. */
  double seconds(Prediction.Call call, Predicate<Share> test) {
    return Model.figures(call).delay() * Observation.part(seen.of(call.site()), test);
  }

  /** The largest share of its time that the caller of one of these calls loses in that way. */
  double timeLost(List<Prediction.Call> calls, Predicate<Share> test) {
    Map<String, Double> byCaller = new HashMap<>();
    for (Prediction.Call call : calls) {
      double seconds = seconds(call, test);
      if (seconds >= Model.LEAST_DELAY) {
        byCaller.merge(call.site().caller(), model.timeShare(call, seconds), Double::sum);
      }
    }
    return byCaller.values().stream().max(Comparator.naturalOrder()).orElse(0.0);
  }

  /** Whether a step is potentially blocking (RM 9.5.1): a delay, or a call on an entry. */
  boolean mayBlock(Step step) {
    if (!(step instanceof Step.Call call)) {
      return step instanceof Step.Sleep;
    }
    Actor server = model.actor(call.target().actor());
    return server instanceof Actor.Protected object
        ? object.operations().stream()
            .anyMatch(
                one -> one.entry().id().equals(call.target().entry()) && one.barrier() != null)
        : !facts.isPredefined(server);
  }

  /** The items whose weight is at least {@code least}, heaviest first, to be tried first. */
  static <T> Stream<T> heaviest(Stream<T> items, ToDoubleFunction<T> weight, double least) {
    return items
        .map(item -> Map.entry(item, weight.applyAsDouble(item)))
        .filter(weighed -> weighed.getValue() >= least)
        .sorted(Comparator.comparingDouble(weighed -> -weighed.getValue()))
        .map(Map.Entry::getKey);
  }
}
