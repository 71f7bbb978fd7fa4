package rendez.solver.reduction;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The time through a piece of a body, from its start and from each accept in it, to each way out. A
 * {@link Flow} has mean counts only, and so cannot tell which times go together.
 */
final class Passage {
  /** The way out at which a server is ready for its next call. No block can have this label. */
  static final String READY = "\0";

  /**
   * Where a time starts and ends.
   *
   * @param entry whose accept it starts at; null for the start of the piece
   * @param label the block that it leaves; null for going on to the next step
   */
  private record Path(@Nullable String entry, @Nullable String label) {}

  private static final Path THROUGH = new Path(null, null);

  private final Map<Path, Moments> paths = new LinkedHashMap<>();

  /** Takes this time, and goes on. */
  static Passage of(Moments time) {
    return new Passage().add(THROUGH, time);
  }

  static Passage leave(String label) {
    return new Passage().add(new Path(null, label), Moments.INSTANT);
  }

  /** Ends the time that was running, and starts that of a call which takes {@code service}. */
  static Passage accepting(String entry, Passage service) {
    Passage passage = leave(READY);
    service.paths.forEach((path, time) -> passage.add(new Path(entry, path.label()), time));
    return passage;
  }

  /** Appends {@code next} to this passage. */
  Passage then(Passage next) {
    Map<Path, Moments> open = take(null);
    next.paths.forEach(
        (later, time) -> {
          if (later.entry() != null) {
            add(later, time);
          } else {
            open.forEach(
                (path, before) -> add(new Path(path.entry(), later.label()), before.then(time)));
          }
        });
    return this;
  }

  /** Adds to this passage a choice that is taken with the given probability. */
  Passage or(Passage choice, double chance) {
    choice.paths.forEach((path, time) -> add(path, time.times(chance)));
    return this;
  }

  /** Ends a block here: what left it goes on to the next step. */
  Passage close(String label) {
    take(label).forEach((path, time) -> add(new Path(path.entry(), null), time));
    return this;
  }

  /** A copy in which the times from the start count as decided by control state. */
  Passage doubted() {
    return fromStart(Moments::doubted).or(fromAccepts(), 1);
  }

  /** A loop with this passage as its body, which goes round at most {@code limit} times. */
  Passage repeated(double limit) {
    Moments.Rounds rounds = paths.getOrDefault(THROUGH, Moments.NEVER).repeated(limit);
    Passage loop = fromStart(rounds.begun()::then);
    loop.paths.remove(THROUGH);
    loop.add(THROUGH, rounds.finished());
    return fromAccepts().then(loop).or(loop, 1);
  }

  boolean accepts() {
    return paths.keySet().stream().anyMatch(path -> path.entry() != null);
  }

  /** The time from the start, whichever way it ends. */
  Moments total() {
    return fromStart(time -> time).paths.values().stream().reduce(Moments.NEVER, Moments::or);
  }

  /** For each entry, the time from its accept until the server is ready again. */
  Map<String, Moments> occupancies() {
    Map<String, Moments> byEntry = new HashMap<>();
    paths.forEach(
        (path, time) -> {
          if (path.entry() != null && READY.equals(path.label())) {
            byEntry.merge(path.entry(), time, Moments::or);
          }
        });
    return byEntry;
  }

  private Passage fromStart(UnaryOperator<Moments> change) {
    Passage copy = new Passage();
    paths.forEach(
        (path, time) -> copy.add(path, path.entry() == null ? change.apply(time) : Moments.NEVER));
    return copy;
  }

  private Passage fromAccepts() {
    Passage copy = new Passage().or(this, 1);
    copy.paths.keySet().removeIf(path -> path.entry() == null);
    return copy;
  }

  private Map<Path, Moments> take(@Nullable String label) {
    Map<Path, Moments> taken = new LinkedHashMap<>(paths);
    taken.keySet().removeIf(path -> !Objects.equals(path.label(), label));
    taken.keySet().forEach(paths::remove);
    return taken;
  }

  private Passage add(Path path, Moments time) {
    if (time.chance() > 0) {
      paths.merge(path, time, Moments::or);
    }
    return this;
  }
}
