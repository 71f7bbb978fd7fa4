package rendez.cli.lqn;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import rendez.solver.model.Network;
import rendez.solver.model.Processor;
import rendez.solver.model.Scheduling;

/** Reads the elements of an LQN XML file into an {@link LqnModel}. */
final class XmlParser {
  /** A declared task, whose entries can be read once every entry that they may call is known. */
  private record Declared(Element element, LqnModel.Task task, List<Element> entries) {}

  private final LqnModel model = new LqnModel();
  private final List<Declared> declared = new ArrayList<>();
  private final List<String> merged = new ArrayList<>();

  LqnXml.Reading parse(Element root) throws LqnException {
    if (!root.tag().equals("lqn-model")) {
      throw root.place().error("expected <lqn-model>, but found <" + root.tag() + ">");
    }
    root.skip("name", "lqn-schema-version", "lqncore-schema-version", "xml-debug");
    for (Element settings : root.takeAll("solver-params")) {
      checkPragmas(settings);
    }
    for (Element program : root.takeAll("lqx")) {
      if (program.hasText()) {
        throw Unsupported.LQX.at(program.place(), "lqx");
      }
    }
    for (Element processor : root.takeAll("processor")) {
      processor(processor);
    }
    root.refuseTheRest();
    if (declared.isEmpty()) {
      throw root.place().error("the model has no tasks");
    }
    for (Declared task : declared) {
      entries(task);
    }
    return new LqnXml.Reading(
        model.network(),
        merged.isEmpty() ? List.of() : List.of(LqnDiagnostic.LQN_ACTIVITIES_MERGED.about(merged)));
  }

  private static void checkPragmas(Element settings) throws LqnException {
    for (Element pragma : settings.takeAll("pragma")) {
      String name = pragma.text("param");
      if (name.matches(Unsupported.MODEL_PRAGMA_NAMES)) {
        throw Unsupported.MODEL_PRAGMAS.at(pragma.place(), name);
      }
    }
  }

  private void processor(Element element) throws LqnException {
    String name = element.text("name");
    element.skip("quantum");
    element.refuseUnless("replication", 1, Unsupported.REPLICATION);
    Processor processor = new Processor(name, element.multiplicity(), scheduling(element));
    model.addProcessor(element.place(), processor, element.number("speed-factor", 1));
    List<Element> tasks = element.takeAll("task");
    element.refuseTheRest();
    for (Element task : tasks) {
      declare(task, name);
    }
  }

  private static Scheduling scheduling(Element processor) throws LqnException {
    String word = processor.text("scheduling", "fcfs");
    return switch (word.toLowerCase(Locale.ROOT)) {
      case "fcfs" -> Scheduling.FIFO;
      case "ps" -> Scheduling.SHARING;
      case "pp", "pri" -> Scheduling.PREEMPTIVE;
      case "ps-pp" -> Scheduling.PREEMPTIVE_SHARING;
      case "hol" -> Scheduling.NON_PREEMPTIVE;
      case "inf" -> Scheduling.UNLIMITED;
      default -> throw Unsupported.inXml(processor.place(), word, "scheduling", "processor");
    };
  }

  private void declare(Element element, String processor) throws LqnException {
    List<Element> entries = element.takeAll("entry");
    List<String> names = new ArrayList<>();
    for (Element entry : entries) {
      names.add(entry.text("name"));
    }
    element.skip("activity-graph");
    element.refuseUnless("replication", 1, Unsupported.REPLICATION);
    element.refuseUnless("queue-length", 0, Unsupported.QUEUE_LIMITS);
    LqnModel.Task task =
        new LqnModel.Task(
            element.place(),
            element.text("name"),
            role(element),
            element.number("think-time", 0),
            element.multiplicity(),
            processor,
            element.whole("priority", 0),
            names);
    if (entries.isEmpty()) {
      throw element.place().error("task " + task.name() + " has no entries");
    }
    model.addTask(task);
    declared.add(new Declared(element, task, entries));
  }

  private static Network.Role role(Element task) throws LqnException {
    String word = task.text("scheduling", "fcfs");
    return switch (word.toLowerCase(Locale.ROOT)) {
      case "ref" -> new Network.Role.Client(0);
      case "fcfs" -> new Network.Role.Server(Scheduling.FIFO);
      case "pri" -> new Network.Role.Server(Scheduling.PREEMPTIVE);
      case "hol" -> new Network.Role.Server(Scheduling.NON_PREEMPTIVE);
      case "inf" -> new Network.Role.Server(Scheduling.UNLIMITED);
      default -> throw Unsupported.inXml(task.place(), word, "scheduling", "task");
    };
  }

  private void entries(Declared owner) throws LqnException {
    Optional<Element> graph = owner.element().takeOne("task-activities");
    owner.element().refuseTheRest();
    for (int i = 0; i < owner.entries().size(); i++) {
      Element element = owner.entries().get(i);
      Place place = element.place();
      LqnEntry entry = model.entry(place, owner.task().entries().get(i));
      entry.setArrivalRate(place, element.number("open-arrival-rate", 0));
      entry.setPriority(place, element.whole("priority", 0));
      element.skip("type");
      Optional<Element> phases = element.takeOne("entry-phase-activities");
      element.refuseTheRest();
      if (phases.isPresent()) {
        entry.setPhases(place, Activities.phases(model, phases.get()));
      }
    }
    if (graph.isPresent()) {
      new Activities(model, owner.task(), merged::add).bind(graph.get());
    }
  }
}
