package rendez.solver.reduction;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.Actor;

/**
 * What one instance of an actor does in the steady state.
 *
 * @param services the entries that it goes on serving, by id, in text order
 * @param own what it does without being called, if anything
 */
record Plan(ActorFlow flow, Life life, Map<String, Service> services, @Nullable Round own) {
  /** The id of the service that stands for one life of a task that is made again and again. */
  static final String START = "(start)";

  /** The id of the service that stands for {@link #own} work between calls. */
  static final String OWN = "(own work)";

  /** Which part of an actor's life counts as its steady state. */
  enum Life {
    /** None: it never starts, or all that it does is start-up and shutdown. */
    IDLE,
    /** A loop that never ends. */
    ENDLESS,
    /** Its loops, as if they never ended. */
    LOOPS,
    /** Its whole body, as if repeated. */
    WHOLE,
    /** Its whole body, once for each time that it is made. */
    REMADE
  }

  /** The two phases of an entry, for one call. */
  record Service(Work first, Work second) {}

  /**
   * One round of a task's own activity.
   *
   * @param perRun how many rounds the task makes if it ends
   * @param betweenCalls whether the task serves nobody meanwhile, and so keeps its callers waiting
   */
  record Round(Work work, double perRun, boolean betweenCalls) {}

  Actor actor() {
    return flow.actor();
  }

  /** Whether the entry is accepted only before or after the steady state, and so meets no load. */
  boolean acceptsOutsideLoad(String entry) {
    Flow.Owner body = new Flow.Owner(entry, 1);
    Work once = flow.flow().work(c -> c.owner().equals(body) && c.stage() == Flow.Stage.ONCE);
    return !services.containsKey(entry) && once.count(Item.Mark.SERVICE) > 0;
  }

  /** What a caller of the entry is held for; null if nothing accepts it. */
  @Nullable Work firstPhase(String entry) {
    Service service = services.get(entry);
    return service != null ? service.first() : flow.bodies().get(entry);
  }
}
