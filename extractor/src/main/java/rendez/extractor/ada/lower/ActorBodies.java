package rendez.extractor.ada.lower;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import rendez.extractor.ada.relevance.Load;
import rendez.extractor.ada.relevance.Relevance;
import rendez.extractor.ada.relevance.TimedCode;
import rendez.extractor.ada.semantic.Action;
import rendez.extractor.ada.semantic.Code;
import rendez.extractor.ada.semantic.ConcurrentUnit;
import rendez.extractor.ada.semantic.Partition;
import rendez.extractor.ada.semantic.Subprogram;
import rendez.extractor.ada.semantic.Term;
import rendez.extractor.problem.ExtractionProblem;
import rendez.extractor.simplify.Fold;
import rendez.extractor.simplify.Simplifier;
import rendez.extractor.timing.Annotation;
import rendez.solver.model.Actor;
import rendez.solver.model.Entry;
import rendez.solver.model.Expr;
import rendez.solver.model.Operation;
import rendez.solver.model.Origin;
import rendez.solver.model.Processor;
import rendez.solver.model.Span;
import rendez.solver.model.Step;

/** Lowers the body of each task and protected object. The number of instances comes later. */
final class ActorBodies {

  private static final Expr DEFAULT_PRIORITY = Fold.number(Actor.Task.DEFAULT_PRIORITY);
  private static final int DEFAULT_CEILING = 97;
  static final Actor.Instances UNCOUNTED = new Actor.Instances(1, Origin.SOURCE, false);

  private final Draft draft;
  private final Partition partition;
  private final Frame library;
  private final Set<Integer> processors = new TreeSet<>();

  ActorBodies(Draft draft, Partition partition, Frame library) {
    this.draft = draft;
    this.partition = partition;
    this.library = library;
  }

  /** The frame of a task or protected body. */
  static Frame frameOf(Row row) {
    Storage storage = requireNonNull(row.storage);
    Frame outer = requireNonNull(row.outer);
    Span client = Partition.isPredefined(storage.type.origin().span()) ? storage.span : null;
    Frame frame =
        outer.keep(
            new Key(row, ActorBodies.class),
            Frame.class,
            () -> new Frame(storage.type.origin(), outer, row, client));
    frame.bind(storage.type.origin().self(), Binding.of(new Place(storage, Expr.SELF)));
    return frame;
  }

  /** The processors that CPU aspects have named. */
  List<Processor> processors() {
    return processors.stream()
        .map(cpu -> new Processor(processorName(cpu), 1, partition.policies().dispatching()))
        .toList();
  }

  Actor environment() {
    Relevance.Roots roots = draft.relevance.roots();
    Cursor at = Cursor.start(draft, library, partition.span());

    new Actions(at.withLast(true)).lower(roots.start());
    new Actions(at).lower(List.copyOf(roots.assumed()));
    new Creations(at).activate("");
    for (Action offered : roots.offered()) {
      at.emit(
          Simplifier.never(
              partition.span(), at.collect(inside -> new Actions(inside).lower(List.of(offered)))));
    }
    at.out().addAll(0, at.collect(new OutsideLoads(draft, library)::startRest));
    Map<ConcurrentUnit.Setting, Term> settings = partition.mainSettings();
    return new Actor.Task(
        library.row.name,
        partition.name(),
        partition.span(),
        Actor.Kind.ENVIRONMENT,
        UNCOUNTED,
        priority(at, settings, DEFAULT_PRIORITY),
        processor(at, settings),
        List.of(),
        List.of(new Step.Master(partition.span(), Code.ENVIRONMENT, at.out())));
  }

  Actor actor(Row row) {
    Load load = row.load();
    if (load != null) {
      return new OutsideLoads(draft, library).actor(row, load);
    }
    Storage storage = requireNonNull(row.storage);
    ConcurrentUnit unit = requireNonNull(storage.type.concurrent());
    Cursor at = Cursor.start(draft, frameOf(row), storage.span);
    String type = storage.type.base().name();
    if (!unit.isTask()) {
      double ceiling = Layouts.constant(at, unit.settings().get(ConcurrentUnit.Setting.PRIORITY));
      List<Operation> operations =
          unit.operations().stream().map(operation -> operation(at, operation)).toList();
      return new Actor.Protected(
          row.name,
          type,
          storage.span,
          UNCOUNTED,
          Double.isNaN(ceiling) ? DEFAULT_CEILING : (int) ceiling,
          operations);
    }
    Code body = unit.body();
    if (body == null) {
      at.report(
          ExtractionProblem.MISSING_BODY,
          "The body of task " + type + " is not in the source tree, so it is taken to do nothing.");
    } else {
      new Blocks(new Measured(at.at(body.span()).withLast(true)).spend(body)).taskBody(body);
    }
    // RM D.1(19): without a priority of its own, a task has that of its creator.
    Expr inherited = priority(at.in(library), partition.mainSettings(), DEFAULT_PRIORITY);
    return new Actor.Task(
        row.name,
        type,
        storage.span,
        Actor.Kind.TASK,
        UNCOUNTED,
        priority(at, unit.settings(), inherited),
        processor(at, unit.settings()),
        unit.operations().stream().map(entry -> entry(at, entry)).toList(),
        at.out());
  }

  private Operation operation(Cursor object, Subprogram operation) {
    Frame outer = object.frame();
    Frame frame =
        outer.keep(
            new Key(operation, ActorBodies.class),
            Frame.class,
            () -> new Frame(operation, outer, outer.row, outer.client));
    Cursor at = object.in(frame).at(operation.span()).aside();
    new EntryCalls(at).bindParameters(operation);
    Operation.Barrier barrier =
        operation.isEntry() ? new Operation.Barrier(at.span(), List.of(), Selects.OPEN) : null;
    Cursor timed =
        new Measured(at.spend(TimedCode.of(operation, outer.row.name, draft.annotations)))
            .spend(operation);
    RunTimeCosts.spend(timed, Annotation.Service.PROTECTED_CALL);
    if (operation.definition() instanceof Subprogram.Defined defined) {
      if (defined.barrier() != null) {
        barrier = barrier(at, operation, defined.barrier());
      }
      draft.active.add(operation);
      new Blocks(timed.at(defined.code().span())).body(defined.code());
      draft.active.remove(operation);
    } else {
      at.report(
          ExtractionProblem.MISSING_BODY,
          "The body of "
              + operation.name()
              + " is not in the source tree, so it is taken to do nothing.");
    }
    return new Operation(entry(at, operation), barrier, operation.result() != null, at.out());
  }

  private static Operation.Barrier barrier(
      Cursor at, Subprogram entry, Subprogram.Barrier barrier) {
    if (barrier.member() != null) {
      double low = new EntryCalls(at).family(at.frame().row, entry).low();
      at.frame()
          .bind(barrier.member(), new Binding(Value.of(Fold.plus(new Expr.Member(), low)), false));
    }
    Cursor prepare = at.at(barrier.span()).withTimed(true).aside();
    Expr open = new Values(prepare).condition(barrier.condition(), barrier.span(), Selects.OPEN);
    return new Operation.Barrier(prepare.span(), prepare.out(), open);
  }

  private Entry entry(Cursor at, Subprogram operation) {
    Row row = at.frame().row;
    List<String> parameters =
        EntryCalls.passed(operation, draft.relevance).stream()
            .map(formal -> EntryCalls.cell(draft, row, formal).name)
            .toList();
    int members = new EntryCalls(at).family(row, operation).members();
    return new Entry(
        row.entryId(operation),
        operation.simpleName(),
        at.located(operation.span()),
        members,
        parameters,
        0);
  }

  private static Expr priority(
      Cursor at, Map<ConcurrentUnit.Setting, Term> settings, Expr otherwise) {
    Term priority = settings.get(ConcurrentUnit.Setting.PRIORITY);
    if (priority == null) {
      return otherwise;
    }
    Cursor aside = at.aside();
    Expr value = new Values(aside).of(priority).expr();
    if (value instanceof Expr.Unknown || !aside.out().isEmpty()) {
      at.report(
          ExtractionProblem.NOT_MODELLED,
          "The priority of " + at.frame().row.name + " is not known, so it has the default one.");
      return otherwise;
    }
    return Fold.fallback(value, otherwise);
  }

  private @Nullable String processor(Cursor at, Map<ConcurrentUnit.Setting, Term> settings) {
    Term aspect = settings.get(ConcurrentUnit.Setting.CPU);
    double cpu = aspect == null ? 0 : Layouts.constant(at, aspect);
    if (Double.isNaN(cpu)) {
      at.report(
          ExtractionProblem.NOT_MODELLED,
          "The CPU of "
              + at.frame().row.name
              + " is not one static number, so it is taken as not given.");
    }
    if (!(cpu >= 1)) {
      return null;
    }
    processors.add((int) cpu);
    return processorName((int) cpu);
  }

  private static String processorName(int cpu) {
    return "CPU " + cpu;
  }
}
