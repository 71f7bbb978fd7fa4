package rendez.solver.reduction;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import rendez.solver.model.Actor;
import rendez.solver.model.Alternative;
import rendez.solver.model.Distribution;
import rendez.solver.model.Expr;
import rendez.solver.model.Origin;
import rendez.solver.model.Pause;
import rendez.solver.model.Program;
import rendez.solver.model.Routine;
import rendez.solver.model.Span;
import rendez.solver.model.Step;
import rendez.solver.model.Steps;
import rendez.solver.model.Time;
import rendez.solver.reduction.Channels.End;

/**
 * Rewrites channels as entries. An input alone is an entry with no first phase. The steps from the
 * input of a request up to the output of its reply become the first phase, and the reply goes.
 */
final class ChannelFolding {

  /** What runs up to a reply, and after it. */
  private record Halves(List<Step> before, List<Step> after) {}

  private final Channels channels;
  private final Transit transit;
  private final Map<String, Routine> routines;
  private final Set<Span> folded = new HashSet<>();
  private final Program program;

  ChannelFolding(Program source, Channels channels, Transit transit) {
    this.channels = channels;
    this.transit = transit;
    routines = source.routinesByName();
    program = channels.arePlain() ? source : rewrite(source);
  }

  /** The program with entries in place of channels. */
  Program program() {
    return program;
  }

  /** Whether a reply has become the end of some first phase. */
  boolean isFolded(Step.Call reply) {
    return folded.contains(reply.span());
  }

  private Program rewrite(Program source) {
    Map<String, String> owners = new HashMap<>();
    Steps.forEachByActor(
        source,
        (actor, step) -> {
          if (step instanceof Step.Invoke invoke) {
            owners.put(invoke.routine(), actor.name());
          }
        });
    return source
        .withActors(
            source.actors().stream()
                .map(a -> a instanceof Actor.Task t ? t.withBody(body(t.name(), t.body())) : a)
                .toList())
        .withRoutines(
            source.routines().stream()
                .map(r -> new Routine(r.name(), body(owners.getOrDefault(r.name(), ""), r.body())))
                .toList());
  }

  private List<Step> body(String actor, List<Step> steps) {
    List<Step> done = new ArrayList<>();
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      List<Step> rest = steps.subList(i + 1, steps.size());
      if (step instanceof Step.Accept accept) {
        if (channels.isReply(new End(actor, accept.entry()))) {
          done.addAll(body(actor, accept.body()));
          continue;
        }
        Alternative.Accepting served = serve(actor, Expr.TRUE, accept, rest);
        done.add(served.accept());
        done.addAll(served.after());
        break;
      } else if (step instanceof Step.Select select) {
        // A reply that follows the whole select belongs to each of its alternatives.
        boolean late = select.alternatives().stream().anyMatch(a -> repliesLate(actor, a, rest));
        done.add(
            select.withAlternatives(
                select.alternatives().stream()
                    .map(one -> alternative(actor, one, late ? rest : List.of()))
                    .toList()));
        if (late) {
          break;
        }
      } else if (!(step instanceof Step.Call call && channels.isReply(call))) {
        done.add(nested(step, inner -> body(actor, inner)));
      }
    }
    return done;
  }

  private boolean repliesLate(String actor, Alternative alternative, List<Step> rest) {
    if (!(alternative instanceof Alternative.Accepting accepting)) {
      return false;
    }
    Set<End> wanted = channels.repliesTo(new End(actor, accepting.accept().entry()));
    return outputs(accepting.after(), wanted).isEmpty() && !outputs(rest, wanted).isEmpty();
  }

  private Alternative alternative(String actor, Alternative alternative, List<Step> rest) {
    List<Step> after = joined(alternative.after(), rest);
    if (alternative instanceof Alternative.Accepting accepting) {
      return serve(actor, accepting.guard(), accepting.accept(), after);
    } else if (alternative instanceof Alternative.Timeout timeout) {
      return new Alternative.Timeout(timeout.guard(), timeout.sleep(), body(actor, after));
    }
    return alternative instanceof Alternative.Otherwise
        ? new Alternative.Otherwise(alternative.guard(), body(actor, after))
        : alternative;
  }

  private Alternative.Accepting serve(
      String actor, Expr guard, Step.Accept accept, List<Step> after) {
    End end = new End(actor, accept.entry());
    Set<End> wanted = channels.repliesTo(end);
    Halves halves = split(after, wanted);
    List<Step> first = new ArrayList<>(crossing(end, accept.span()));
    first.addAll(accept.body());
    first.addAll(halves.before());
    List<Step.Call> answers = outputs(first, wanted);
    answers.forEach(reply -> folded.add(reply.span()));
    answers.stream().limit(1).forEach(one -> first.addAll(crossing(End.of(one), one.span())));
    // Over a stated link, the caller waits for the reply, and the server then for its receipt.
    List<Step> way = answers.stream().limit(1).flatMap(one -> way(actor, one)).toList();
    return new Alternative.Accepting(
        guard,
        new Step.Accept(
            accept.span(), accept.entry(), accept.member(), body(actor, joined(first, way))),
        body(actor, joined(way, halves.after())));
  }

  private Stream<Step> way(String sender, Step.Call output) {
    double mean = transit.between(sender, output.target().actor());
    Time time = new Time(new Distribution.Exponential(mean), Origin.ANNOTATION);
    return mean == 0 ? Stream.of() : Stream.of(new Step.Sleep(output.span(), new Pause.For(time)));
  }

  private List<Step> crossing(End end, Span span) {
    Time link = channels.link(end);
    return link == null ? List.of() : List.of(new Step.Sleep(span, new Pause.For(link)));
  }

  /** Only mean counts matter, so a branch around the reply can be taken once in each half. */
  private Halves split(List<Step> steps, Set<End> wanted) {
    int at = 0;
    while (at < steps.size() && outputs(List.of(steps.get(at)), wanted).isEmpty()) {
      at++;
    }
    if (at == steps.size()) {
      return new Halves(List.of(), steps);
    }
    Step step = steps.get(at);
    List<Step> rest = steps.subList(at + 1, steps.size());
    if (!(step instanceof Step.Branch)) {
      return new Halves(steps.subList(0, at + 1), rest);
    }
    return new Halves(
        joined(steps.subList(0, at), List.of(nested(step, arm -> split(arm, wanted).before()))),
        joined(List.of(nested(step, arm -> split(arm, wanted).after())), rest));
  }

  private List<Step.Call> outputs(List<Step> steps, Set<End> wanted) {
    List<Step.Call> found = new ArrayList<>();
    Steps.forEach(
        wanted.isEmpty() ? List.of() : steps,
        step -> {
          if (step instanceof Step.Call call && wanted.contains(End.of(call))) {
            found.add(call);
          } else if (step instanceof Step.Invoke invoke) {
            found.addAll(outputs(requireNonNull(routines.get(invoke.routine())).body(), wanted));
          }
        });
    return found;
  }

  private static Step nested(Step step, UnaryOperator<List<Step>> change) {
    Span span = step.span();
    if (step instanceof Step.Branch branch) {
      return new Step.Branch(
          span,
          branch.arms().stream()
              .map(arm -> new Step.Arm(arm.span(), arm.condition(), change.apply(arm.body())))
              .toList(),
          change.apply(branch.otherwise()));
    } else if (step instanceof Step.Loop loop) {
      return new Step.Loop(span, loop.count(), change.apply(loop.body()));
    } else if (step instanceof Step.Block block) {
      return new Step.Block(span, block.label(), change.apply(block.body()));
    } else if (step instanceof Step.Master master) {
      return new Step.Master(span, master.label(), change.apply(master.body()));
    }
    return step;
  }

  private static List<Step> joined(List<Step> first, List<Step> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
