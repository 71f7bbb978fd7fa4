package rendez.cli.lqn;

import rendez.solver.model.Network;
import rendez.solver.model.Processor;
import rendez.solver.model.Scheduling;

/** Writes an LQN XML file. Attribute values are identifiers and numbers, which need no escapes. */
final class XmlWriter {
  private final LqnExport export;
  private final StringBuilder text = new StringBuilder();
  private int depth;

  XmlWriter(LqnExport export) {
    this.export = export;
  }

  String write() {
    line("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
    export.warnings().forEach(this::comment);
    String attributes =
        attribute("name", "rendez")
            + attribute("xmlns:xsi", "http://www.w3.org/2001/XMLSchema-instance")
            + attribute("xsi:noNamespaceSchemaLocation", "lqn.xsd");
    open("lqn-model", attributes);
    empty(
        "solver-params",
        attribute("comment", LqnExport.TITLE)
            + attribute("conv_val", LqnExport.CONVERGENCE)
            + attribute("it_limit", LqnExport.ITERATIONS)
            + attribute("print_int", LqnExport.PRINT_INTERVAL)
            + attribute("underrelax_coeff", LqnExport.RELAXATION));
    export.network().processors().forEach(this::processor);
    close("lqn-model");
    return text.toString();
  }

  private void processor(Processor processor) {
    comment(export.comment(Part.processor(processor.name())));
    boolean sharing = processor.scheduling() == Scheduling.SHARING;
    open(
        "processor",
        attribute("name", processor.name())
            + attribute("scheduling", word(processor.scheduling()))
            + optional("multiplicity", processor.cores(), 1)
            + optional("quantum", sharing ? export.quantum(processor) : 0, 0));
    export.tasksOn(processor).forEach(this::task);
    close("processor");
  }

  private void task(Network.Task task) {
    comment(export.comment(Part.task(task.name())));
    Network.Role role = task.role();
    open(
        "task",
        attribute("name", task.name())
            + attribute(
                "scheduling",
                role instanceof Network.Role.Server server ? word(server.queueing()) : "ref")
            + optional("multiplicity", task.copies(), 1)
            + optional("priority", task.priority(), 0)
            + optional("think-time", role instanceof Network.Role.Client c ? c.thinkTime() : 0, 0));
    task.entries().forEach(this::entry);
    close("task");
  }

  private static String word(Scheduling scheduling) {
    return switch (scheduling) {
      case FIFO -> "fcfs";
      case SHARING -> "ps";
      case PREEMPTIVE, PREEMPTIVE_SHARING, TRANSPUTER -> "pri";
      case NON_PREEMPTIVE -> "hol";
      case UNLIMITED -> "inf";
    };
  }

  private void entry(Network.Entry entry) {
    comment(export.comment(Part.entry(entry.name())));
    open(
        "entry",
        attribute("name", entry.name())
            + attribute("type", "PH1PH2")
            + optional("priority", entry.priority(), 0)
            + optional("open-arrival-rate", entry.arrivalRate(), 0));
    open("entry-phase-activities", "");
    for (int p = 0; p < entry.phases().size(); p++) {
      phase(entry.name(), p + 1, entry.phases().get(p));
    }
    close("entry-phase-activities");
    close("entry");
  }

  private void phase(String entry, int number, Network.Phase phase) {
    boolean fixed = phase.structure() == Network.Structure.FIXED;
    String attributes =
        attribute("name", entry + "_ph" + number)
            + attribute("phase", Integer.toString(number))
            + attribute("host-demand-mean", LqnExport.number(phase.demand()))
            + optional("host-demand-cvsq", phase.demandScv(), 1)
            + optional("think-time", phase.sleep(), 0)
            + (fixed ? attribute("call-order", "DETERMINISTIC") : "");
    if (phase.calls().isEmpty()) {
      empty("activity", attributes);
      return;
    }
    open("activity", attributes);
    for (Network.Call call : phase.calls()) {
      empty(
          "synch-call",
          attribute("dest", call.entry())
              + attribute("calls-mean", LqnExport.number(call.count())));
    }
    close("activity");
  }

  private static String attribute(String name, String value) {
    return " " + name + "=\"" + value + '"';
  }

  private static String optional(String name, double value, double usual) {
    return value == usual ? "" : attribute(name, LqnExport.number(value));
  }

  private void open(String tag, String attributes) {
    line("<" + tag + attributes + ">");
    depth++;
  }

  private void close(String tag) {
    depth--;
    line("</" + tag + ">");
  }

  private void empty(String tag, String attributes) {
    line("<" + tag + attributes + "/>");
  }

  /** XML allows no two hyphens in a row inside a comment. */
  private void comment(String comment) {
    if (!comment.isEmpty()) {
      line("<!-- " + comment.replaceAll("-(?=-)", "- ") + " -->");
    }
  }

  private void line(String line) {
    text.append("  ".repeat(depth)).append(line).append('\n');
  }
}
