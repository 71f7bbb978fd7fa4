package rendez.cli.lqn;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import rendez.solver.model.Network;

/** Turns the activities of an LQN XML file into phases. A graph must consist of sequences. */
final class Activities {
  private record Activity(Place place, String name, Network.Phase work) {}

  private final LqnModel model;
  private final LqnModel.Task task;
  private final Consumer<String> onMerge;

  /** The activities that are not yet part of an entry. */
  private final Map<String, Activity> free = new LinkedHashMap<>();

  private final Map<String, Activity> firstOfEntry = new LinkedHashMap<>();
  private final Map<String, Activity> replyOfEntry = new LinkedHashMap<>();
  private final Map<String, Activity> successors = new HashMap<>();

  /** {@code onMerge} is told of each entry whose first phase stands for several activities. */
  Activities(LqnModel model, LqnModel.Task task, Consumer<String> onMerge) {
    this.model = model;
    this.task = task;
    this.onMerge = onMerge;
  }

  /** Reads {@code <entry-phase-activities>}. */
  static List<Network.Phase> phases(LqnModel model, Element element) throws LqnException {
    List<Network.Phase> phases =
        new ArrayList<>(Collections.nCopies(LqnPhases.MAX, LqnPhases.ABSENT));
    Set<Integer> seen = new HashSet<>();
    for (Element activity : element.takeAll("activity")) {
      int number = activity.whole("phase", 0);
      if (number < 1 || number > LqnPhases.MAX || !seen.add(number)) {
        throw activity.place().error("each activity of an entry needs its own phase: 1, 2 or 3");
      }
      activity.skip("name");
      phases.set(number - 1, work(model, activity));
    }
    element.refuseTheRest();
    return phases;
  }

  private static Network.Phase work(LqnModel model, Element activity) throws LqnException {
    Map<String, Network.Call> calls = new LinkedHashMap<>();
    for (Element call : activity.takeAll("synch-call")) {
      String to = call.text("dest");
      model.entry(call.place(), to).checkCallable(call.place());
      if (calls.put(to, new Network.Call(to, call.number("calls-mean"), 0)) != null) {
        throw call.place().error("the calls of this activity to " + to + " are given twice");
      }
      call.refuseUnless("fanin", 1, Unsupported.REPLICATION);
      call.refuseUnless("fanout", 1, Unsupported.REPLICATION);
      call.refuseTheRest();
    }
    activity.refuseUnless("max-service-time", 0, Unsupported.HISTOGRAMS);
    Network.Phase phase =
        new Network.Phase(
            activity.number("host-demand-mean", 0),
            activity.number("host-demand-cvsq", 1),
            activity.number("think-time", 0),
            1,
            structure(activity),
            List.copyOf(calls.values()));
    activity.refuseTheRest();
    return phase;
  }

  private static Network.Structure structure(Element activity) throws LqnException {
    String word = activity.text("call-order", "STOCHASTIC");
    return switch (word.toUpperCase(Locale.ROOT)) {
      case "STOCHASTIC" -> Network.Structure.MARKOV;
      case "DETERMINISTIC" -> Network.Structure.FIXED;
      default -> throw Unsupported.inXml(activity.place(), word, "call order", "activity");
    };
  }

  /** Reads {@code <task-activities>}, and gives each bound entry its phases. */
  void bind(Element graph) throws LqnException {
    for (Element activity : graph.takeAll("activity")) {
      declare(activity);
    }
    for (Element precedence : graph.takeAll("precedence")) {
      link(precedence);
    }
    for (Element reply : graph.takeAll("reply-entry")) {
      reply(reply);
    }
    graph.refuseTheRest();
    for (Map.Entry<String, Activity> bound : firstOfEntry.entrySet()) {
      Place place = bound.getValue().place();
      List<Activity> sequence = sequence(bound.getValue());
      model.entry(place, bound.getKey()).setPhases(place, split(bound.getKey(), sequence));
    }
    if (!free.isEmpty()) {
      Activity stray = free.values().iterator().next();
      throw stray.place().error("no entry leads to activity " + stray.name());
    }
  }

  private void declare(Element element) throws LqnException {
    Place place = element.place();
    String entry = element.text("bound-to-entry", "");
    Activity activity = new Activity(place, element.text("name"), work(model, element));
    if (free.put(activity.name(), activity) != null) {
      throw place.error("activity " + activity.name() + " is declared twice");
    }
    if (!entry.isEmpty() && !task.entries().contains(entry)) {
      throw place.error("task " + task.name() + " has no entry " + entry);
    }
    if (!entry.isEmpty() && firstOfEntry.put(entry, activity) != null) {
      throw place.error("two activities are bound to entry " + entry);
    }
  }

  private void link(Element precedence) throws LqnException {
    Optional<Element> pre = precedence.takeOne("pre");
    Optional<Element> post = precedence.takeOne("post");
    precedence.refuseTheRest();
    if (pre.isEmpty()) {
      throw precedence.place().error("<precedence> needs a <pre>");
    }
    Activity before = only(pre.get(), "activity");
    if (post.isPresent() && successors.put(before.name(), only(post.get(), "activity")) != null) {
      throw Unsupported.ACTIVITY_GRAPHS.at(precedence.place(), before.name());
    }
  }

  private void reply(Element element) throws LqnException {
    String entry = element.text("name");
    if (!firstOfEntry.containsKey(entry)) {
      throw element.place().error("no activity of task " + task.name() + " is bound to " + entry);
    }
    if (replyOfEntry.put(entry, only(element, "reply-activity")) != null) {
      throw element.place().error("entry " + entry + " replies twice");
    }
  }

  /** The one activity that a list names. */
  private Activity only(Element list, String tag) throws LqnException {
    Element reference =
        list.takeOne(tag)
            .orElseThrow(() -> list.place().error("<" + list.tag() + "> names no activity"));
    String name = reference.text("name");
    reference.refuseTheRest();
    list.refuseTheRest();
    Activity activity = free.get(name);
    if (activity == null) {
      throw reference.place().error("task " + task.name() + " has no activity " + name);
    }
    return activity;
  }

  private List<Activity> sequence(Activity first) throws LqnException {
    List<Activity> sequence = new ArrayList<>();
    for (Activity next = first; next != null; next = successors.get(next.name())) {
      if (free.remove(next.name()) == null) {
        throw Unsupported.ACTIVITY_GRAPHS.at(next.place(), next.name());
      }
      sequence.add(next);
    }
    return sequence;
  }

  /**
   * The activities up to the reply make the first phase, and each later one a phase of its own. A
   * server that names no reply gives it at the end, as in LINE.
   */
  private List<Network.Phase> split(String entry, List<Activity> sequence) throws LqnException {
    Activity reply = replyOfEntry.get(entry);
    if (reply != null && !sequence.contains(reply)) {
      throw reply.place().error("entry " + entry + " does not lead to its reply " + reply.name());
    }
    int held = reply == null ? sequence.size() : sequence.indexOf(reply) + 1;
    if (task.isReference()) {
      return working(sequence);
    }
    List<Network.Phase> first = working(sequence.subList(0, held));
    if (first.size() > 1) {
      onMerge.accept(entry);
    }
    List<Network.Phase> phases = new ArrayList<>();
    phases.add(first.isEmpty() ? LqnPhases.ABSENT : LqnPhases.join(first));
    phases.addAll(working(sequence.subList(held, sequence.size())));
    return phases;
  }

  private static List<Network.Phase> working(List<Activity> activities) {
    return activities.stream().map(Activity::work).filter(w -> !LqnPhases.isEmpty(w)).toList();
  }
}
