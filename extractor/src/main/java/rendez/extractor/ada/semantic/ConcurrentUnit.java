package rendez.extractor.ada.semantic;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a task or protected type declares. */
public final class ConcurrentUnit {
  /** {@code System.Interrupt_Priority'Last}. */
  public static final int INTERRUPT_PRIORITY = 98;

  private final boolean task;
  private final List<Datum> components = new ArrayList<>();
  private final List<Subprogram> operations = new ArrayList<>();
  private final Map<Setting, Term> settings = new EnumMap<>(Setting.class);
  private final List<Subprogram> handlers = new ArrayList<>(0);
  private @Nullable Lazy<Code> body;

  /** An aspect, or the pragma of the same name, that bears on scheduling. */
  public enum Setting {
    PRIORITY,
    CPU
  }

  public ConcurrentUnit(boolean task) {
    this.task = task;
  }

  public boolean isTask() {
    return task;
  }

  public List<Datum> components() {
    return components;
  }

  /** The entries and protected subprograms of the specification. */
  public List<Subprogram> operations() {
    return operations;
  }

  /** The operations that interrupts call. */
  public List<Subprogram> handlers() {
    return handlers;
  }

  public Map<Setting, Term> settings() {
    return settings;
  }

  /** The body of a task, if the source tree has it. */
  public @Nullable Code body() {
    return body == null ? null : body.get();
  }

  public void complete(Lazy<Code> taskBody) {
    body = taskBody;
  }
}
