package rendez.solver.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A declared object, array or allocation site of tasks or of protected objects. */
public sealed interface Actor {
  /** Unique in the program. */
  String name();

  /** The name of its type, or its own name if the type has none. */
  String type();

  Span span();

  Instances instances();

  List<Entry> entries();

  Actor withInstances(Instances count);

  default boolean isProcess() {
    return this instanceof Task task && task.kind() == Kind.PROCESS;
  }

  /**
   * How many there are.
   *
   * @param onDemand whether the program makes them without bound, so that {@code count} is only the
   *     most that the model can hold at one time
   */
  record Instances(int count, Origin origin, boolean onDemand) {}

  /** What a task is in its language. */
  enum Kind {
    TASK,
    /** The task that elaborates packages and runs the main subprogram. */
    ENVIRONMENT,
    /**
     * A task whose entries are channels. It does not take its callers' priorities, a call to it
     * after its end waits (for ever, or until it is spawned again), and its waits for input count
     * in the search for deadlock. The outside world of such a program is {@link #ENVIRONMENT}
     * tasks: a loop that sleeps and calls, or one that accepts. Waiting for those is no deadlock.
     */
    PROCESS
  }

  /**
   * A thread of control. It runs from the start unless some {@link Step.Spawn} names it.
   *
   * @param priority evaluated when an instance starts; larger is more urgent
   * @param processor the name of a {@link Processor}, or null if each instance has its own
   */
  record Task(
      String name,
      String type,
      Span span,
      Kind kind,
      Instances instances,
      Expr priority,
      @Nullable String processor,
      List<Entry> entries,
      List<Step> body)
      implements Actor {
    /** System.Default_Priority under GNAT. */
    public static final int DEFAULT_PRIORITY = 48;

    @Override
    public Task withInstances(Instances count) {
      return new Task(name, type, span, kind, count, priority, processor, entries, body);
    }

    public Task withPriority(Expr other) {
      return new Task(name, type, span, kind, instances, other, processor, entries, body);
    }

    public Task withProcessor(String other) {
      return new Task(name, type, span, kind, instances, priority, other, entries, body);
    }

    public Task withKind(Kind other) {
      return new Task(name, type, span, other, instances, priority, processor, entries, body);
    }

    public Task withEntries(List<Entry> others) {
      return new Task(name, type, span, kind, instances, priority, processor, others, body);
    }

    public Task withBody(List<Step> other) {
      return new Task(name, type, span, kind, instances, priority, processor, entries, other);
    }
  }

  /**
   * Data behind a lock, whose operations run on their callers' processors (RM 9.4).
   *
   * @param ceiling the priority at which operations run under ceiling locking
   */
  record Protected(
      String name,
      String type,
      Span span,
      Instances instances,
      int ceiling,
      List<Operation> operations)
      implements Actor {
    @Override
    public List<Entry> entries() {
      return operations.stream().map(Operation::entry).toList();
    }

    @Override
    public Protected withInstances(Instances count) {
      return new Protected(name, type, span, count, ceiling, operations);
    }

    public Protected withCeiling(int other) {
      return new Protected(name, type, span, instances, other, operations);
    }

    public Protected withOperations(List<Operation> others) {
      return new Protected(name, type, span, instances, ceiling, others);
    }
  }
}
