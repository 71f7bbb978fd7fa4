package rendez.solver.exact;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import rendez.solver.model.UnsolvableException;

/** Finds the states that recur, or says why the network has no one steady state. */
final class LongRun {
  private LongRun() {}

  static int[] states(Chain chain, Layout layout) throws UnsolvableException {
    List<int[]> classes = ClosedClasses.of(chain.transitions());
    for (int[] states : classes) {
      // A deadlock lasts, so if one state of a class has it, all do.
      checkDeadlock(chain.marking(states[0]));
    }
    for (int[] states : classes) {
      checkProgress(chain, layout, states);
    }
    if (classes.size() > 1) {
      throw ExactDiagnostic.EXACT_SEVERAL_STEADY_STATES.failure(
          "The tasks fall into one of %d patterns that they never leave, and chance at the start"
              + " decides which, so there is no single steady state. A think time would let them"
              + " mix.",
          classes.size());
    }
    return classes.get(0);
  }

  /** Looks for tasks whose copies are all blocked in calls to such tasks. */
  private static void checkDeadlock(Marking marking) throws UnsolvableException {
    List<Integer> blocked = new ArrayList<>();
    for (int run = marking.agenda(); run < marking.runs(); run++) {
      if (marking.token(run).step == Token.Step.CALL) {
        blocked.add(run);
      }
    }
    int before;
    do {
      before = blocked.size();
      blocked = stillBlocked(marking, blocked);
    } while (blocked.size() < before);

    Set<String> calls = new LinkedHashSet<>();
    for (int run : blocked) {
      Token call = marking.token(run);
      if (!call.service.isClient()) {
        calls.add(call.service.entry.name() + " calls " + call.request().to().entry.name());
      }
    }
    if (!calls.isEmpty()) {
      throw ExactDiagnostic.EXACT_DEADLOCK.failure(
          "Sooner or later the tasks deadlock: %s, and no copy of a called task is ever free"
              + " again. Break the cycle of calls.",
          String.join(", ", calls));
    }
  }

  private static List<Integer> stillBlocked(Marking marking, List<Integer> blocked) {
    List<Integer> still = new ArrayList<>();
    for (int run : blocked) {
      Station task = marking.token(run).request().to().queue;
      int held = 0;
      for (int other : blocked) {
        held += marking.count(other) * marking.token(other).copiesHeld(task);
      }
      if (held >= task.servers) {
        still.add(run);
      }
    }
    return still;
  }

  /** Time must pass, and every client must go on ending rounds. */
  private static void checkProgress(Chain chain, Layout layout, int[] states)
      throws UnsolvableException {
    SparseRows rounds = chain.rounds();
    boolean[] advances = new boolean[layout.services.size()];
    boolean timePasses = false;
    for (int state : states) {
      timePasses = timePasses || chain.marking(state).agenda() == 0;
      for (int k = rounds.start[state]; k < rounds.start[state + 1]; k++) {
        advances[rounds.column[k]] = true;
      }
    }
    for (Service service : layout.services) {
      if (!timePasses && advances[service.id]) {
        throw ExactDiagnostic.EXACT_TIMELESS_LOOP.failure(
            "A round of task %s takes no time, so it has no finite rate. Give it a time or a"
                + " delay.",
            service.task.name());
      }
      if (timePasses && service.isClient() && !advances[service.id]) {
        throw starved(service);
      }
    }
  }

  static UnsolvableException starved(Service client) {
    return ExactDiagnostic.EXACT_STARVED.failure(
        "More urgent work never lets up, so task %s waits for ever and its delays have no finite"
            + " mean. Raise its priority, or give the more urgent tasks a pause.",
        client.task.name());
  }
}
