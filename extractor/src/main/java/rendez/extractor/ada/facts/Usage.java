package rendez.extractor.ada.facts;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import rendez.extractor.ada.relevance.Reached;
import rendez.extractor.ada.semantic.Action;
import rendez.extractor.ada.semantic.Code;
import rendez.extractor.ada.semantic.Datum;
import rendez.extractor.ada.semantic.Partition;
import rendez.extractor.ada.semantic.Subprogram;
import rendez.extractor.ada.semantic.Term;
import rendez.solver.model.Span;

/** Which actions of a program read and write each object. */
final class Usage {
  /**
   * All that one statement runs.
   *
   * @param reached the declarations and bodies of the subprograms that it calls
   */
  record Closure(Effects effects, Set<Action> actions, List<Span> reached) {}

  private final Reached program;
  private final Map<Datum, Term> renamings = new HashMap<>();
  private final Map<Object, List<Action>> readers = new HashMap<>();
  private final Map<Object, List<Action>> writers = new HashMap<>();

  Usage(Reached program) {
    this.program = program;
    List<Action> actions = program.actions();
    for (Action action : actions) {
      if (action instanceof Action.Rename rename
          && !(rename.object() instanceof Term.Named same && same.datum() == rename.alias())) {
        renamings.put(rename.alias(), rename.object());
      }
    }
    for (Action action : actions) {
      Effects own = new Effects(program, renamings);
      own.add(action);
      own.reads.forEach(read -> readers.computeIfAbsent(read, k -> new ArrayList<>()).add(action));
      own.writes.forEach(set -> writers.computeIfAbsent(set, k -> new ArrayList<>()).add(action));
    }
  }

  Closure closure(Action statement) {
    Effects effects = new Effects(program, renamings);
    Set<Action> actions = Collections.newSetFromMap(new IdentityHashMap<>());
    Set<Subprogram> entered = new HashSet<>();
    List<Span> reached = new ArrayList<>();
    Deque<Action> open = new ArrayDeque<>(List.of(statement));
    while (!open.isEmpty()) {
      Action action = open.remove();
      if (!actions.add(action)) {
        continue;
      }
      effects.add(action);
      open.addAll(action.children());
      open.addAll(effects.inner);
      for (Subprogram callee : effects.callees) {
        if (!Partition.isPredefined(callee.span()) && entered.add(callee)) {
          reached.add(callee.span());
          Code code = program.units().contains(callee) ? callee.code() : null;
          if (code != null) {
            reached.add(code.span());
            open.addAll(code.actions());
          }
        }
      }
      effects.inner.clear();
      effects.callees.clear();
    }
    return new Closure(effects, actions, reached);
  }

  /** Whether code outside {@code task} uses what the statement writes, or sets what it reads. */
  boolean isShared(Closure statement, Span task) {
    return Stream.concat(
            users(statement.effects().writes, readers), users(statement.effects().reads, writers))
        .anyMatch(user -> !statement.actions().contains(user) && !task.contains(user.span()));
  }

  private static Stream<Action> users(Set<Object> used, Map<Object, List<Action>> index) {
    return used.stream()
        .filter(one -> one instanceof Datum || one == Effects.Elsewhere.HEAP)
        .flatMap(one -> index.getOrDefault(one, List.of()).stream());
  }
}
