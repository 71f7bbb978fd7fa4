package rendez.solver.simulate;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.Span;

/**
 * What one replication did over some stretch of simulated time. Arrays are by actor or processor.
 */
final class Tally {
  /** Something worth a diagnostic. */
  record Note(SimulationDiagnostic kind, Span span) {}

  /** How often a periodic sleep was reached, and how often after its instant. */
  static final class Releases {
    long all;
    long late;
  }

  final @Nullable SiteTally[] sites;
  final double[] busy;
  final double[] served;
  final double[] rounds;
  final int[] peak;
  final double[] cpuBusy;
  final JobTally[] jobs;
  final double[] probeCounts;
  final double[] probeTimes;
  final Map<Span, Releases> releases = new HashMap<>();
  final Map<Integer, SectionTally> sections = new TreeMap<>();
  final Set<Note> notes = new LinkedHashSet<>();
  final Set<Integer> failedSites = new TreeSet<>();
  double elapsed;
  private @Nullable LinkTally links;

  Tally(Image image) {
    int actors = image.actors.size();
    sites = new SiteTally[image.sites.size() + image.arrivals.size()];
    busy = new double[actors];
    served = new double[actors];
    rounds = new double[actors];
    peak = new int[actors];
    cpuBusy = new double[image.scenario.program().processors().size()];
    jobs = new JobTally[image.background.size()];
    Arrays.setAll(jobs, unused -> new JobTally());
    probeCounts = new double[image.scenario.probes().size()];
    probeTimes = new double[probeCounts.length];
  }

  static Tally sum(Image image, Collection<Tally> parts) {
    Tally sum = new Tally(image);
    parts.forEach(sum::addAll);
    return sum;
  }

  SiteTally site(int index) {
    SiteTally site = sites[index];
    if (site == null) {
      site = new SiteTally();
      sites[index] = site;
    }
    return site;
  }

  SectionTally section(int number) {
    return sections.computeIfAbsent(number, unused -> new SectionTally());
  }

  LinkTally links() {
    if (links == null) {
      links = new LinkTally();
    }
    return links;
  }

  void probe(int index, double length) {
    probeCounts[index]++;
    probeTimes[index] += length;
  }

  void release(Span sleep, double lateness) {
    Releases counts = releases.computeIfAbsent(sleep, unused -> new Releases());
    counts.all++;
    counts.late += lateness > 0 ? 1 : 0;
  }

  /** Takes over the histograms of {@code other}, since only their sum is ever read. */
  void takeHistograms(Tally other) {
    for (int i = 0; i < sites.length; i++) {
      SiteTally site = other.sites[i];
      if (site != null) {
        site(i).delays.addAll(site.delays);
        site.delays = new Histogram();
      }
    }
  }

  void addAll(Tally other) {
    for (int i = 0; i < sites.length; i++) {
      SiteTally site = other.sites[i];
      if (site != null) {
        site(i).addAll(site);
      }
    }
    add(busy, other.busy);
    add(served, other.served);
    add(rounds, other.rounds);
    add(cpuBusy, other.cpuBusy);
    for (int i = 0; i < jobs.length; i++) {
      jobs[i].addAll(other.jobs[i]);
    }
    add(probeCounts, other.probeCounts);
    add(probeTimes, other.probeTimes);
    Arrays.setAll(peak, i -> Math.max(peak[i], other.peak[i]));
    other.releases.forEach(
        (sleep, counts) -> {
          Releases sum = releases.computeIfAbsent(sleep, unused -> new Releases());
          sum.all += counts.all;
          sum.late += counts.late;
        });
    other.sections.forEach((number, executions) -> section(number).addAll(executions));
    if (other.links != null) {
      links().addAll(other.links);
    }
    notes.addAll(other.notes);
    failedSites.addAll(other.failedSites);
    elapsed += other.elapsed;
  }

  private static void add(double[] sums, double[] more) {
    Arrays.setAll(sums, i -> sums[i] + more[i]);
  }
}
