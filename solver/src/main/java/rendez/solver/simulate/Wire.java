package rendez.solver.simulate;

import java.util.ArrayDeque;
import java.util.Deque;
import rendez.solver.model.Batching;

/**
 * One direction of a link that sends batches (Manfield 1987, sections 2 and 4.1).
 *
 * <p>It is on the agenda only while it holds one of the program's messages, so its clock and its
 * other traffic neither cost work in between nor keep a program from ending. When the next message
 * comes, it first catches up with what has happened since.
 */
final class Wire extends Timer {
  /** A long gap is caught up with only over its last so many other messages and transfers. */
  private static final int MEMORY_MESSAGES = 200;

  private static final int MEMORY_TRANSFERS = 4;
  private static final int MOST_MEMORY_TRANSFERS = 100_000;

  /**
   * The clocks of two processors drift against each other and against periodic tasks. With about
   * this much, up in one direction and down in the other, a run sees every phase between them.
   */
  private static final double DRIFT = 0.001;

  private static final double NEVER = Double.POSITIVE_INFINITY;

  /** What it tells of one of the program's messages. */
  interface Message {
    default void received() {}

    default void discarded() {}
  }

  private static final Message OTHER = new Message() {};

  private final Run run;
  private final Batching link;
  private final double otherTraffic;
  private final Draws draws;
  private final double period;
  private final double memory;
  private final Deque<Message> sender = new ArrayDeque<>();
  private final Deque<Message> receiver = new ArrayDeque<>();
  private int fresh;
  private int own;
  private double clock;
  private double nextOther;
  private double nextTransfer;
  private double overheadEnd;
  private double serviceEnd = NEVER;

  Wire(Run run, Batching link, double otherTraffic, boolean slow, long seed) {
    this.run = run;
    this.link = link;
    this.otherTraffic = otherTraffic;
    draws = new Draws(run, seed);
    double drift = (slow ? DRIFT : -DRIFT) * (0.5 + draws.nextDouble());
    period = link.overhead() + (link.longestGap() - link.overhead()) * (1 + drift);
    double interval = Math.min(period, link.trigger() / otherTraffic);
    memory =
        Math.min(
            MEMORY_MESSAGES / otherTraffic + MEMORY_TRANSFERS * interval,
            MOST_MEMORY_TRANSFERS * interval);
    clock = run.now - (otherTraffic > 0 ? memory : 0);
    overheadEnd = clock;
    nextTransfer = clock + period * (1 - draws.nextDouble());
    nextOther = otherTraffic > 0 ? clock + draws.exponential(1 / otherTraffic) : NEVER;
  }

  void send(Message message) {
    double gap = run.now - clock - memory;
    if (own == 0 && gap > 0) {
      skip(period == NEVER ? gap : period * Math.floor(gap / period));
    }
    advance();
    own++;
    arrive(message);
    schedule();
  }

  @Override
  void fire() {
    advance();
    schedule();
  }

  private void schedule() {
    run.agenda.set(this, own > 0 ? nextEvent() : NEVER);
  }

  private double nextEvent() {
    return Math.min(serviceEnd, Math.min(nextOther, nextTransfer));
  }

  private void skip(double seconds) {
    clock += seconds;
    nextOther += seconds;
    nextTransfer += seconds;
    overheadEnd += seconds;
    serviceEnd += seconds;
  }

  private void advance() {
    while (nextEvent() <= run.now) {
      run.work++;
      double idle = Math.min(nextOther, run.now) - nextTransfer;
      if (idle > period && sender.isEmpty() && receiver.isEmpty()) {
        nextTransfer += period * Math.floor(idle / period);
      }
      clock = nextEvent();
      if (clock == serviceEnd) {
        Message served = receiver.remove();
        serviceEnd = receiver.isEmpty() ? NEVER : clock + draws.exponential(link.service());
        own -= served == OTHER ? 0 : 1;
        served.received();
      } else if (clock == nextOther) {
        // Late in a very long run, a short gap is lost in the clock's rounding.
        nextOther = Math.max(clock + draws.exponential(1 / otherTraffic), Math.nextUp(clock));
        arrive(OTHER);
      } else {
        transfer();
      }
    }
    clock = run.now;
  }

  private void arrive(Message message) {
    sender.add(message);
    if (++fresh == link.trigger()) {
      transfer();
    }
  }

  /** An overhead that has not ended is cut short by the new one. */
  private void transfer() {
    double workLeft = serviceEnd - Math.max(clock, overheadEnd);
    if (receiver.isEmpty()) {
      workLeft = sender.isEmpty() ? NEVER : draws.exponential(link.service());
    }
    overheadEnd = clock + link.overhead();
    serviceEnd = overheadEnd + Math.max(0, workLeft);
    while (!sender.isEmpty() && receiver.size() < link.room()) {
      receiver.add(sender.remove());
    }
    while (link.blocking() && !sender.isEmpty()) {
      Message lost = sender.remove();
      own -= lost == OTHER ? 0 : 1;
      lost.discarded();
    }
    fresh = 0;
    nextTransfer = Math.max(clock + period, Math.nextUp(clock));
  }
}
