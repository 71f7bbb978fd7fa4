package rendez.solver.simulate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import rendez.solver.model.CallSite;
import rendez.solver.model.Entry;

/**
 * Who waits for whom in a network of processes. An instance is stuck if all that could help it are
 * stuck or have ended. It is deadlocked if, besides, no chain of its waits leads to one that has
 * ended: otherwise the network has only run out of work.
 */
final class WaitGraph {
  /** An instance, or a row that stands for any of its instances. */
  static final class Node {
    /** Its branches that are blocked. A row has none. */
    final List<Activity> blocked = new ArrayList<>(1);

    /** Those that it is known to wait for, and the rows that it may wait for. */
    final List<Node> awaited = new ArrayList<>(1);

    private final List<Node> waiters = new ArrayList<>(1);
    private final List<Node> mightHelp = new ArrayList<>(1);
    private boolean live;
    private boolean drained;

    boolean isStuck() {
      return !live;
    }

    boolean isDeadlocked() {
      return !live && !drained;
    }

    private void await(Node other) {
      awaited.add(other);
      other.waiters.add(this);
      other.mightHelp.add(this);
    }
  }

  private final Run run;
  private final Map<Server, Node> instances = new LinkedHashMap<>();
  private final Map<ActorCode, Node> rows = new LinkedHashMap<>();
  private final Map<List<String>, Set<ActorCode>> callers = new HashMap<>();

  /** If the run is {@code over}, nothing in it will happen any more. */
  WaitGraph(Run run, boolean over) {
    this.run = run;
    for (CallSite site : run.image.sites) {
      for (List<String> key :
          List.of(List.of(site.server()), List.of(site.server(), site.entry()))) {
        callers
            .computeIfAbsent(key, unused -> new LinkedHashSet<>())
            .add(run.image.actor(site.caller()));
      }
    }
    run.alive.forEach(this::add);
    instances.forEach(
        (server, node) -> node.live |= !over && server.code.spawned && node.blocked.isEmpty());
    List<Node> all = new ArrayList<>(instances.values());
    all.addAll(rows.values());
    all.forEach(node -> node.drained = !node.live && node.awaited.isEmpty());
    spread(all, node -> node.live, node -> node.mightHelp, node -> node.live = true);
    spread(all, node -> node.drained, node -> node.waiters, node -> node.drained = true);
  }

  Collection<Node> instances() {
    return instances.values();
  }

  Node of(Server server) {
    return instances.computeIfAbsent(server, unused -> new Node());
  }

  private void add(Activity task) {
    Node node = of(task.home);
    if (task.master != null && task.master.isAwaited()) {
      of(task.master.owner().home).await(of(task.home));
    }
    if (task.slot >= 0 || (task.call != null && task.call.onLink)) {
      node.live = true;
    } else if (task.state == Activity.State.ACCEPTING) {
      node.blocked.add(task);
      requireNonNull(task.selection)
          .forEachOpen(task, (entry, member) -> input(node, (TaskServer) task.home, entry, member));
    } else if (task.state == Activity.State.CALLING) {
      node.blocked.add(task);
      output(node, requireNonNull(task.call));
    } else if (task.state == Activity.State.AWAITING_DEPENDENTS) {
      node.blocked.add(task);
    } else if (task.state != Activity.State.JOINING && task.state != Activity.State.SLEEPING) {
      node.live = true;
    }
  }

  private void input(Node node, TaskServer home, int entry, int member) {
    Entry channel = home.code.actor.entries().get(entry);
    Set<ActorCode> senders =
        callers.getOrDefault(List.of(home.code.actor.name(), channel.name()), Set.of());
    Server only =
        home.senders == null || senders.size() > 1 ? null : home.senders.only(entry, member);
    node.live |= channel.arrivalRate() > 0;
    if (only == null) {
      senders.forEach(sender -> node.await(row(sender)));
    } else {
      node.await(of(only));
      // The channel may be shared, and another of the row may be yet to use it.
      row(only.code).mightHelp.add(node);
    }
  }

  private void output(Node node, Request request) {
    ActorCode server = request.server.code;
    if (request.server instanceof ProtectedServer) {
      callers
          .getOrDefault(List.of(server.actor.name()), Set.of())
          .forEach(user -> node.await(row(user)));
    } else if (request.state == Request.State.QUEUED
        && server.actor.entries().get(request.entry).isShared()) {
      node.await(row(server));
    } else {
      node.await(of(request.server));
    }
  }

  private Node row(ActorCode code) {
    Node row = rows.get(code);
    if (row == null) {
      row = new Node();
      rows.put(code, row);
      for (int i = 0; i < code.count; i++) {
        row.await(of(run.server(code, i)));
      }
    }
    return row;
  }

  private static void spread(
      List<Node> all, Predicate<Node> has, Function<Node, List<Node>> onward, Consumer<Node> give) {
    Deque<Node> open = new ArrayDeque<>(all.stream().filter(has).toList());
    while (!open.isEmpty()) {
      for (Node next : onward.apply(open.remove())) {
        if (!has.test(next)) {
          give.accept(next);
          open.add(next);
        }
      }
    }
  }
}
