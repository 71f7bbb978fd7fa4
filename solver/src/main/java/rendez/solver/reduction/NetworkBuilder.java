package rendez.solver.reduction;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.Actor;
import rendez.solver.model.CallSite;
import rendez.solver.model.Entry;
import rendez.solver.model.Network;
import rendez.solver.model.Processor;
import rendez.solver.model.Rows;
import rendez.solver.model.Scheduling;

/** Lays the plans out as a network that holds only what the steady state uses. */
final class NetworkBuilder {
  /** The largest array whose servers each get a queue. Calls between arrays grow as its square. */
  static final int MAX_QUEUES = 64;

  /** Thirty years, in seconds. */
  private static final double PROBE_THINK_TIME = 1e9;

  /** What a round takes at the least, so that an empty loop has a finite rate. */
  private static final Item.Busy LEAST_ROUND = new Item.Busy(1e-9, 0);

  /** One entry of one of an actor's servers. */
  private record Address(String actor, int queue, String entry) {}

  private final Plans plans;
  private final Placement placement;
  private final Set<Address> wanted = new HashSet<>();
  private final Deque<Address> pending = new ArrayDeque<>();
  private final Map<Address, List<Network.Phase>> phases = new HashMap<>();
  private final List<Network.Task> tasks = new ArrayList<>();
  private final Map<String, List<Network.Task>> servers = new HashMap<>();
  private final Map<String, Network.Task> clients = new HashMap<>();
  private final List<Layout.Edge> edges = new ArrayList<>();

  NetworkBuilder(Plans plans, Placement placement) {
    this.plans = plans;
    this.placement = placement;
  }

  Layout build() {
    for (Plan plan : plans.all()) {
      Plan.Round own = plan.own();
      if (own != null && own.betweenCalls() && placement.isCalled(plan.actor())) {
        addTimers(plan, own.work());
      } else if (own != null) {
        addClient(plan, own.work());
      }
      for (Entry entry : plan.actor().entries()) {
        if (entry.arrivalRate() > 0 && plan.services().containsKey(entry.id())) {
          spread(plan, entry.id(), null);
        }
      }
    }
    while (!pending.isEmpty()) {
      Address address = pending.remove();
      phases.put(address, serve(address));
    }
    plans.all().forEach(this::addServers);
    Map<CallSite, String> probes = addProbe();

    Set<@Nullable String> used = new HashSet<>();
    tasks.forEach(task -> used.add(task.processor()));
    List<Processor> processors =
        plans.program().processors().stream()
            .filter(p -> used.contains(p.name()))
            .map(NetworkBuilder::plain)
            .toList();
    return new Layout(new Network(processors, List.copyOf(tasks)), servers, clients, edges, probes);
  }

  /** A processor as a network has it. */
  static Processor plain(Processor processor) {
    return new Processor(
        processor.name(), processor.cores(), withoutSlices(processor.scheduling()));
  }

  private static Scheduling withoutSlices(Scheduling scheduling) {
    return scheduling == Scheduling.TRANSPUTER ? Scheduling.PREEMPTIVE_SHARING : scheduling;
  }

  /** Tasks that are made again and again share one queue: whichever is free takes the next job. */
  static int queues(Plan plan) {
    int count = plan.actor().instances().count();
    return plan.life() == Plan.Life.REMADE || count > MAX_QUEUES ? 1 : count;
  }

  private void addClient(Plan plan, Work work) {
    Actor actor = plan.actor();
    String name = placement.isCalled(actor) ? actor.name() + " " + Plan.OWN : actor.name();
    Network.Task client =
        new Network.Task(
            name,
            driver(work),
            actor.instances().count(),
            placement.processor(actor),
            placement.priority(actor),
            only(name, Phases.of(atLeastAnInstant(work), 0, calls(name, work))));
    tasks.add(client);
    clients.put(actor.name(), client);
  }

  /** A timer calls the task to do its own work, so that this takes turns with its callers. */
  private void addTimers(Plan plan, Work work) {
    Work waiting = work.only(NetworkBuilder::isListening);
    for (Address own : spread(plan, Plan.OWN, null)) {
      String name = taskName(own) + " (timer)";
      Network.Phase phase = Phases.of(waiting, 0, Map.of(entryName(own), 1.0));
      tasks.add(new Network.Task(name, driver(waiting), copies(plan), null, 0, only(name, phase)));
    }
  }

  private List<Network.Phase> serve(Address address) {
    Plan plan = plans.of(address.actor());
    String name = entryName(address);
    if (address.entry().equals(Plan.OWN)) {
      Work work = requireNonNull(plan.own()).work().only(part -> !isListening(part));
      return List.of(serverPhase(name, atLeastAnInstant(work)));
    }
    Plan.Service service = requireNonNull(plan.services().get(address.entry()));
    return List.of(serverPhase(name, service.first()), serverPhase(name, service.second()));
  }

  private Network.Phase serverPhase(String entry, Work work) {
    double restOfPeriod = Math.max(0, work.period() - work.demand() - work.sleep());
    return Phases.of(work, restOfPeriod, calls(entry, work));
  }

  private Map<String, Double> calls(String from, Work work) {
    Map<String, Double> calls = new LinkedHashMap<>();
    work.all(Item.Use.class)
        .forEach(
            (use, count) -> {
              if (use.internal()) {
                edges.add(new Layout.Edge(use.site(), from, null, count));
              } else if (plans.isSteady(use)) {
                List<Address> targets =
                    spread(plans.of(use.site().server()), use.entry(), use.instance());
                for (Address target : targets) {
                  double share = count / targets.size();
                  calls.merge(entryName(target), share, Double::sum);
                  edges.add(new Layout.Edge(use.site(), from, entryName(target), share));
                }
              }
            });
    work.all(Item.Start.class)
        .forEach(
            (start, count) -> {
              Plan child = plans.of(start.task());
              if (child.life() == Plan.Life.REMADE) {
                calls.merge(entryName(spread(child, Plan.START, 0).get(0)), count, Double::sum);
              }
            });
    return calls;
  }

  /** The queues that a call may join. Each is put in the network. */
  private List<Address> spread(Plan plan, String entry, @Nullable Integer instance) {
    int queues = queues(plan);
    IntStream chosen =
        instance != null && instance >= 0 && instance < queues
            ? IntStream.of(instance)
            : IntStream.range(0, queues);
    List<Address> addresses =
        chosen.mapToObj(i -> new Address(plan.actor().name(), i, entry)).toList();
    for (Address address : addresses) {
      if (wanted.add(address)) {
        pending.add(address);
      }
    }
    return addresses;
  }

  private void addServers(Plan plan) {
    Actor actor = plan.actor();
    List<String> ids = new ArrayList<>(plan.services().keySet());
    ids.add(Plan.OWN);
    Map<String, Double> arrivals = new HashMap<>();
    actor.entries().forEach(entry -> arrivals.put(entry.id(), entry.arrivalRate() * copies(plan)));

    for (int queue = 0; queue < queues(plan); queue++) {
      List<Network.Entry> entries = new ArrayList<>();
      for (String id : ids) {
        Address address = new Address(actor.name(), queue, id);
        List<Network.Phase> served = phases.get(address);
        if (served != null) {
          double rate = arrivals.getOrDefault(address.entry(), 0.0);
          entries.add(new Network.Entry(entryName(address), 0, rate, served));
        }
      }
      if (!entries.isEmpty()) {
        Network.Task server =
            new Network.Task(
                taskName(new Address(actor.name(), queue, "")),
                new Network.Role.Server(Scheduling.FIFO),
                copies(plan),
                placement.processor(actor),
                placement.priority(actor),
                List.copyOf(entries));
        tasks.add(server);
        servers.computeIfAbsent(actor.name(), name -> new ArrayList<>()).add(server);
      }
    }
  }

  private Map<CallSite, String> addProbe() {
    Map<CallSite, Rows.Statement> unused = new LinkedHashMap<>(plans.rows().calls());
    edges.forEach(edge -> unused.remove(edge.site()));
    Map<CallSite, String> probes = new HashMap<>();
    Map<String, Double> calls = new LinkedHashMap<>();
    unused.forEach(
        (site, statement) -> {
          List<Network.Task> candidates = servers.get(site.server());
          if (candidates != null) {
            Network.Task server = candidates.get(0);
            List<String> entries = server.entries().stream().map(Network.Entry::name).toList();
            String same = server.name() + "." + statement.target().entry();
            String entry = entries.contains(same) ? same : entries.get(entries.size() - 1);
            probes.put(site, entry);
            calls.put(entry, 1.0);
          }
        });
    if (!calls.isEmpty()) {
      Network.Role role = new Network.Role.Client(PROBE_THINK_TIME);
      List<Network.Entry> entries = only(Layout.PROBE, Phases.of(new Work(), 0, calls));
      tasks.add(new Network.Task(Layout.PROBE, role, 1, null, 0, entries));
    }
    return probes;
  }

  private static Network.Role driver(Work work) {
    return work.period() > 0
        ? new Network.Role.Periodic(work.period())
        : new Network.Role.Client(0);
  }

  private static List<Network.Entry> only(String name, Network.Phase phase) {
    return List.of(new Network.Entry(name, 0, 0, List.of(phase)));
  }

  private static boolean isListening(Work.Part part) {
    return part.item() instanceof Item.Asleep sleep && sleep.listening();
  }

  private static Work atLeastAnInstant(Work work) {
    return work.demand() + work.sleep() > 0 ? work : work.per(1).add(LEAST_ROUND, true, 1);
  }

  private static int copies(Plan plan) {
    return plan.actor().instances().count() / Math.max(1, queues(plan));
  }

  private String taskName(Address address) {
    return queues(plans.of(address.actor())) == 1
        ? address.actor()
        : address.actor() + "[" + (address.queue() + 1) + "]";
  }

  private String entryName(Address address) {
    return taskName(address) + "." + address.entry();
  }
}
