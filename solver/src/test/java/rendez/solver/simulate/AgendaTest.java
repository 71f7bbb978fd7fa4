package rendez.solver.simulate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AgendaTest {
  private static final class Silent extends Timer {
    @Override
    void fire() {}
  }

  /** Enough timers, with enough ties, for the lanes and the heap both to be in use. */
  @Test
  void givesTimersInTheOrderOfASortedSet() {
    SplittableRandom random = new SplittableRandom(1);
    Agenda agenda = new Agenda();
    TreeSet<Timer> expected =
        new TreeSet<>(
            Comparator.<Timer>comparingDouble(timer -> timer.due)
                .thenComparingLong(timer -> timer.ticket));
    List<Silent> timers = Stream.generate(Silent::new).limit(500).toList();
    double now = 0;
    for (int i = 0; i < 20_000; i++) {
      Timer timer = timers.get(random.nextInt(timers.size()));
      if (timer.slot >= 0) {
        expected.remove(timer);
      }
      agenda.set(timer, now + random.nextInt(12));
      expected.add(timer);
      if (i % 3 == 0) {
        now = agenda.nextDue();
        assertThat(now).isEqualTo(expected.first().due);
        assertThat(agenda.takeNext()).isSameAs(expected.pollFirst());
      }
    }
  }
}
