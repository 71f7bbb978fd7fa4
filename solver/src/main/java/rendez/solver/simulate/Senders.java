package rendez.solver.simulate;

import org.jspecify.annotations.Nullable;

/** Who has sent on the channels of one process so far. */
final class Senders {
  /** For each entry and member, its first sender; the receiver itself once there was a second. */
  private final @Nullable Server[] @Nullable [] known;

  private final Server receiver;

  /** The last to send on any of them. */
  @Nullable Server latest;

  Senders(Server receiver) {
    this.receiver = receiver;
    known = new Server[receiver.queues.length][];
  }

  void note(Request request, Server sender) {
    if (latest == null) {
      receiver.run.reached++;
    }
    latest = sender;
    @Nullable Server[] members = known[request.entry];
    if (members == null) {
      members = new Server[Math.max(1, receiver.code.actor.entries().get(request.entry).members())];
      known[request.entry] = members;
    }
    Server earlier = members[request.member];
    if (earlier != sender) {
      members[request.member] = earlier == null ? sender : receiver;
    }
  }

  /** The one that has sent on a channel; null if none has, or several have. */
  @Nullable Server only(int entry, int member) {
    @Nullable Server[] members = known[entry];
    Server sender = members == null || member < 0 ? null : members[member];
    return sender == receiver ? null : sender;
  }
}
