package rendez.solver.simulate;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.Section;

/** The executions of one parallel section over some stretch of simulated time. */
final class SectionTally {
  double count;
  double time;
  private double work;
  private double tasks;
  private double[] levels = {};
  private final Histogram times = new Histogram();

  /** One execution. {@code spent} is its time with each number of active tasks. */
  void add(double length, double worked, int started, double[] spent) {
    count++;
    time += length;
    work += worked;
    tasks += started;
    times.add(length, 1);
    addLevels(spent);
  }

  void addAll(SectionTally other) {
    count += other.count;
    time += other.time;
    work += other.work;
    tasks += other.tasks;
    times.addAll(other.times);
    addLevels(other.levels);
  }

  Section.Timing timing(@Nullable Double halfWidth) {
    Map<Integer, Double> spent = new TreeMap<>();
    IntStream.range(0, levels.length)
        .filter(k -> levels[k] > 0)
        .forEach(k -> spent.put(k, levels[k]));
    return new Section.Timing(
        Section.Way.SIMULATE,
        time / count,
        work / count,
        tasks / count,
        Section.Timing.shares(spent),
        new Section.Sample(Math.round(count), halfWidth, times.percentile(0.95)));
  }

  private void addLevels(double[] spent) {
    levels = levels.length < spent.length ? Arrays.copyOf(levels, spent.length) : levels;
    for (int k = 0; k < spent.length; k++) {
      levels[k] += spent[k];
    }
  }
}
