package rendez.solver.model;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Lists the rows that every method reports on. */
public final class Rows {
  private static final Comparator<CallSite> REPORT_ORDER =
      Comparator.comparing(CallSite::span, Comparator.nullsFirst(Comparator.<Span>naturalOrder()))
          .thenComparing(CallSite::caller)
          .thenComparing(CallSite::from, Comparator.nullsFirst(Comparator.<String>naturalOrder()))
          .thenComparing(CallSite::server)
          .thenComparing(CallSite::entry);

  /** What a call site names, and the delays that the user allows it. */
  public record Statement(Target target, @Nullable Double budget, List<TailBudget> tailBudgets) {}

  private record Visit(String routine, String caller, @Nullable String from) {}

  private final Map<String, Map<String, String>> entryNames = new HashMap<>();
  private final Map<String, Routine> routines;
  private final Set<Visit> visited = new HashSet<>();
  private final Map<CallSite, Statement> calls = new TreeMap<>(REPORT_ORDER);

  /** Lists the call sites of {@code program}, whether or not they can ever run. */
  public Rows(Program program) {
    routines = program.routinesByName();
    for (Actor actor : program.actors()) {
      Map<String, String> names = new HashMap<>();
      actor.entries().forEach(entry -> names.put(entry.id(), entry.name()));
      entryNames.put(actor.name(), names);
    }
    for (Actor actor : program.actors()) {
      if (actor instanceof Actor.Task task) {
        collect(task.body(), task.name(), null);
      } else {
        for (Operation operation : ((Actor.Protected) actor).operations()) {
          collect(operation.body(), actor.name(), operation.entry().name());
        }
      }
    }
  }

  /** The call sites in text order. */
  public Map<CallSite, Statement> calls() {
    return Collections.unmodifiableMap(calls);
  }

  /** The row that a call or requeue statement belongs to. */
  public CallSite site(Span span, String caller, @Nullable String from, Target target) {
    return new CallSite(
        span, caller, from, target.actor(), entryName(target.actor(), target.entry()));
  }

  /** The name of the entry with this {@link Entry#id}. */
  public String entryName(String actor, String id) {
    return requireNonNull(requireNonNull(entryNames.get(actor), actor).get(id), id);
  }

  /** One call site for each pair of entries, in the network's order. */
  public static List<CallSite> calls(Network network) {
    Map<String, String> owners = new HashMap<>();
    for (Network.Task task : network.tasks()) {
      task.entries().forEach(entry -> owners.put(entry.name(), task.name()));
    }
    Set<CallSite> sites = new LinkedHashSet<>();
    for (Network.Task task : network.tasks()) {
      for (Network.Entry entry : task.entries()) {
        for (Network.Phase phase : entry.phases()) {
          for (Network.Call call : phase.calls()) {
            String server = requireNonNull(owners.get(call.entry()), call.entry());
            sites.add(new CallSite(null, task.name(), entry.name(), server, call.entry()));
          }
        }
      }
    }
    return List.copyOf(sites);
  }

  public static List<TaskRow> tasks(Program program) {
    return program.actors().stream()
        .map(a -> new TaskRow(a.name(), a.type(), kind(a), a.instances().count(), a.span()))
        .toList();
  }

  public static List<TaskRow> tasks(Network network) {
    return network.tasks().stream()
        .map(task -> new TaskRow(task.name(), task.name(), TaskRow.Kind.TASK, task.copies(), null))
        .toList();
  }

  private static TaskRow.Kind kind(Actor actor) {
    if (actor instanceof Actor.Task task) {
      return switch (task.kind()) {
        case TASK -> TaskRow.Kind.TASK;
        case ENVIRONMENT -> TaskRow.Kind.ENVIRONMENT;
        case PROCESS -> TaskRow.Kind.PROCESS;
      };
    }
    return TaskRow.Kind.PROTECTED;
  }

  private void collect(List<Step> body, String caller, @Nullable String from) {
    for (Step step : body) {
      Target target = Steps.target(step);
      if (target != null) {
        Double budget = step instanceof Step.Call call ? call.budget() : null;
        List<TailBudget> tails =
            step instanceof Step.Call call && call.tailBudgets() != null
                ? call.tailBudgets()
                : List.of();
        calls.putIfAbsent(
            site(step.span(), caller, from, target), new Statement(target, budget, tails));
      }
      if (step instanceof Step.Accept accept) {
        collect(accept.body(), caller, entryName(caller, accept.entry()));
      } else if (step instanceof Step.Invoke invoke) {
        if (visited.add(new Visit(invoke.routine(), caller, from))) {
          collect(requireNonNull(routines.get(invoke.routine())).body(), caller, from);
        }
      } else {
        collect(Steps.children(step), caller, from);
      }
    }
  }
}
