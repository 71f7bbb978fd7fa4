package rendez.extractor.occam.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rendez.extractor.simplify.Rewriter;
import rendez.solver.model.Alternative;
import rendez.solver.model.Step;

/** Finds the outputs that are requests: the next thing is an input from the same process. */
final class Replies {
  private record Party(String row, int instance) {}

  /** Of a channel with many receivers, a few tell as much as all. */
  private static final int MOST_RECEIVERS = 8;

  private final Sketch sketch;
  private final Inlets inlets;
  private final Map<Integer, Set<Party>> senders = new HashMap<>();
  private final Map<Use, Use> answers = new HashMap<>();

  Replies(Sketch sketch, Inlets inlets) {
    this.sketch = sketch;
    this.inlets = inlets;
    for (Use use : sketch.uses.values()) {
      if (use.kind == Use.Kind.OUTPUT) {
        use.numbers.forEach(
            (instance, numbers) ->
                numbers.forEach(
                    number ->
                        senders
                            .computeIfAbsent(
                                sketch.channels().identity(number), unused -> new HashSet<>())
                            .add(new Party(use.row().name(), instance))));
      }
    }
  }

  /** Looks through a body that is not yet linked. */
  void find(List<Step> body) {
    new Rewriter() {
      @Override
      public List<Step> body(List<Step> steps) {
        pair(steps);
        return super.body(steps);
      }

      @Override
      protected List<Step> step(Step step) {
        if (step instanceof Step.Select select) {
          for (Alternative alternative : select.alternatives()) {
            if (alternative instanceof Alternative.Accepting input) {
              pair(Stream.concat(Stream.of(input.accept()), input.after().stream()).toList());
            }
          }
        }
        return List.of(step);
      }
    }.body(body);
  }

  /** The call of an output, marked if its server answers. */
  Step.Call marked(Use output, Step.Call call) {
    Use answer = answers.get(output);
    return answer == null
        ? call
        : call.withReply(entries(output, answer, call.target().actor()).findFirst().orElse(null));
  }

  /** An output to a process whose input is still unanswered is itself the answer. */
  private void pair(List<Step> steps) {
    List<Use> unanswered = new ArrayList<>();
    Use request = null;
    for (Step step : steps) {
      Use input = step instanceof Step.Accept accept ? sketch.uses.get(accept.entry()) : null;
      Use output = step instanceof Step.Call call ? sketch.uses.get(call.target().entry()) : null;
      if (input != null) {
        if (request != null && entries(request, input, null).findAny().isPresent()) {
          answers.put(request, input);
        } else {
          unanswered.add(input);
        }
        request = null;
      } else if (output != null && output.kind == Use.Kind.OUTPUT) {
        answers.remove(output);
        boolean answering =
            unanswered.removeIf(one -> entries(output, one, null).findAny().isPresent());
        request = answering ? null : output;
      } else if (!PlainWork.isPlain(List.of(step))) {
        request = null;
      }
    }
  }

  /** The entries at which the input gets something from the receiver of the output. */
  private Stream<String> entries(Use output, Use input, @Nullable String server) {
    return output.numbers.keySet().stream()
        .flatMap(instance -> entries(output, input, server, instance).stream());
  }

  private Optional<String> entries(Use output, Use input, @Nullable String server, int instance) {
    Set<Party> receivers = new HashSet<>();
    for (int number : output.numbers.getOrDefault(instance, Set.of())) {
      List<Port> ports = inlets.ports(number);
      for (Port port : ports.subList(0, Math.min(ports.size(), MOST_RECEIVERS))) {
        if (server == null || server.equals(port.actor())) {
          receivers.add(new Party(port.actor(), port.instance()));
        }
      }
    }
    for (int number : input.numbers.getOrDefault(instance, Set.of())) {
      Set<Party> from = senders.getOrDefault(sketch.channels().identity(number), Set.of());
      if (from.size() < receivers.size()
          ? from.stream().anyMatch(receivers::contains)
          : receivers.stream().anyMatch(from::contains)) {
        return inlets.port(input.row(), instance, number).map(Port::entry);
      }
    }
    return Optional.empty();
  }
}
