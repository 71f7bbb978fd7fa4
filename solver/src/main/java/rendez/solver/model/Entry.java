package rendez.solver.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something that an actor can be called on. An entry has a queue for each instance and member.
 *
 * @param id unique within the actor; differs from {@code name} only for overloads
 * @param members the size of an entry family, and otherwise 1
 * @param parameters variables, indexed by the called instance, that take the caller's arguments
 *     when service starts and hold its results when it ends
 * @param arrivalRate Poisson calls from outside the program, which nobody waits for
 * @param shared if true, all instances of the task have one queue: the instance that a call names
 *     is ignored, and whichever has waited longest to accept takes it
 */
public record Entry(
    String id,
    String name,
    Span span,
    int members,
    List<String> parameters,
    double arrivalRate,
    @Nullable Boolean shared) {
  public Entry(
      String id, String name, Span span, int members, List<String> parameters, double arrivalRate) {
    this(id, name, span, members, parameters, arrivalRate, null);
  }

  public boolean isShared() {
    return Boolean.TRUE.equals(shared);
  }
}
