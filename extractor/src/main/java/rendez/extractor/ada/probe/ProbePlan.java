package rendez.extractor.ada.probe;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rendez.extractor.profile.Signature;
import rendez.extractor.profile.Wanted;
import rendez.extractor.timing.Landmark;
import rendez.extractor.timing.Outline;
import rendez.solver.model.Span;

/** The probes of a program, and which figure comes from which of them. */
final class ProbePlan {
  final List<Timed> times = new ArrayList<>();
  final List<Tested> conditions = new ArrayList<>();
  final List<Counted> loops = new ArrayList<>();
  final List<Called> calls = new ArrayList<>();

  /** The full name of each task body, by its first probe. */
  final Map<Integer, String> taskBodies = new HashMap<>();

  private final Traits traits;
  private final Outline outline;
  private final Map<String, Integer> occurrences = new HashMap<>();

  /** Probe 0 is nobody's. */
  private int probes = 1;

  /** Which of a construct's time off the processor is its own. */
  enum Blocking {
    /** None: it waits for other tasks, which the model works out. */
    NONE,
    /** What the system says that it slept. */
    MEASURED,
    /** All: it is there to wait. */
    CERTAIN
  }

  /**
   * A time.
   *
   * @param probes those that start its segments; the first counts its executions
   */
  record Timed(Wanted wanted, List<Integer> probes, Blocking blocking) {}

  /** A condition, with the probe of its arm and those of the arms after it. */
  record Tested(Wanted wanted, int taken, List<Integer> others) {}

  /** A loop, with the probes that count its entries, its rounds and its ends. */
  record Counted(Wanted wanted, int entered, int round, int left) {}

  /** A call; if it {@code computes}, working out its arguments may take a while. */
  record Called(Wanted wanted, int probe, boolean computes) {}

  ProbePlan(Traits traits, Outline outline) {
    this.traits = traits;
    this.outline = outline;
  }

  int newProbe() {
    return probes++;
  }

  int probes() {
    return probes;
  }

  /** Adds the time of the landmark at {@code span}, and gives the list for its probes. */
  List<Integer> time(Span span, boolean whole, Blocking blocking) {
    Landmark landmark = landmark(span);
    List<Integer> own = new ArrayList<>();
    times.add(new Timed(wanted("time", landmark, whole, landmark.extent()), own, blocking));
    return own;
  }

  void condition(Span heading, int taken, List<Integer> others) {
    conditions.add(
        new Tested(wanted("condition", landmark(heading), false, heading), taken, others));
  }

  void loop(Span heading, int entered, int round, int left) {
    loops.add(new Counted(wanted("loop", landmark(heading), false, heading), entered, round, left));
  }

  void call(Span span, int probe) {
    Contents work = traits.contents(span, false);
    calls.add(
        new Called(
            wanted("call", landmark(span), false, span.start()), probe, work.names.size() > 1));
  }

  void taskBody(Span span, int probe) {
    taskBodies.put(probe, landmark(span).unit());
  }

  /** The entry of an accept statement or entry body, with the simple name of its unit ahead. */
  String entryName(Span span, String entry) {
    Landmark landmark = landmark(span);
    String full = landmark.unit() + (landmark.kind() == Landmark.Kind.ACCEPT ? "." + entry : "");
    return lastTwo(full);
  }

  static String lastTwo(String name) {
    return name.substring(name.lastIndexOf('.', name.lastIndexOf('.') - 1) + 1);
  }

  Wanted.Lists wanted() {
    return new Wanted.Lists(
        times.stream().map(Timed::wanted).toList(),
        conditions.stream().map(Tested::wanted).toList(),
        loops.stream().map(Counted::wanted).toList(),
        calls.stream().map(Called::wanted).toList());
  }

  /** Tells recordings that were made with these probes from all others. */
  int layout() {
    Wanted.Lists lists = wanted();
    Stream<Wanted> all =
        Stream.of(lists.times(), lists.conditions(), lists.loops(), lists.calls())
            .flatMap(List::stream);
    String text =
        all.map(Wanted::signature)
            .map(at -> at.unit() + at.text() + at.digest())
            .collect(Collectors.joining());
    return (text + probes).hashCode() & Integer.MAX_VALUE;
  }

  private Landmark landmark(Span span) {
    return requireNonNull(outline.at(span), span.location());
  }

  private Wanted wanted(String list, Landmark landmark, boolean whole, Span place) {
    String text = whole ? outline.words(landmark.extent()) : landmark.text();
    String name = String.join("\n", list, landmark.unit(), landmark.accept(), text);
    int occurrence = occurrences.merge(name.toLowerCase(Locale.ROOT), 1, Integer::sum);
    return new Wanted(
        new Signature(
            landmark.unit(),
            landmark.accept(),
            text,
            occurrence,
            whole,
            List.copyOf(traits.contents(landmark.span(), whole).names),
            traits.digest(landmark.span(), whole)),
        place);
  }
}
