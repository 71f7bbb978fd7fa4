package rendez.solver.reduction;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import rendez.solver.model.Actor;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Program;
import rendez.solver.model.Step;
import rendez.solver.model.Steps;
import rendez.solver.model.UnsolvableException;

/** Refuses the networks of processes that have no form as an SRN. */
final class ChannelShapes {
  private static final String ADVICE = " Use --method simulate.";

  private final Channels channels;
  private final ChannelFolding folding;
  private final Map<String, List<Step.Call>> outputs = new LinkedHashMap<>();
  private final List<Diagnostic> faults = new ArrayList<>();

  private ChannelShapes(Channels channels, ChannelFolding folding) {
    this.channels = channels;
    this.folding = folding;
  }

  static void refuse(Program program, Channels channels, ChannelFolding folding)
      throws UnsolvableException {
    ChannelShapes shapes = new ChannelShapes(channels, folding);
    Steps.forEachByActor(program, shapes::note);
    shapes.findRing();
    if (!shapes.faults.isEmpty()) {
      throw new UnsolvableException(shapes.faults.get(0));
    }
  }

  private void note(Actor actor, Step step) {
    if (step instanceof Step.Parallel) {
      faults.add(
          ReductionDiagnostic.SRN_PARALLEL.at(
              step.span(),
              actor.name()
                  + " communicates in parallel here, and a task of an SRN does one thing at a time."
                  + ADVICE));
    } else if (step instanceof Step.Call call && actor.isProcess()) {
      if (!channels.isReply(call) || call.reply() != null) {
        outputs.computeIfAbsent(actor.name(), unused -> new ArrayList<>()).add(call);
      } else if (!folding.isFolded(call)) {
        faults.add(
            ReductionDiagnostic.SRN_LATE_REPLY.at(
                step.span(),
                "This reply does not follow the input of its request, so the two cannot be one"
                    + " entry of an SRN."
                    + ADVICE));
      }
    }
  }

  /** Drops the rows that send to none that are left. Any that stay lead into a ring. */
  private void findRing() {
    Map<String, List<String>> senders = new HashMap<>();
    Map<String, Integer> open = new LinkedHashMap<>();
    outputs.forEach(
        (row, calls) -> {
          open.put(row, calls.size());
          calls.forEach(
              call -> senders.computeIfAbsent(receiver(call), r -> new ArrayList<>()).add(row));
        });
    Deque<String> ends =
        new ArrayDeque<>(senders.keySet().stream().filter(r -> !open.containsKey(r)).toList());
    while (!ends.isEmpty()) {
      for (String sender : senders.getOrDefault(ends.remove(), List.of())) {
        if (open.computeIfPresent(sender, (row, left) -> left == 1 ? null : left - 1) == null) {
          ends.add(sender);
        }
      }
    }
    if (!open.isEmpty()) {
      faults.add(ring(open.keySet()));
    }
  }

  private Diagnostic ring(Set<String> rows) {
    Map<String, Step.Call> path = new LinkedHashMap<>();
    String row = rows.iterator().next();
    while (!path.containsKey(row)) {
      String sender = row;
      Step.Call onward =
          requireNonNull(outputs.get(row)).stream()
              .filter(call -> rows.contains(receiver(call)))
              .min(Comparator.comparing(call -> receiver(call).equals(sender)))
              .orElseThrow();
      path.put(row, onward);
      row = receiver(onward);
    }
    String start = row;
    List<String> steps =
        path.entrySet().stream()
            .dropWhile(step -> !step.getKey().equals(start))
            .map(
                step ->
                    "%s sends to %s at %s"
                        .formatted(
                            step.getKey(),
                            receiver(step.getValue()),
                            step.getValue().span().location()))
            .toList();
    return ReductionDiagnostic.SRN_CALL_CYCLE.at(
        requireNonNull(path.get(start)).span(),
        (steps.size() == 1
                ? "The instances of " + start + " send to each other, and an SRN takes them as one."
                : "These channels form a ring: " + String.join("; ", steps) + ".")
            + " The SRN method needs data to run one way, so it has no figures for this program."
            + ADVICE);
  }

  private static String receiver(Step.Call call) {
    return call.target().actor();
  }
}
