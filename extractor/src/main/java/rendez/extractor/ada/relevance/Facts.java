package rendez.extractor.ada.relevance;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Things that become true, each of which may set off further work. */
final class Facts {
  private final Deque<Runnable> urgent = new ArrayDeque<>();
  private final Deque<Runnable> optional = new ArrayDeque<>();
  private boolean pastUrgent;

  /** Something that is false until it is established. */
  final class Fact {
    private @Nullable List<Runnable> consequences;
    private boolean holds;

    boolean holds() {
      return holds;
    }

    void establish() {
      holds = true;
      if (consequences != null) {
        urgent.addAll(consequences);
        consequences = null;
      }
    }

    void then(Runnable consequence) {
      if (holds) {
        urgent.add(consequence);
        return;
      }
      if (consequences == null) {
        consequences = new ArrayList<>(2);
      }
      consequences.add(consequence);
    }

    void implies(Fact other) {
      then(other::establish);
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
