package rendez.solver.reduction;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.Actor;
import rendez.solver.model.Program;
import rendez.solver.model.Step;
import rendez.solver.model.Steps;
import rendez.solver.model.Target;
import rendez.solver.model.Time;

/** Which channels of a program carry requests, which their replies, and which cross a link. */
final class Channels {
  /** An entry of one actor. */
  record End(String actor, String entry) {
    static End of(Step.Call call) {
      return new End(call.target().actor(), call.target().entry());
    }
  }

  private final Map<End, Set<End>> repliesTo = new HashMap<>();
  private final Set<End> replies = new HashSet<>();
  private final Map<End, Time> links = new HashMap<>();

  Channels(Program program) {
    Steps.forEachByActor(
        program,
        (actor, step) -> {
          if (step instanceof Step.Call call) {
            note(actor, call);
          }
        });
  }

  /** Whether each is as good as an entry already, as in any Ada program. */
  boolean arePlain() {
    return replies.isEmpty() && links.isEmpty();
  }

  boolean hasReplies() {
    return !replies.isEmpty();
  }

  /** Whether what is sent here is answered on another channel. */
  boolean isRequest(Target target) {
    return repliesTo.containsKey(new End(target.actor(), target.entry()));
  }

  boolean isReply(Step.Call call) {
    return isReply(End.of(call));
  }

  boolean isReply(End end) {
    return replies.contains(end);
  }

  Set<End> repliesTo(End request) {
    return repliesTo.getOrDefault(request, Set.of());
  }

  /** The time that data takes to reach it; null if that crosses no link. */
  @Nullable Time link(End end) {
    return links.get(end);
  }

  private void note(Actor actor, Step.Call call) {
    if (call.reply() != null) {
      End reply = new End(actor.name(), call.reply());
      repliesTo.computeIfAbsent(End.of(call), unused -> new LinkedHashSet<>()).add(reply);
      replies.add(reply);
    }
    if (call.link() != null) {
      links.putIfAbsent(End.of(call), call.link());
    }
  }
}
