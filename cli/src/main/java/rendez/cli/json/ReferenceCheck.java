package rendez.cli.json;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import rendez.solver.model.Actor;
import rendez.solver.model.Background;
import rendez.solver.model.Entry;
import rendez.solver.model.Expr;
import rendez.solver.model.Processor;
import rendez.solver.model.Program;
import rendez.solver.model.Routine;
import rendez.solver.model.Span;
import rendez.solver.model.Step;
import rendez.solver.model.Steps;
import rendez.solver.model.Target;
import rendez.solver.model.Variable;

/** Checks that every name in a program stands for exactly one thing of the right kind. */
final class ReferenceCheck {
  private final Map<String, Actor> actors;
  private final Map<String, Routine> routines;
  private final Map<String, Variable> variables;
  private final Map<String, Map<String, Entry>> entries = new HashMap<>();
  private final Map<String, String> routineOwners = new HashMap<>();
  private final Set<String> running = new HashSet<>();

  private ReferenceCheck(Program program) throws Flaw {
    actors = index(program.actors(), Actor::name, "actors");
    routines = index(program.routines(), Routine::name, "routines");
    variables = index(program.variables(), Variable::name, "variables");
    for (Actor actor : program.actors()) {
      entries.put(actor.name(), index(actor.entries(), Entry::id, "entries of " + actor.name()));
    }
  }

  static void check(Program program) throws Flaw {
    ReferenceCheck check = new ReferenceCheck(program);
    Map<String, Processor> processors = index(program.processors(), Processor::name, "processors");
    for (Processor processor : program.processors()) {
      index(processor.backgrounds(), Background::name, "background loads of " + processor.name());
      for (Processor.Guest guest :
          Objects.requireNonNullElse(processor.guests(), List.<Processor.Guest>of())) {
        if (!(check.actors.get(guest.task()) instanceof Actor.Task task)
            || guest.instance() >= task.instances().count()) {
          throw new Flaw(
              "the processor %s has instance %s of '%s' as a guest, and there is no such task."
                  .formatted(processor.name(), guest.instance(), guest.task()));
        }
      }
    }
    WiringCheck.check(program, processors.keySet());
    for (Actor actor : program.actors()) {
      if (actor instanceof Actor.Task task && task.processor() != null) {
        find(processors, task.processor(), "processor", task.span());
      }
      for (List<Step> body : Steps.bodies(actor)) {
        check.body(body, actor, Set.of());
      }
      check.values(actor, actor, actor.span());
    }
    List<Step> steps = new ArrayList<>();
    Steps.forEach(program, steps::add);
    for (Step step : steps) {
      check.names(step);
    }
  }

  /** Checks the names that mean the same wherever the step stands. */
  private void names(Step step) throws Flaw {
    Target target = Steps.target(step);
    if (target != null) {
      Entry entry = entry(target.actor(), target.entry(), step.span());
      if (find(actors, target.actor(), "actor", step.span()).instances().count() == 0
          || entry.members() == 0) {
        throw flaw(
            "call", step.span(), "names an actor with no instances, or an entry with no members");
      }
      if (step instanceof Step.Call call
          && call.results().stream().anyMatch(r -> r.position() >= entry.parameters().size())) {
        throw flaw("call", step.span(), "takes a result from a parameter that the entry lacks");
      }
    } else if (step instanceof Step.Assign assign) {
      find(variables, assign.variable(), "variable", step.span());
    } else if (step instanceof Step.Spawn spawn) {
      task(spawn.task(), Math.max(1, spawn.count()), step.span());
    } else if (step instanceof Step.Abort abort) {
      task(abort.task(), 1, step.span());
    }
  }

  /** Checks the names in the expressions, parameters and results of some code of {@code actor}. */
  private void values(Object code, Actor actor, Span span) throws Flaw {
    List<Record> parts = new ArrayList<>();
    RecordFields.forEach(code, parts::add);
    Span near = span;
    for (Record part : parts) {
      if (part instanceof Step step) {
        near = step.span();
      } else if (part instanceof Expr.Read read) {
        find(variables, read.variable(), "variable", near);
      } else if (part instanceof Step.Result result) {
        find(variables, result.variable(), "variable", near);
      } else if (part instanceof Expr.Queued queued) {
        entry(actor.name(), queued.entry(), near);
      } else if (part instanceof Expr.Ended ended) {
        task(ended.task(), 0, near);
      } else if (part instanceof Entry entry) {
        for (String parameter : entry.parameters()) {
          find(variables, parameter, "variable", entry.span());
        }
      }
    }
  }

  private void task(String name, int instances, Span span) throws Flaw {
    if (!(find(actors, name, "actor", span) instanceof Actor.Task task)) {
      throw flaw("node", span, "names \"" + name + "\", which is no task");
    } else if (task.instances().count() < instances) {
      throw flaw("node", span, "needs more instances than \"" + name + "\" has");
    }
  }

  private void body(List<Step> body, Actor actor, Set<String> labels) throws Flaw {
    for (Step step : body) {
      Set<String> inner = labels;
      if (step instanceof Step.Block block) {
        inner = new HashSet<>(labels);
        inner.add(block.label());
      } else if (step instanceof Step.Leave leave && !labels.contains(leave.label())) {
        throw flaw("leave", step.span(), "is in no block labelled \"" + leave.label() + "\"");
      } else if (actor instanceof Actor.Protected
          && (step instanceof Step.Accept || step instanceof Step.Select)) {
        throw flaw("accept or select", step.span(), "is in a protected object");
      } else if (step instanceof Step.Accept accept) {
        entry(actor.name(), accept.entry(), step.span());
      } else if (step instanceof Step.Invoke invoke) {
        invoke(invoke, actor);
      } else if (step instanceof Step.Call call && call.reply() != null) {
        entry(actor.name(), call.reply(), step.span());
      } else if (step instanceof Step.Parallel) {
        if (actor instanceof Actor.Protected) {
          throw flaw("parallel", step.span(), "is in a protected object");
        }
        inner = Set.of();
      }
      body(Steps.children(step), actor, inner);
    }
  }

  private void invoke(Step.Invoke invoke, Actor actor) throws Flaw {
    Routine routine = find(routines, invoke.routine(), "routine", invoke.span());
    if (running.contains(routine.name())) {
      throw flaw("invoke", invoke.span(), "makes routine \"" + routine.name() + "\" recursive");
    }
    String owner = routineOwners.putIfAbsent(routine.name(), actor.name());
    if (owner == null) {
      running.add(routine.name());
      body(routine.body(), actor, Set.of());
      values(routine, actor, invoke.span());
      running.remove(routine.name());
    } else if (!owner.equals(actor.name())) {
      throw flaw("invoke", invoke.span(), "runs a routine that belongs to " + owner);
    }
  }

  private Entry entry(String actor, String id, Span span) throws Flaw {
    return find(find(entries, actor, "actor", span), id, "entry of " + actor, span);
  }

  private static <T> T find(Map<String, T> known, String name, String what, Span span) throws Flaw {
    T found = known.get(name);
    if (found == null) {
      throw flaw("node", span, "names \"" + name + "\", but there is no such " + what);
    }
    return found;
  }

  private static <T> Map<String, T> index(List<T> all, Function<T, String> name, String what)
      throws Flaw {
    Map<String, T> index = new HashMap<>();
    for (T one : all) {
      if (index.put(name.apply(one), one) != null) {
        throw new Flaw("two " + what + " are named \"" + name.apply(one) + "\".");
      }
    }
    return index;
  }

  private static Flaw flaw(String what, Span span, String problem) {
    return new Flaw("the " + what + " for " + span.location() + " " + problem + ".");
  }
}
