package rendez.extractor.ada.probe;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import rendez.extractor.ada.probe.ProbeData.Cell;
import rendez.extractor.profile.Profile;
import rendez.extractor.profile.Profile.Runner;
import rendez.extractor.profile.Reading;
import rendez.extractor.profile.Spread;
import rendez.extractor.profile.Wanted;
import rendez.extractor.timing.Measurements;

/** Turns the sums of some runs into a profile, and takes the probes' own time out of them. */
final class Evaluation {
  /** What GNAT calls the environment task. */
  private static final String MAIN_TASK = "main_task";

  private final ProbePlan plan;
  private final List<ProbeData> runs;
  private final Set<Integer> rounds;
  private final List<Trace> traces = new ArrayList<>();
  private final Map<Runner, Integer> instances = new TreeMap<>();

  /** One slot of one run, with its cells by segment. */
  private record Trace(Runner runner, ProbeData run, Map<Integer, Cell> cells) {
    long started(int probe) {
      Cell cell = cells.get(2 * probe);
      return cell == null ? 0 : (long) cell.started();
    }
  }

  Evaluation(ProbePlan plan, List<ProbeData> runs) {
    this.plan = plan;
    this.runs = runs;
    rounds = plan.loops.stream().map(ProbePlan.Counted::round).collect(Collectors.toSet());
    for (ProbeData run : runs) {
      List<Trace> own =
          run.slots().stream().map(slot -> new Trace(runner(slot), run, new HashMap<>())).toList();
      long stride = 2L * plan.probes();
      run.cells().stream()
          .filter(cell -> cell.key() / stride < own.size())
          .forEach(
              cell ->
                  own.get((int) (cell.key() / stride))
                      .cells()
                      .put((int) (cell.key() % stride), cell));
      traces.addAll(own);
      own.stream()
          .collect(Collectors.toMap(Trace::runner, trace -> 1, Integer::sum))
          .forEach((runner, count) -> instances.merge(runner, count, Math::max));
    }
  }

  Profile profile() {
    double seconds = runs.stream().mapToDouble(ProbeData::seconds).sum();
    return new Profile(
        seconds,
        runs.get(0).cores(),
        runs.get(0).slices(),
        overhead(seconds),
        sites(plan.times, ProbePlan.Timed::wanted, this::timing),
        sites(plan.conditions, ProbePlan.Tested::wanted, Evaluation::tally),
        sites(plan.loops, ProbePlan.Counted::wanted, Evaluation::rounds),
        sites(plan.calls, ProbePlan.Called::wanted, Evaluation::blocking),
        instances.entrySet().stream()
            .map(entry -> new Profile.Population(entry.getKey(), entry.getValue()))
            .toList());
  }

  private Runner runner(ProbeData.Slot slot) {
    String body = plan.taskBodies.get(slot.body());
    if (body == null) {
      return slot.name().equals(MAIN_TASK) ? Runner.ENVIRONMENT : new Runner("(foreign)", "");
    }
    // As in "station.desks(3)".
    return new Runner(body, Measurements.simpleName(slot.name().replaceAll("\\([^)]*\\)?", "")));
  }

  private <P, R extends Reading<R>> List<Profile.Site<R>> sites(
      List<P> planned, Function<P, Wanted> wanted, BiFunction<P, Trace, R> reader) {
    List<Profile.Site<R>> sites = new ArrayList<>();
    for (P site : planned) {
      Map<Runner, R> readings = new TreeMap<>();
      for (Trace trace : traces) {
        R reading = reader.apply(site, trace);
        if (reading.count() > 0) {
          readings.merge(trace.runner(), reading, R::plus);
        }
      }
      List<Profile.Sample<R>> samples = new ArrayList<>();
      readings.forEach((runner, reading) -> samples.add(new Profile.Sample<>(runner, reading)));
      sites.add(new Profile.Site<>(wanted.apply(site).signature(), samples));
    }
    return sites;
  }

  /** The segments of a construct are taken to vary independently. */
  private Reading.Timing timing(ProbePlan.Timed site, Trace trace) {
    Cell first = trace.cells().get(2 * site.probes().get(0));
    // A probe that counts the rounds of a loop starts no segment, so it finishes none.
    double count =
        first == null ? 0 : rounds.contains(site.probes().get(0)) ? first.started() : first.done();
    double busy = 0;
    double busyVariance = 0;
    double blocked = 0;
    double blockedVariance = 0;
    double covariance = 0;
    for (int probe : site.probes()) {
      for (int segment = 2 * probe; count > 0 && segment <= 2 * probe + 1; segment++) {
        Cell cell = trace.cells().get(segment);
        double done = cell == null ? 0 : cell.done();
        if (cell != null && done > 0) {
          double mean = cell.busy() / done;
          busy += (mean - trace.run().probeCost()) * done / count;
          busyVariance += (cell.busySquared() - mean * cell.busy()) / count;
          covariance += (cell.beforeByBusy() - mean * cell.before()) / count;
          blocked += cell.blocked() / count;
          blockedVariance +=
              (cell.blockedSquared() - cell.blocked() * cell.blocked() / done) / count;
        }
      }
    }
    boolean sleeps =
        site.blocking() == ProbePlan.Blocking.CERTAIN
            || (site.blocking() == ProbePlan.Blocking.MEASURED && trace.run().cores() > 0);
    return new Reading.Timing(
        (long) count,
        Spread.of(busy, busyVariance),
        sleeps ? Spread.of(blocked, blockedVariance) : Spread.NONE,
        covariance);
  }

  private static Reading.Tally tally(ProbePlan.Tested site, Trace trace) {
    long taken = trace.started(site.taken());
    return new Reading.Tally(taken + site.others().stream().mapToLong(trace::started).sum(), taken);
  }

  /** A loop that is still in its first pass when the program is stopped has no known length. */
  private static Reading.Tally rounds(ProbePlan.Counted site, Trace trace) {
    boolean ended = trace.started(site.left()) > 0 || trace.started(site.entered()) > 1;
    return new Reading.Tally(
        ended ? trace.started(site.entered()) : 0, trace.started(site.round()));
  }

  private static Reading.Blocking blocking(ProbePlan.Called site, Trace trace) {
    Cell cell = trace.cells().get(2 * site.probe());
    if (cell == null || cell.calls() == 0) {
      return new Reading.Blocking(0, 0, null);
    }
    double ahead =
        site.computes() ? cell.busy() / Math.max(1, cell.done()) : trace.run().probeCost();
    double delay = Math.max(0, cell.callTime() / cell.calls() - ahead);
    // A call that gave up was never served, and all of its delay was waiting.
    double service = cell.service() / cell.calls();
    return new Reading.Blocking(
        (long) cell.calls(),
        delay,
        cell.served() == 0 ? null : Double.valueOf(Math.max(0, delay - service)));
  }

  private double overhead(double seconds) {
    double probes = 0;
    double all = 0;
    for (Trace trace : traces) {
      for (Map.Entry<Integer, Cell> segment : trace.cells().entrySet()) {
        probes += segment.getKey() < 2 ? 0 : segment.getValue().done() * trace.run().probeCost();
        all += segment.getKey() < 2 ? 0 : segment.getValue().busy();
      }
    }
    // A program that is idle nearly all the time is not held up, whatever the share.
    return Math.min(1, probes / Math.max(1e-9, Math.max(all, seconds)));
  }
}
