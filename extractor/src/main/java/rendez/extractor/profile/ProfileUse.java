package rendez.extractor.profile;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rendez.extractor.profile.Match.Quality;
import rendez.extractor.profile.Reading.Tally;
import rendez.extractor.profile.Reading.Timing;
import rendez.extractor.timing.Landmark;
import rendez.extractor.timing.Landmark.Kind;
import rendez.extractor.timing.Measurements;
import rendez.extractor.timing.Outline;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Policies;
import rendez.solver.model.Program;
import rendez.solver.model.Scheduling;
import rendez.solver.model.Span;

/** Applies profiles to today's source. */
public final class ProfileUse {

  /** Blocking for less than this share of the processor time is page faults and the like. */
  private static final double LEAST_BLOCKING = 0.01;

  private final Outline outline;
  private final Wanted.Lists wanted;
  private final List<Profile> used = new ArrayList<>();
  private final FitRemarks remarks = new FitRemarks();
  private final Pool<Timing> times = new Pool<>();
  private final Pool<Tally> conditions = new Pool<>();
  private final Pool<Tally> loops = new Pool<>();
  private final Pool<Reading.Blocking> calls = new Pool<>();
  private int unmatched;

  public ProfileUse(List<Profile.Named> profiles, Wanted.Lists wanted, Outline outline) {
    this.outline = outline;
    this.wanted = wanted;
    profiles.forEach(named -> match(named.name(), named.profile()));
    if (!used.isEmpty()) {
      times.best().forEach(remarks::timed);
      Stream.concat(conditions.best().stream(), loops.best().stream())
          .filter(match -> match.quality() == Quality.STALE)
          .forEach(match -> remarks.stale(match, "counts"));
      missing(wanted.times(), times)
          .filter(own -> own.signature().whole())
          .forEach(remarks::missing);
    }
  }

  public List<Diagnostic> diagnostics() {
    return remarks.diagnostics();
  }

  public void fill(Measurements measurements) {
    TaskBodies bodies = new TaskBodies(outline);
    times.fill(measurements, bodies, (part, at, read) -> part.putTime(at.span(), work(at, read)));
    conditions.fill(
        measurements, bodies, (part, at, read) -> part.putChance(at.span(), read.ratio()));
    loops.fill(measurements, bodies, (part, at, read) -> part.putRounds(at.span(), read.ratio()));
    // Of several profiles, the last says how many tasks there are now.
    for (int i = used.size() - 1; i >= 0; i--) {
      Map<Span, Integer> totals = new TreeMap<>();
      for (Profile.Population population : used.get(i).tasks()) {
        String object = population.runner().object();
        for (Span body : bodies.of(population.runner())) {
          totals.merge(body, population.instances(), Integer::sum);
          if (!object.isEmpty()) {
            measurements.within(body, object).putInstances(body, population.instances());
          }
        }
      }
      totals.forEach(measurements::putInstances);
    }
  }

  /** The program, with its shared cores scheduled as they were while it was profiled. */
  public Program scheduled(Program program) {
    Policies.Slices slices = used.isEmpty() ? null : used.get(used.size() - 1).slices();
    return slices == null ? program : program.withPolicies(program.policies().with(slices));
  }

  /** The summary for the {@code program} that was made with these profiles; null if none fitted. */
  public @Nullable ProfileFit fit(Program program) {
    if (used.isEmpty()) {
      return null;
    }
    double seconds = used.stream().mapToDouble(Profile::seconds).sum();
    List<Integer> cores = used.stream().map(Profile::cores).distinct().toList();
    List<Quality> qualities =
        Stream.of(times.best(), conditions.best(), loops.best())
            .flatMap(List::stream)
            .map(Match::quality)
            .toList();
    return new ProfileFit(
        seconds,
        cores.size() == 1 ? cores.get(0) : 0,
        program.policies().slices() != null
            && program.policies().dispatching() == Scheduling.PREEMPTIVE_SHARING,
        Collections.frequency(qualities, Quality.EXACT),
        Collections.frequency(qualities, Quality.MOVED),
        Collections.frequency(qualities, Quality.STALE),
        (int)
            (missing(wanted.times(), times).count()
                + missing(wanted.conditions(), conditions).count()
                + missing(wanted.loops(), loops).count()),
        unmatched,
        SeenCalls.of(program, calls, seconds));
  }

  private void match(String name, Profile profile) {
    Matching<Timing> timed = new Matching<>(wanted.times(), profile.times());
    if (timed.matches().stream().noneMatch(this::isRecognised)) {
      remarks.unusable(name);
      return;
    }
    used.add(profile);
    Matching<Tally> tested = new Matching<>(wanted.conditions(), profile.conditions());
    Matching<Tally> counted = new Matching<>(wanted.loops(), profile.loops());
    Matching<Reading.Blocking> called = new Matching<>(wanted.calls(), profile.calls());
    timed.findElsewhere(outline, ProfileUse::timedAt);
    tested.findElsewhere(
        outline, mark -> headingOf(mark, Kind.CONDITION, Kind.CASE_ARM, Kind.LOOP));
    counted.findElsewhere(outline, mark -> headingOf(mark, Kind.LOOP));
    Stream.of(timed, tested, counted, called).forEach(Matching::findEdited);
    times.add(timed.matches());
    conditions.add(tested.matches());
    loops.add(counted.matches());
    calls.add(called.matches());
    unmatched += timed.gone().size() + tested.gone().size() + counted.gone().size();
    timed.gone().forEach(site -> remarks.gone(name, site));
    remarks.overhead(name, profile.overhead());
  }

  /** Any program has a "select" or a "Main", so it takes more to show that this is the same one. */
  private boolean isRecognised(Match<Timing> match) {
    Landmark landmark = outline.at(match.span());
    boolean heading =
        landmark != null
            && (landmark.kind() == Kind.SUBPROGRAM || landmark.kind() == Kind.TASK_BODY);
    boolean oneWord =
        !match.site().at().text().contains(" ") && !match.site().at().text().endsWith(";");
    return match.quality() == Quality.EXACT
        && (wanted.times().size() == 1 || !(heading || oneWord));
  }

  private static @Nullable Span timedAt(Landmark landmark) {
    return switch (landmark.kind()) {
      case STATEMENT, OBJECT, LOOP -> landmark.extent();
      default -> null;
    };
  }

  private static @Nullable Span headingOf(Landmark landmark, Kind... kinds) {
    return List.of(kinds).contains(landmark.kind()) ? landmark.span() : null;
  }

  /**
   * The model draws each time by itself. Adding twice the covariance gives the stretch between two
   * tasking statements the variance that it had.
   */
  private static Measurements.Work work(Match<Timing> match, Timing timing) {
    Spread busy = timing.busy();
    double shared = match.quality() == Quality.EXACT ? 2 * timing.covariance() : 0;
    boolean blocks = timing.blocked().mean() > LEAST_BLOCKING * busy.mean();
    return new Measurements.Work(
        Spread.of(busy.mean(), busy.variance() + shared).distribution(),
        blocks ? timing.blocked().distribution() : null,
        match.site().at().whole());
  }

  private static Stream<Wanted> missing(List<Wanted> wanted, Pool<?> pool) {
    return wanted.stream().filter(own -> !pool.has(own.span()));
  }
}
