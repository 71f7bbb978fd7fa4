package rendez.solver.simulate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.Figures;
import rendez.solver.model.Section;

/** The replications so far, taken together: means, and how far they can be trusted. */
final class Outcome {
  static final int REPLICATIONS = 8;

  /** Student's t for 95 % and seven degrees of freedom. */
  private static final double STUDENT = 2.365;

  /** A delay below this share of the longest is judged as if it were that long. */
  private static final double NEGLIGIBLE = 0.01;

  /** A figure whose interval is wider than this, relative to it, is thin. */
  private static final double THIN = 0.1;

  final Image image;
  final List<Replication> replications;

  /** Whether the program ends, so that whole runs count and there is no warm-up. */
  final boolean perRun;

  /** What counts toward the figures, and everything that was simulated. */
  final Tally counted;

  final Tally everything;

  private final List<Tally> each;
  private final double floor;

  Outcome(Image image, List<Replication> replications) {
    this.image = image;
    this.replications = replications;
    perRun = replications.stream().allMatch(replication -> replication.runs() > 0);
    each = replications.stream().map(replication -> replication.tally(perRun)).toList();
    counted = Tally.sum(image, each);
    everything =
        perRun
            ? counted
            : Tally.sum(
                image, replications.stream().map(replication -> replication.tally(true)).toList());
    floor =
        NEGLIGIBLE * sampled().mapToDouble(site -> counted.site(site).meanDelay()).max().orElse(0);
  }

  /** Whether every interval is within {@code precision} of its figure. */
  boolean isPrecise(double precision) {
    return (image.sites.isEmpty() || sampled().findAny().isPresent())
        && sampled().allMatch(site -> relativeError(site) <= precision)
        && counted.sections.entrySet().stream()
            .allMatch(
                section ->
                    section.getValue().count == 0
                        || sectionError(section.getKey()) * section.getValue().count
                            <= precision * section.getValue().time);
  }

  /** The sections that were seen to end. One that only start-up ran has the figures of start-up. */
  Map<Section.Site, Section.Timing> sections() {
    Map<Section.Site, Section.Timing> timings = new HashMap<>();
    for (int number : List.copyOf(everything.sections.keySet())) {
      boolean steady = counted.section(number).count > 0;
      SectionTally executions = (steady ? counted : everything).section(number);
      if (executions.count > 0) {
        timings.put(
            image.sections.sites.get(number),
            executions.timing(steady && each.size() > 1 ? sectionError(number) : null));
      }
    }
    return timings;
  }

  private double sectionError(int number) {
    return ratioError(tally -> tally.section(number).time, tally -> tally.section(number).count);
  }

  double rate(double count) {
    return counted.elapsed > 0 ? count / counted.elapsed : 0;
  }

  /** The figures of a row. One that only start-up reached has those of start-up, and no rate. */
  Figures.@Nullable Blocking blocking(int site) {
    boolean steady = counted.site(site).count > 0;
    SiteTally tally = (steady ? counted : everything).site(site);
    if (tally.count == 0) {
      return null;
    }
    Figures.Sample sample =
        new Figures.Sample(
            Math.round(tally.count),
            steady ? delayError(site) : null,
            steady ? throughputError(site) : null,
            tally.delays.percentile(0.5),
            tally.delays.percentile(0.95),
            tally.delays.percentile(0.99),
            tally.gaveUp / tally.count,
            steady && relativeError(site) > THIN);
    return new Figures.Blocking(
        steady ? rate(tally.count) : 0,
        tally.waiting / tally.count,
        tally.service / tally.count,
        sample);
  }

  /** The mean length of a run that ends without a deadlock. */
  @Nullable Double completionTime() {
    long runs = replications.stream().mapToLong(Replication::cleanRuns).sum();
    return perRun && runs > 0
        ? replications.stream().mapToDouble(Replication::cleanTime).sum() / (double) runs
        : null;
  }

  long calls() {
    return replications.stream().mapToLong(Replication::calls).sum();
  }

  private IntStream sampled() {
    return IntStream.range(0, counted.sites.length).filter(site -> counted.site(site).count > 0);
  }

  private double relativeError(int site) {
    SiteTally tally = counted.site(site);
    double scale = Math.max(tally.meanDelay(), floor);
    double delay = scale > 0 ? delayError(site) / scale : 0;
    return counted.elapsed > 0 ? Math.max(delay, throughputError(site) / rate(tally.count)) : delay;
  }

  private double delayError(int site) {
    return ratioError(
        tally -> tally.site(site).waiting + tally.site(site).service,
        tally -> tally.site(site).count);
  }

  private double throughputError(int site) {
    return ratioError(tally -> tally.site(site).count, tally -> tally.elapsed);
  }

  /** The half-width for a ratio of sums over the replications, by the delta method. */
  private double ratioError(ToDoubleFunction<Tally> above, ToDoubleFunction<Tally> below) {
    double denominator = below.applyAsDouble(counted);
    if (denominator == 0) {
      return 0;
    }
    double ratio = above.applyAsDouble(counted) / denominator;
    SummaryStatistics residuals = new SummaryStatistics();
    each.forEach(
        tally ->
            residuals.addValue(above.applyAsDouble(tally) - ratio * below.applyAsDouble(tally)));
    return STUDENT * residuals.getStandardDeviation() * Math.sqrt(REPLICATIONS) / denominator;
  }
}
