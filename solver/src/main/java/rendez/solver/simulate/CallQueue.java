package rendez.solver.simulate;

import org.jspecify.annotations.Nullable;

/** The calls that wait on one entry, for all members of its family, in the order of service. */
final class CallQueue {
  private @Nullable Request first;
  private @Nullable Request last;
  private int size;

  @Nullable Request first() {
    return first;
  }

  int size() {
    return size;
  }

  /** The first call on one member of the family. */
  @Nullable Request first(int member) {
    Request request = first;
    while (request != null && request.member != member) {
      request = request.behind;
    }
    return request;
  }

  @Nullable Request onLowestMember() {
    Request lowest = first;
    for (Request request = first; request != null; request = request.behind) {
      lowest = lowest == null || request.member < lowest.member ? request : lowest;
    }
    return lowest;
  }

  /** {@code 'Count}. */
  double count(double member) {
    int count = 0;
    for (Request request = first; request != null; request = request.behind) {
      count += request.member == member ? 1 : 0;
    }
    return Double.isNaN(member) ? member : count;
  }

  /** Adds a call at the end or, by priority, behind those that are at least as urgent (RM D.4). */
  void add(Request request, boolean byPriority) {
    Request ahead = last;
    while (byPriority && ahead != null && ahead.priority < request.priority) {
      ahead = ahead.ahead;
    }
    Request behind = ahead == null ? first : ahead.behind;
    link(ahead, request);
    link(request, behind);
    size++;
  }

  void remove(Request request) {
    link(request.ahead, request.behind);
    request.ahead = null;
    request.behind = null;
    size--;
  }

  private void link(@Nullable Request ahead, @Nullable Request behind) {
    if (ahead == null) {
      first = behind;
    } else {
      ahead.behind = behind;
    }
    if (behind == null) {
      last = ahead;
    } else {
      behind.ahead = ahead;
    }
  }
}
