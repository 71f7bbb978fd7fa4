package rendez.extractor.ada.relevance;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Things that become true, each of which may set off further work. */
final class Facts {
  private final Deque<Runnable> urgent = new ArrayDeque<>();
  private final Deque<Runnable> optional = new ArrayDeque<>();
  private boolean pastUrgent;

  /** Several consequences, in less memory than a list. */
  private record Chain(Runnable earlier, Runnable last) implements Runnable {
    @Override
    public void run() {
      Deque<Runnable> inOrder = new ArrayDeque<>();
      Runnable rest = this;
      for (; rest instanceof Chain chain; rest = chain.earlier) {
        inOrder.addFirst(chain.last);
      }
      rest.run();
      inOrder.forEach(Runnable::run);
    }
  }

  /** Something that is false until it is established. Running it establishes it. */
  final class Fact implements Runnable {
    // Most facts have one consequence, and there are millions of them.
    private @Nullable Runnable consequences;
    private boolean holds;

    boolean holds() {
      return holds;
    }

    void establish() {
      holds = true;
      if (consequences != null) {
        urgent.add(consequences);
        consequences = null;
      }
    }

    @Override
    public void run() {
      establish();
    }

    void then(Runnable consequence) {
      if (holds) {
        urgent.add(consequence);
      } else {
        consequences = consequences == null ? consequence : new Chain(consequences, consequence);
      }
    }

    void implies(Fact other) {
      then(other);
    }
  }

  Fact fact() {
    return new Fact();
  }

  void soon(Runnable work) {
    urgent.add(work);
  }

  /** Adds work that improves the model, but that it can do without. */
  void ifAffordable(Runnable work) {
    optional.add(work);
  }

  /** Whether the work in hand follows from optional work alone. */
  boolean isPastUrgent() {
    return pastUrgent;
  }

  void runUrgent() {
    while (!urgent.isEmpty()) {
      urgent.remove().run();
    }
  }

  /** Runs optional work, the nearest to the urgent first, for as long as it is affordable. */
  void runOptional(BooleanSupplier affordable) {
    pastUrgent = true;
    while (!optional.isEmpty() && affordable.getAsBoolean()) {
      optional.remove().run();
      runUrgent();
    }
  }
}
