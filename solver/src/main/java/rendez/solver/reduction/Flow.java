package rendez.solver.reduction;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What one pass through a piece of a body does: the mean count of each item, by the phase that it
 * belongs to, and the probability of each way out. Flows compose, so a routine is analysed once
 * however many paths lead to it.
 */
final class Flow {
  /** A loop that goes round with a probability this close to one never ends. */
  private static final double CERTAIN = 1 - 1e-12;

  /**
   * The phase that work is charged to.
   *
   * @param entry an {@link Entry#id}, or null for work that no call set off
   */
  record Owner(@Nullable String entry, int phase) {
    /** Whichever phase was running when the flow began. */
    static final Owner INHERITED = new Owner(null, 0);

    /** What follows a delay alternative or an else part, up to the next accept. */
    static final Owner SELF = new Owner(null, 1);
  }

  /** Where in its task's life an item stands. */
  enum Stage {
    /** Outside every loop. */
    ONCE,
    /** On the way out of the task's outermost loop. */
    LAST,
    /** In a loop that ends. */
    REPEATED,
    /** In a loop that never ends; counted for one round. */
    ENDLESS
  }

  /** One thing that is counted. */
  record Counter(Owner owner, Stage stage, Item item, boolean estimated) {
    Counter in(Stage other) {
      return new Counter(owner, other, item, estimated);
    }

    Counter estimatedIf(boolean guessed) {
      return guessed ? new Counter(owner, stage, item, true) : this;
    }
  }

  /** A way out: to the end of a labelled block, or on to the next step if the label is null. */
  private record Exit(@Nullable String label, Owner owner) {}

  private final Map<Counter, Double> counts = new LinkedHashMap<>();
  private final Map<Exit, Double> exits = new LinkedHashMap<>();

  private Flow() {}

  /** Does nothing, and goes nowhere. */
  static Flow stop() {
    return new Flow();
  }

  /** Does nothing, and goes on. */
  static Flow skip() {
    return leave(null);
  }

  static Flow leave(@Nullable String label) {
    Flow flow = new Flow();
    flow.exits.put(new Exit(label, Owner.INHERITED), 1.0);
    return flow;
  }

  /** Does one item {@code count} times, and goes on. */
  static Flow of(Item item, boolean estimated, double count) {
    Flow flow = skip();
    flow.count(item, estimated, count);
    return flow;
  }

  /** Charges what follows to {@code owner}. */
  static Flow handOver(Owner owner) {
    Flow flow = new Flow();
    flow.exits.put(new Exit(null, owner), 1.0);
    return flow;
  }

  /** Appends {@code next} to this flow. */
  Flow then(Flow next) {
    takeExits(null).forEach((owner, chance) -> add(next, chance, owner));
    return this;
  }

  /** Adds to this flow a choice that is taken with the given probability. */
  Flow or(Flow choice, double chance) {
    add(choice, chance, Owner.INHERITED);
    return this;
  }

  /** Ends a block here: what left it goes on to the next step. */
  Flow close(String label) {
    takeExits(label).forEach((owner, chance) -> add(skip(), chance, owner));
    return this;
  }

  /** Makes every way out of this flow charge what follows to {@code owner}. */
  Flow exitingAs(Owner owner) {
    Map<Exit, Double> before = new LinkedHashMap<>(exits);
    exits.clear();
    before.forEach((exit, p) -> exits.merge(new Exit(exit.label(), owner), p, Double::sum));
    return this;
  }

  /** A copy with each counter replaced. */
  Flow map(UnaryOperator<Counter> change) {
    Flow flow = new Flow();
    counts.forEach((key, count) -> flow.counts.merge(change.apply(key), count, Double::sum));
    flow.exits.putAll(exits);
    return flow;
  }

  /** A loop with this flow as its body, which goes round at most {@code limit} times. */
  Flow repeated(double limit) {
    Flow round = map(key -> key);
    Map<Owner, Double> again = round.takeExits(null);
    double goesOn = Math.min(1, again.values().stream().mapToDouble(p -> p).sum());
    double unchanged = Math.min(goesOn, again.getOrDefault(Owner.INHERITED, 0.0));
    again.remove(Owner.INHERITED);
    double handedOver = again.values().stream().mapToDouble(p -> p).sum();

    boolean endless = Double.isInfinite(limit) && goesOn > CERTAIN;
    double rounds = endless ? 1 : meanRounds(goesOn, limit);
    if (endless || rounds > 1) {
      round =
          round.asRound(
              endless ? Stage.ENDLESS : Stage.REPEATED,
              !endless && Double.isInfinite(limit) && again.isEmpty());
    }
    // Rounds that start before the loop's first accept still belong to the phase outside it.
    double inherited = again.isEmpty() ? rounds : endless ? 0 : meanRounds(unchanged, limit);
    double finishes = Double.isInfinite(limit) ? 0 : StrictMath.pow(goesOn, limit);
    double finishesUnchanged =
        again.isEmpty() ? finishes : Math.min(finishes, StrictMath.pow(unchanged, limit));

    Flow loop = new Flow().or(round, inherited).or(skip(), finishesUnchanged);
    for (Map.Entry<Owner, Double> start : again.entrySet()) {
      double share = start.getValue() / handedOver;
      loop.add(round, (rounds - inherited) * share, start.getKey());
      loop.add(skip(), (finishes - finishesUnchanged) * share, start.getKey());
    }
    if (endless) {
      loop.exits.clear();
    }
    return loop;
  }

  /** The sum of the counters that {@code wanted} picks. */
  Work work(Predicate<Counter> wanted) {
    Work work = new Work();
    counts.forEach(
        (key, count) -> {
          if (wanted.test(key)) {
            work.add(key.item(), key.estimated(), count);
          }
        });
    return work;
  }

  private Flow asRound(Stage stage, boolean byChance) {
    Flow round = map(counter -> counter.stage() == Stage.ENDLESS ? counter : nested(counter));
    round.counts.keySet().removeIf(c -> c.item() == Item.Mark.ROUND && c.stage() != Stage.ENDLESS);
    round.count(Item.Mark.ROUND, false, 1);
    if (byChance && counts.keySet().stream().anyMatch(c -> c.item() instanceof Item.Use)) {
      round.count(Item.Mark.CHANCE_ROUND, false, 1);
    }
    return round.map(c -> c.stage() == Stage.ONCE || c.stage() == Stage.REPEATED ? c.in(stage) : c);
  }

  private static Counter nested(Counter counter) {
    return counter.item() == Item.Mark.CHANCE_ROUND
        ? new Counter(counter.owner(), counter.stage(), Item.Mark.INNER_CHANCE_ROUND, false)
        : counter;
  }

  private void count(Item item, boolean estimated, double count) {
    counts.put(new Counter(Owner.INHERITED, Stage.ONCE, item, estimated), count);
  }

  private static double meanRounds(double goesOn, double limit) {
    if (goesOn > CERTAIN) {
      return limit;
    }
    return limit < 1 ? limit : (1 - StrictMath.pow(goesOn, limit)) / (1 - goesOn);
  }

  private Map<Owner, Double> takeExits(@Nullable String label) {
    Map<Owner, Double> taken = new LinkedHashMap<>();
    exits.forEach(
        (exit, chance) -> {
          if (Objects.equals(exit.label(), label)) {
            taken.put(exit.owner(), chance);
          }
        });
    taken.keySet().forEach(owner -> exits.remove(new Exit(label, owner)));
    return taken;
  }

  private void add(Flow other, double times, Owner running) {
    if (!(times > 0)) {
      return;
    }
    UnaryOperator<Owner> resolve = owner -> owner.equals(Owner.INHERITED) ? running : owner;
    other.counts.forEach(
        (key, count) ->
            counts.merge(
                new Counter(resolve.apply(key.owner()), key.stage(), key.item(), key.estimated()),
                count * times,
                Double::sum));
    other.exits.forEach(
        (exit, chance) ->
            exits.merge(
                new Exit(exit.label(), resolve.apply(exit.owner())), chance * times, Double::sum));
  }
}
