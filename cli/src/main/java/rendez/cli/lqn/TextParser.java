package rendez.cli.lqn;

import java.util.ArrayList;
import java.util.List;
import rendez.solver.model.Network;
import rendez.solver.model.Processor;
import rendez.solver.model.Scheduling;

/** Reads the sections of an LQN text file, G, P, T and E, into an {@link LqnModel}. */
final class TextParser {
  private final Tokens tokens;
  private final LqnModel model = new LqnModel();

  TextParser(Tokens tokens) {
    this.tokens = tokens;
  }

  Network parse() throws LqnException {
    if (tokens.accept("G")) {
      skipGeneral();
    }
    startSection("P", "processor");
    while (!tokens.acceptEndOfList()) {
      processor();
    }
    if (tokens.peek().equals("U")) {
      throw tokens.refuse(Unsupported.FAIR_SHARE);
    }
    startSection("T", "task");
    while (!tokens.acceptEndOfList()) {
      task();
    }
    startSection("E", "entry");
    while (!tokens.acceptEndOfList()) {
      entryRecord();
    }
    return switch (tokens.peek()) {
      case "" -> model.network();
      case "A" -> throw tokens.refuse(Unsupported.ACTIVITIES);
      case "R", "C" -> throw tokens.refuse(Unsupported.SPEX);
      default -> throw tokens.expected("the end of the file");
    };
  }

  /** The title and the settings of LQNS's own iteration are no part of the model. */
  private void skipGeneral() throws LqnException {
    if (!tokens.peek().startsWith("\"")) {
      throw tokens.expected("the model's title in quotes");
    }
    tokens.next();
    while (!tokens.acceptEndOfList()) {
      tokens.number("a solver setting or -1");
    }
  }

  /** The count after the letter may be 0, and LQNS does not hold a file to it. */
  private void startSection(String letter, String subject) throws LqnException {
    if (!tokens.accept(letter)) {
      throw tokens.expected("'" + letter + "' to start the " + subject + " section");
    }
    tokens.whole("a count after '" + letter + "'");
  }

  private void processor() throws LqnException {
    Place place = tokens.place();
    if (tokens.peek().equals("d")) {
      throw tokens.refuse(Unsupported.PROCESSOR_DELAYS);
    }
    if (!tokens.accept("p")) {
      throw tokens.expected("'p' to declare a processor, or -1");
    }
    String name = tokens.name("a processor name");
    Scheduling scheduling = processorScheduling();
    if (scheduling == Scheduling.SHARING) {
      tokens.number("the quantum of processor " + name);
    }
    int cores = 1;
    double rate = 1;
    while (true) {
      if (tokens.accept("i")) {
        cores = Network.UNLIMITED;
      } else if (tokens.accept("m")) {
        cores = tokens.multiplicity();
      } else if (tokens.accept("R")) {
        rate = tokens.number("the rate of processor " + name);
      } else if (!acceptSingleReplica()) {
        break;
      }
    }
    model.addProcessor(place, new Processor(name, cores, scheduling), rate);
  }

  private Scheduling processorScheduling() throws LqnException {
    Scheduling scheduling =
        switch (tokens.peek()) {
          case "f" -> Scheduling.FIFO;
          case "p" -> Scheduling.PREEMPTIVE;
          case "h" -> Scheduling.NON_PREEMPTIVE;
          case "s" -> Scheduling.SHARING;
          case "i" -> Scheduling.UNLIMITED;
          case "r" -> throw tokens.refuse(Unsupported.RANDOM_SCHEDULING);
          case "c" -> throw tokens.refuse(Unsupported.FAIR_SHARE);
          default -> throw tokens.expected("a processor's scheduling (f, p, h, s or i)");
        };
    tokens.next();
    return scheduling;
  }

  private boolean acceptSingleReplica() throws LqnException {
    Place place = tokens.place();
    if (!tokens.accept("r")) {
      return false;
    }
    int replicas = tokens.whole("a number of replicas");
    if (replicas != 1) {
      throw Unsupported.REPLICATION.at(place, "r " + replicas);
    }
    return true;
  }

  private void task() throws LqnException {
    Place place = tokens.place();
    if (tokens.peek().equals("I") || tokens.peek().equals("O")) {
      throw tokens.refuse(Unsupported.REPLICATION);
    }
    if (!tokens.accept("t")) {
      throw tokens.expected("'t' to declare a task, or -1");
    }
    String name = tokens.name("a task name");
    Network.Role role = role();
    List<String> entries = new ArrayList<>();
    do {
      entries.add(tokens.name("an entry of task " + name + (entries.isEmpty() ? "" : ", or -1")));
    } while (!tokens.acceptEndOfList());
    String processor = tokens.name("the processor of task " + name);
    int priority = 0;
    int copies = 1;
    double thinkTime = 0;
    while (true) {
      if (tokens.atWhole()) {
        priority = tokens.whole("a priority");
      } else if (tokens.accept("i")) {
        copies = Network.UNLIMITED;
      } else if (tokens.accept("m")) {
        copies = tokens.multiplicity();
      } else if (tokens.accept("z")) {
        thinkTime = tokens.number("the think time of task " + name);
      } else if (!acceptSingleReplica()) {
        break;
      }
    }
    switch (tokens.peek()) {
      case "g" -> throw tokens.refuse(Unsupported.FAIR_SHARE);
      case "q" -> throw tokens.refuse(Unsupported.QUEUE_LIMITS);
      case "T" -> throw tokens.refuse(Unsupported.SEMAPHORES);
      default ->
          model.addTask(
              new LqnModel.Task(
                  place, name, role, thinkTime, copies, processor, priority, entries));
    }
  }

  private Network.Role role() throws LqnException {
    Network.Role role =
        switch (tokens.peek()) {
          case "r" -> new Network.Role.Client(0);
          case "n", "f" -> new Network.Role.Server(Scheduling.FIFO);
          case "p" -> new Network.Role.Server(Scheduling.PREEMPTIVE);
          case "h" -> new Network.Role.Server(Scheduling.NON_PREEMPTIVE);
          case "i" -> new Network.Role.Server(Scheduling.UNLIMITED);
          case "b" -> throw tokens.refuse(Unsupported.BURSTY_TASKS);
          case "u" -> throw tokens.refuse(Unsupported.UNIFORM_TASKS);
          case "P" -> throw tokens.refuse(Unsupported.POLLING);
          case "S" -> throw tokens.refuse(Unsupported.SEMAPHORES);
          case "W" -> throw tokens.refuse(Unsupported.READ_WRITE_LOCKS);
          default -> throw tokens.expected("a task's kind (r, n, f, p, h or i)");
        };
    tokens.next();
    return role;
  }

  private void entryRecord() throws LqnException {
    Place place = tokens.place();
    switch (tokens.peek()) {
      case "s" -> entry().setDemands(place, phaseValues());
      case "c" -> entry().setVariabilities(place, phaseValues());
      case "f" -> entry().setDeterministic(place, phaseValues());
      case "Z" -> entry().setThinkTimes(place, phaseValues());
      case "a" -> entry().setArrivalRate(place, tokens.number("an arrival rate"));
      case "p" -> entry().setPriority(place, tokens.whole("a priority"));
      case "y" -> entry().addCalls(place, entryByName(), phaseValues());
      case "A" -> throw tokens.refuse(Unsupported.ACTIVITIES);
      case "F" -> throw tokens.refuse(Unsupported.FORWARDING);
      case "z" -> throw tokens.refuse(Unsupported.ASYNCHRONOUS_CALLS);
      case "H", "M" -> throw tokens.refuse(Unsupported.HISTOGRAMS);
      case "P", "V" -> throw tokens.refuse(Unsupported.SEMAPHORES);
      case "R", "U", "W", "X" -> throw tokens.refuse(Unsupported.READ_WRITE_LOCKS);
      default -> throw tokens.expected("an entry record (s, y, a, f, c, Z or p), or -1");
    }
  }

  /** The entry that follows a record's letter. */
  private LqnEntry entry() throws LqnException {
    tokens.next();
    return entryByName();
  }

  private LqnEntry entryByName() throws LqnException {
    return model.entry(tokens.place(), tokens.name("an entry name"));
  }

  private List<Double> phaseValues() throws LqnException {
    List<Double> values = new ArrayList<>(List.of(tokens.number("a value for the first phase")));
    while (!tokens.acceptEndOfList()) {
      if (values.size() == LqnPhases.MAX) {
        throw tokens.expected("-1 after the third and last phase");
      }
      values.add(tokens.number("a value for the next phase, or -1"));
    }
    return values;
  }
}
