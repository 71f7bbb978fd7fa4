package rendez.extractor.ada.imports;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import rendez.extractor.timing.Measurements;
import rendez.solver.model.Distribution;
import rendez.solver.model.Span;

/** Seconds and executions by construct. The instances of a generic unit share theirs. */
final class Tally {
  private final Map<Span, Double> seconds = new LinkedHashMap<>();
  private final Map<Span, Double> executions = new HashMap<>();

  void add(Span construct, double time, double count) {
    seconds.merge(construct, time, Double::sum);
    executions.merge(construct, count, Double::sum);
  }

  /** Gives each construct its mean, and says how many there are. No tool records the variation. */
  int putInto(Measurements measurements, boolean whole) {
    forEachMean(
        (construct, mean) ->
            measurements.putTime(
                construct, new Measurements.Work(new Distribution.Constant(mean), null, whole)));
    return seconds.size();
  }

  void forEachMean(BiConsumer<Span, Double> action) {
    seconds.forEach((span, sum) -> action.accept(span, sum / requireNonNull(executions.get(span))));
  }

  int size() {
    return seconds.size();
  }
}
