package rendez.solver.link;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.SplittableRandom;

/**
 * The four protocols as sections 2 and 4.1 of Manfield 1987 tell them, one message at a time. It
 * shares nothing with the product.
 */
final class ProtocolSimulation {
  /** Means over the messages that were served, and the share that were not. */
  record Result(double senderWait, double receiverWait, double delay, double loss) {}

  /** A clocked link has a batch of 0. */
  record Protocol(
      double rate,
      double service,
      double overhead,
      int capacity,
      double period,
      int batch,
      boolean blocking) {}

  private record Message(double born, double moved, double work) {}

  private final Protocol protocol;
  private final SplittableRandom random = new SplittableRandom(1987);
  private final Deque<Double> peripheral = new ArrayDeque<>();
  private final Deque<Message> central = new ArrayDeque<>();
  private double now;
  private double overheadEnd;
  private double timer;
  private double workDone;
  private int fresh;
  private long served;
  private long discarded;
  private double inPeripheral;
  private double inCentral;
  private double worked;

  private ProtocolSimulation(Protocol protocol) {
    this.protocol = protocol;
    timer = protocol.period();
  }

  static Result run(Protocol protocol, int messages) {
    return new ProtocolSimulation(protocol).run(messages);
  }

  private Result run(int messages) {
    double arrival = exponential(1 / protocol.rate());
    while (served < messages) {
      if (timer <= arrival) {
        serveUntil(timer);
        transfer();
      } else {
        serveUntil(arrival);
        peripheral.add(now);
        arrival += exponential(1 / protocol.rate());
        if (++fresh == protocol.batch()) {
          transfer();
        }
      }
    }
    return new Result(
        inPeripheral / served,
        (inCentral - worked) / served,
        (inPeripheral + inCentral) / served,
        discarded / (double) (served + discarded));
  }

  private void serveUntil(double until) {
    double time = Math.max(now, overheadEnd);
    while (time < until && !central.isEmpty()) {
      Message first = central.element();
      if (time + first.work() - workDone > until) {
        workDone += until - time;
        break;
      }
      time += first.work() - workDone;
      workDone = 0;
      central.remove();
      served++;
      inPeripheral += first.moved() - first.born();
      inCentral += time - first.moved();
      worked += first.work();
    }
    now = until;
  }

  private void transfer() {
    while (!peripheral.isEmpty() && central.size() < protocol.capacity()) {
      central.add(new Message(peripheral.remove(), now, exponential(protocol.service())));
    }
    if (protocol.blocking()) {
      discarded += peripheral.size();
      peripheral.clear();
    }
    fresh = 0;
    overheadEnd = now + protocol.overhead();
    timer = now + protocol.period();
  }

  private double exponential(double mean) {
    return -mean * Math.log(1 - random.nextDouble());
  }
}
