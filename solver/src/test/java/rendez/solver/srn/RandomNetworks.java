package rendez.solver.srn;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import rendez.solver.model.Network;
import rendez.solver.model.Processor;
import rendez.solver.model.Scheduling;

/** Seeded random networks without call cycles. */
final class RandomNetworks {
  private final Random random;
  private final boolean awkward;
  private final List<Processor> processors = new ArrayList<>();
  private final List<Network.Task> tasks = new ArrayList<>();

  /** The calls of each phase so far; a new entry adds its callers to these. */
  private final List<List<Network.Call>> callers = new ArrayList<>();

  private RandomNetworks(long seed, boolean awkward) {
    this.random = new Random(seed * 0x9E3779B97F4A7C15L);
    this.awkward = awkward;
  }

  /**
   * A network like those of corpus/layered, with a third of its tasks as clients.
   *
   * @param hotServers how many of the last servers have a fifth of all phases as callers
   */
  static Network layered(long seed, int tasks, int processors, int hotServers) {
    return new RandomNetworks(seed, false).build(tasks, processors, hotServers);
  }

  /** A small network with every feature, zeros, and times from a nanosecond to a kilosecond. */
  static Network awkward(long seed) {
    RandomNetworks maker = new RandomNetworks(seed, true);
    return maker.build(2 + maker.random.nextInt(9), 1 + maker.random.nextInt(4), 0);
  }

  private Network build(int taskCount, int processorCount, int hotServers) {
    for (int p = 0; p < processorCount; p++) {
      processors.add(new Processor("p" + p, awkward ? pick(1, 1, 2, 4) : 1, scheduling()));
    }
    for (int t = 0; t < taskCount; t++) {
      if (t <= taskCount / 3) {
        addClient("c" + t);
      } else {
        addServer("s" + t, t >= taskCount - hotServers);
      }
    }
    return new Network(processors, tasks);
  }

  private void addClient(String name) {
    Network.Role role =
        awkward && random.nextInt(3) == 0
            ? new Network.Role.Periodic(10 * time())
            : new Network.Role.Client(awkward ? 10 * time() : 1 + 11 * random.nextDouble());
    int copies = awkward ? pick(1, 1, 2, 5, 200) : pick(1, 1, 2, 4);
    addTask(name, role, copies, List.of(new Network.Entry(name + "_run", 0, 0, List.of(phase()))));
  }

  private void addServer(String name, boolean hot) {
    int known = callers.size();
    List<Network.Entry> entries = new ArrayList<>();
    for (int e = pick(1, 2, 3, 4); e > 0; e--) {
      String entry = name + "_e" + e;
      for (int c = hot ? known / 10 : awkward ? pick(0, 1, 2, 3) : pick(1, 1, 2); c > 0; c--) {
        double count =
            awkward ? oneOf(0, 0.001, 0.5, 1, 1, 3, 40) : 0.2 + 1.3 * random.nextDouble();
        double transit = awkward && random.nextInt(8) == 0 ? time() : 0;
        callers.get(random.nextInt(known)).add(new Network.Call(entry, count, transit));
      }
      List<Network.Phase> phases = new ArrayList<>();
      for (int p = awkward ? pick(1, 2, 4) : pick(1, 2); p > 0; p--) {
        phases.add(phase());
      }
      double arrivals = awkward && random.nextInt(12) == 0 ? 0.01 * random.nextDouble() : 0;
      entries.add(new Network.Entry(entry, random.nextInt(3), arrivals, phases));
    }
    int copies = awkward ? pick(1, 1, 1, 2, 8, Network.UNLIMITED) : pick(1, 1, 1, 2);
    addTask(name, new Network.Role.Server(scheduling()), copies, entries);
  }

  private void addTask(String name, Network.Role role, int copies, List<Network.Entry> entries) {
    String processor =
        awkward && random.nextBoolean() ? null : "p" + tasks.size() % processors.size();
    tasks.add(new Network.Task(name, role, copies, processor, random.nextInt(3), entries));
  }

  private Network.Phase phase() {
    List<Network.Call> calls = new ArrayList<>();
    callers.add(calls);
    if (!awkward) {
      return new Network.Phase(time(), 1, 0, 1, Network.Structure.MARKOV, calls);
    }
    double sleep = random.nextInt(4) == 0 ? time() : 0;
    return new Network.Phase(
        time(), pick(0, 1, 4), sleep, pick(0, 1), pick(Network.Structure.values()), calls);
  }

  private double time() {
    double ordinary = 0.05 * Math.pow(40, random.nextDouble());
    return awkward
        ? oneOf(0, ordinary, ordinary, Math.pow(10, 12 * random.nextDouble() - 9))
        : ordinary;
  }

  private Scheduling scheduling() {
    return awkward && random.nextBoolean()
        ? pick(EnumSet.range(Scheduling.FIFO, Scheduling.UNLIMITED).toArray(Scheduling[]::new))
        : Scheduling.FIFO;
  }

  private int pick(int... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private double oneOf(double first, double... more) {
    int choice = random.nextInt(more.length + 1);
    return choice == more.length ? first : more[choice];
  }

  private <T> T pick(T[] choices) {
    return choices[random.nextInt(choices.length)];
  }
}
