package rendez.extractor.timing;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.Distribution;
import rendez.solver.model.Span;

/** What profiles say about the source as it is now. Every span is that of a {@link Landmark}. */
public final class Measurements {
  private final Map<Span, Work> times = new HashMap<>();
  private final Map<Span, Double> chances = new HashMap<>();
  private final Map<Span, Double> rounds = new HashMap<>();
  private final Map<Span, Integer> instances = new HashMap<>();
  private final Map<Runner, Measurements> byRunner = new HashMap<>();
  private final @Nullable Measurements wider;

  /**
   * What one execution takes.
   *
   * @param busy processor time
   * @param blocked time asleep or blocked outside the language
   * @param whole whether it covers all that the construct holds and calls. If not, it is what is
   *     left beside the parts that have times of their own. Tasking calls are never covered.
   */
  public record Work(Distribution busy, @Nullable Distribution blocked, boolean whole) {}

  private record Runner(@Nullable Span body, String object) {}

  public Measurements() {
    this(null);
  }

  private Measurements(@Nullable Measurements wider) {
    this.wider = wider;
  }

  /**
   * The last part of a task's or type's name, in lower case and without the number of a namesake.
   */
  public static String simpleName(String name) {
    return name.substring(name.lastIndexOf('.') + 1)
        .replaceFirst("#\\d+$", "")
        .toLowerCase(Locale.ROOT);
  }

  /**
   * The part that holds for some tasks only, and goes before what holds for all.
   *
   * @param body their task body; null for the environment task
   * @param object the simple name of their object in lower case; nothing for any
   */
  public Measurements within(@Nullable Span body, String object) {
    Measurements parent = object.isEmpty() ? this : within(body, "");
    return byRunner.computeIfAbsent(new Runner(body, object), unused -> new Measurements(parent));
  }

  /** The narrowest part that has been filled in for these tasks. */
  public Measurements seenBy(@Nullable Span body, String object) {
    Measurements exact = byRunner.get(new Runner(body, object));
    return exact != null ? exact : byRunner.getOrDefault(new Runner(body, ""), this);
  }

  /**
   * Gives the time of a statement, object declaration or accept statement (inside the rendezvous),
   * or that of each call of a subprogram or entry body. A loop goes by its {@link Landmark#extent}
   * here; if its time is not whole, it is for each round. The first time given stands.
   */
  public void putTime(Span construct, Work work) {
    times.putIfAbsent(construct, work);
  }

  /** Gives how often a condition holds or an arm is taken, once the arms before it are not. */
  public void putChance(Span heading, double chance) {
    chances.putIfAbsent(heading, chance);
  }

  /** Gives the mean number of rounds that a loop begins. */
  public void putRounds(Span heading, double mean) {
    rounds.putIfAbsent(heading, mean);
  }

  /** Gives how many tasks of a task body existed at one time. */
  public void putInstances(Span body, int count) {
    instances.putIfAbsent(body, count);
  }

  /** Whether there is a figure for any of these conditions, loops or delays. */
  public boolean hasAny(Set<Span> places) {
    return places.stream()
        .anyMatch(
            span ->
                chances.containsKey(span) || rounds.containsKey(span) || times.containsKey(span));
  }

  public boolean isEmpty() {
    return times.isEmpty() && chances.isEmpty() && rounds.isEmpty();
  }

  public @Nullable Work time(Span construct) {
    return find(part -> part.times, construct);
  }

  public @Nullable Double chance(Span heading) {
    return find(part -> part.chances, heading);
  }

  public @Nullable Double rounds(Span heading) {
    return find(part -> part.rounds, heading);
  }

  public @Nullable Integer instances(Span body) {
    return find(part -> part.instances, body);
  }

  private <T> @Nullable T find(Function<Measurements, Map<Span, T>> table, Span span) {
    T own = table.apply(this).get(span);
    return own != null || wider == null ? own : wider.find(table, span);
  }
}
