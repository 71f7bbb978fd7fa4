package rendez.solver.simulate;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import rendez.solver.model.Actor;
import rendez.solver.model.Program;
import rendez.solver.model.Span;
import rendez.solver.model.Step;
import rendez.solver.model.Steps;

/** What a program of processes adds to calls and accepts. */
final class Channels {
  /** How many instances of processes there are. With none, nothing here applies. */
  final long processes;

  /** For each actor, the entries that replies come in on. */
  private final Map<String, Set<String>> replies = new HashMap<>();

  private boolean linked;
  private boolean parallel;
  private final Set<String> startedByTasks = new HashSet<>();
  private final boolean endsWithProcesses;

  Channels(Program program) {
    processes =
        program.actors().stream()
            .filter(Actor::isProcess)
            .mapToLong(actor -> actor.instances().count())
            .sum();
    Steps.forEachByActor(
        program,
        (actor, step) -> {
          parallel |= step instanceof Step.Parallel;
          if (step instanceof Step.Spawn spawn && !actor.isProcess()) {
            startedByTasks.add(spawn.task());
          } else if (step instanceof Step.Call call) {
            linked |= call.link() != null;
            if (call.reply() != null) {
              replies.computeIfAbsent(actor.name(), unused -> new HashSet<>()).add(call.reply());
            }
          }
        });
    endsWithProcesses =
        program.actors().stream()
            .noneMatch(a -> a.isProcess() && startedByTasks.contains(a.name()));
  }

  /** Whether the program is over once no process is left, whatever the outside world still does. */
  boolean endsWithProcesses() {
    return endsWithProcesses;
  }

  /** Whether one instance may want its processor twice over. */
  boolean hasBranches() {
    return parallel;
  }

  boolean isReply(Actor actor, String entry) {
    return replies.getOrDefault(actor.name(), Set.of()).contains(entry);
  }

  /** What comes before an accept body: the data crosses its link, and reaches this branch. */
  Instruction receiving(Image image, Span input, Instruction body) {
    int crossing = image.timedSteps.size();
    if (linked) {
      image.timedSteps.add(Observation.crossing(input));
    }
    // Another branch may have taken a call on the same entry since this one was accepted.
    Instruction arrived =
        !parallel
            ? body
            : activity -> {
              ((Request) requireNonNull(activity.frames)).passArguments();
              return body;
            };
    return !linked
        ? arrived
        : activity -> {
          double transfer = ((Request) requireNonNull(activity.frames)).transfer;
          activity.timedStep = crossing;
          return transfer > 0
              ? activity.sleep(activity.run.now + transfer, false, arrived)
              : arrived;
        };
  }

  /** What follows the accept of a reply: the request that it answers is counted. */
  static Instruction answered(int entry, Instruction next) {
    return activity -> {
      if (activity.asked != null && activity.asked.reply == entry) {
        activity.asked.answer();
      }
      return next;
    };
  }
}
