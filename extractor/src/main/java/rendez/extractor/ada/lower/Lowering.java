package rendez.extractor.ada.lower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import rendez.extractor.ada.relevance.Relevance;
import rendez.extractor.ada.semantic.Partition;
import rendez.extractor.simplify.Fold;
import rendez.extractor.simplify.Rewriter;
import rendez.extractor.source.InputLimits;
import rendez.extractor.timing.Annotations;
import rendez.extractor.timing.Measurements;
import rendez.solver.model.Actor;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Expr;
import rendez.solver.model.Processor;
import rendez.solver.model.Program;
import rendez.solver.model.Span;
import rendez.solver.model.Variable;

/** From the kept part of a partition to a program. */
public final class Lowering {
  /** Each round carries an access value at least one assignment further. */
  private static final int MOST_ROUNDS = 24;

  /**
   * A program that has not been simplified yet.
   *
   * @param lost the tasking calls for which some task found no object
   */
  public record Result(Program program, Set<Span> lost, List<Diagnostic> diagnostics) {}

  private final Draft draft;
  private final Partition partition;
  private final Frame library;

  private Lowering(Partition partition, Draft draft) {
    this.partition = partition;
    this.draft = draft;
    library =
        new Frame(
            null, null, new Row(draft.unique("actor ", partition.name()), null, null, null), null);
  }

  public static Result lower(
      Partition partition,
      Relevance relevance,
      Annotations annotations,
      Measurements measurements,
      Set<Span> computed,
      InputLimits limits) {
    return new Lowering(
            partition, new Draft(relevance, annotations, measurements, computed, limits))
        .run();
  }

  private Result run() {
    Set<Row> before = Set.of();
    for (int round = 1; ; round++) {
      draft.startRound();
      ActorBodies rows = new ActorBodies(draft, partition, library);
      Map<Row, Actor> actors = new LinkedHashMap<>();
      actors.put(library.row, rows.environment());
      Draft.Output output = draft.output();
      while (!output.pending.isEmpty()) {
        Row row = output.pending.remove();
        actors.put(row, rows.actor(row));
      }
      // A row that an earlier round made and this one did not may still have been called.
      boolean settled =
          !draft.changed()
              && output.rows.containsAll(before)
              && output.rows.stream().allMatch(draft::isCurrent);
      if (round == MOST_ROUNDS || (settled && (draft.isLastResort() || !output.foundNothing))) {
        return new Result(
            assemble(actors, rows.processors()), output.lost, List.copyOf(output.diagnostics));
      }
      if (settled || round == MOST_ROUNDS / 2) {
        draft.resortToTypes();
      }
      before = output.rows;
    }
  }

  private Program assemble(Map<Row, Actor> actors, List<Processor> processors) {
    List<HeapSite> sites =
        draft.heap.values().stream().map(storage -> (HeapSite) storage.extent).toList();
    InstanceCounts counts =
        new InstanceCounts(
            actors,
            draft.output().routines,
            sites.stream().map(site -> site.counter).collect(Collectors.toSet()),
            draft.limits);
    List<Variable> variables = new ArrayList<>();
    for (Storage storage : draft.storages()) {
      if (storage.type.isElementary()) {
        variables.add(new Variable(storage.name, counts.of(storage).count(), null));
      }
    }
    Map<String, Expr> capacities = new HashMap<>();
    Set<String> single = new HashSet<>();
    for (HeapSite site : sites) {
      int slots = counts.of(site).count();
      variables.add(new Variable(site.counter, 1, 0.0));
      capacities.put(site.capacity, Fold.number(slots));
      if (slots == 1) {
        single.add(site.counter);
      }
    }
    List<Actor> counted = new ArrayList<>();
    actors.forEach((row, actor) -> counted.add(actor.withInstances(counts.of(row))));
    Program program =
        new Program(
            counted,
            List.copyOf(draft.output().routines.values()),
            variables,
            processors,
            partition.policies());
    return new Rewriter() {
      @Override
      protected Expr expr(Expr expr) {
        return Fold.rewrite(
            expr,
            part ->
                part instanceof Expr.Read read
                    ? single.contains(read.variable())
                        ? Expr.ZERO
                        : capacities.getOrDefault(read.variable(), part)
                    : part);
      }
    }.program(program);
  }
}
