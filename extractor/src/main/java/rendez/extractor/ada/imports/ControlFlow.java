package rendez.extractor.ada.imports;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rendez.extractor.ada.semantic.Action;
import rendez.extractor.ada.semantic.Code;
import rendez.extractor.ada.semantic.Label;
import rendez.extractor.ada.semantic.Terms;
import rendez.solver.model.Span;

/**
 * What the structure of the code says about counts. No tool counts every statement, and gcov skips
 * task and protected bodies altogether, but one counted call gives the count of its neighbours.
 */
final class ControlFlow {
  private final CodeMap code;
  private final Equations equations;
  private final List<Ratio> chances = new ArrayList<>();
  private final List<Ratio> rounds = new ArrayList<>();
  private final Map<Node, Count> roundsOf = new HashMap<>();

  /** What is nearly true, for counts that nothing else gives. */
  private final List<Runnable> approximations = new ArrayList<>();

  /** The times that an arm or a loop's body ran, and the times that its heading was reached. */
  record Ratio(Span heading, Count part, Count whole) {}

  ControlFlow(CodeMap code, Equations equations, List<Action> start) {
    this.code = code;
    this.equations = equations;
    sequence(start, code.environment().count);
    code.bodies().forEach(this::body);
  }

  /** Fills in what follows from one whole run, and then what is only nearly so. */
  void complete() {
    equations.set(code.environment().count, 1, true);
    equations.solve();
    approximations.forEach(Runnable::run);
    equations.solve();
  }

  List<Ratio> chances() {
    return chances;
  }

  List<Ratio> rounds() {
    return rounds;
  }

  /** How often a node does its own work: for a loop, once a round. */
  Count executions(Node node) {
    return roundsOf.getOrDefault(node, node.count);
  }

  private void body(Body body) {
    for (Site site : body.callers) {
      if (!Double.isNaN(site.each())) {
        equations.multiple(site.count(), site.each(), site.node().count);
      }
    }
    // Tools differ in whether they count recursive calls.
    if (!body.escapes && !body.callers.isEmpty() && !body.isRecursive()) {
      equations.sum(body.count, body.callers.stream().map(Site::count).toList());
    }
    if (!body.accepts.isEmpty()) {
      equations.sum(body.count, body.accepts.stream().map(accept -> accept.count).toList());
    }
    Code text = code.code(body);
    if (text != null && body.statement == null) {
      block(text, body.count);
    }
  }

  /** Each of these gives the jumps that leave what it is given. */
  private List<Node> block(Code text, Count runs) {
    sequence(text.declarations(), runs);
    sequence(text.finalizers(), runs);
    List<Node> leaving = sequence(text.statements(), runs);
    for (Code.Handler handler : text.handlers()) {
      Count handled = new Count();
      rare(handled);
      sequence(handler.body(), handled);
    }
    return except(leaving, text.end());
  }

  private List<Node> sequence(List<Action> actions, Count runs) {
    List<Node> leaving = new ArrayList<>();
    Count arriving = runs;
    for (Action action : actions) {
      Node node = code.node(action);
      equations.equal(node.count, arriving);
      List<Node> jumps = statement(node);
      arriving = jumps.isEmpty() ? node.count : rest(node.count, counts(jumps));
      if (!jumps.isEmpty() && endsTask(node, jumps)) {
        Count after = arriving;
        approximations.add(() -> equations.equal(after, node.count));
      }
      leaving.addAll(jumps);
    }
    return leaving;
  }

  private List<Node> statement(Node node) {
    Action action = node.action;
    if (action instanceof Action.If choice) {
      return choice(node, choice);
    } else if (action instanceof Action.Loop loop) {
      return loop(node, loop);
    } else if (action instanceof Action.Select select) {
      return select(node, select);
    } else if (action instanceof Action.Block block) {
      return block(block.code(), node.count);
    } else if (action instanceof Action.Labelled labelled) {
      return except(sequence(labelled.children(), node.count), labelled.end());
    } else if (action instanceof Action.Accept accept) {
      equations.equal(requireNonNull(node.accepted).count, node.count);
      block(accept.code(), node.count);
      return List.of();
    } else if (action instanceof Action.Raise) {
      rare(node.count);
    }
    sequence(action.children(), node.count);
    return target(node) != null
            || action instanceof Action.Terminate
            || action instanceof Action.Requeue
        ? List.of(node)
        : List.of();
  }

  private List<Node> choice(Node node, Action.If choice) {
    List<Node> leaving = new ArrayList<>();
    Count reached = node.count;
    for (Action.Arm arm : choice.arms()) {
      boolean otherwise = arm.condition().equals(Terms.TRUE);
      Count taken = otherwise ? reached : new Count();
      leaving.addAll(sequence(arm.body(), taken));
      if (!otherwise) {
        chances.add(new Ratio(arm.header(), taken, reached));
        reached = rest(reached, List.of(taken));
      }
    }
    return leaving;
  }

  private List<Node> loop(Node node, Action.Loop loop) {
    Count begun = new Count();
    roundsOf.put(node, begun);
    List<Node> leaving = sequence(loop.children(), begun);
    if (loop.counter() == null && loop.condition() == null) {
      if (!leaving.isEmpty()) {
        equations.sum(node.count, counts(leaving));
      }
    } else if (leaving.isEmpty() && Double.isNaN(node.staticRounds)) {
      rounds.add(new Ratio(loop.header(), begun, node.count));
    } else if (leaving.isEmpty()) {
      equations.multiple(begun, node.staticRounds, node.count);
    }
    return except(leaving, loop.exit());
  }

  private List<Node> select(Node node, Action.Select select) {
    List<Node> leaving = new ArrayList<>();
    List<Count> ways = new ArrayList<>();
    for (Action.Choice choice : select.choices()) {
      Count taken = new Count();
      ways.add(taken);
      leaving.addAll(
          sequence(
              Stream.concat(Stream.of(choice.first()), choice.rest().stream()).toList(), taken));
    }
    if (select.otherwise() != null) {
      ways.add(new Count());
      leaving.addAll(sequence(select.otherwise(), ways.get(ways.size() - 1)));
    }
    if (select.abortable() != null) {
      leaving.addAll(sequence(select.abortable(), node.count));
    } else {
      equations.sum(node.count, ways);
    }
    return leaving;
  }

  /** Whether the jumps happen about once in a task's life, in the midst of its main loop. */
  private static boolean endsTask(Node node, List<Node> jumps) {
    List<Label> exits = new ArrayList<>();
    for (Node outer = node.parent; outer != null; outer = outer.parent) {
      if (outer.action instanceof Action.Loop loop) {
        exits.add(loop.exit());
      }
    }
    return node.body.kind == Body.Kind.TASK
        && !exits.isEmpty()
        && jumps.stream()
            .allMatch(
                jump ->
                    jump.action instanceof Action.Terminate
                        || target(jump) == exits.get(exits.size() - 1));
  }

  private void rare(Count count) {
    approximations.add(() -> equations.set(count, 0, true));
  }

  private Count rest(Count total, List<Count> parts) {
    Count rest = new Count();
    equations.sum(total, Stream.concat(Stream.of(rest), parts.stream()).toList());
    return rest;
  }

  private static @Nullable Label target(Node node) {
    return node.action instanceof Action.Jump jump
        ? jump.to()
        : node.action instanceof Action.Return back ? back.to() : null;
  }

  private static List<Node> except(List<Node> jumps, Label end) {
    return jumps.stream().filter(jump -> target(jump) != end).toList();
  }

  private static List<Count> counts(List<Node> nodes) {
    return nodes.stream().map(node -> node.count).toList();
  }
}
