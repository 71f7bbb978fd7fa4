package rendez.extractor.ada.relevance;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import rendez.extractor.ada.semantic.Action;
import rendez.extractor.ada.semantic.Datum;
import rendez.extractor.ada.semantic.Entity;
import rendez.extractor.ada.semantic.Form;
import rendez.extractor.ada.semantic.Partition;
import rendez.extractor.ada.semantic.Subprogram;
import rendez.extractor.ada.semantic.Term;
import rendez.extractor.ada.semantic.Type;
import rendez.extractor.timing.Annotations;
import rendez.solver.model.Span;

/** Which actions and objects of a program the model keeps. */
public final class Relevance {
  /**
   * Past this many objects, and twice those that tasking needs, further branch conditions become
   * probabilities.
   */
  private static final int MOST_TRACKED = 2000;

  private final Facts facts = new Facts();
  private final Tracking tracking = new Tracking(facts);
  private final ActorTypes actorTypes = new ActorTypes();
  private final Indexer indexer;
  private final Roots roots;
  private int checkedForLoad;

  /**
   * What the environment task does.
   *
   * @param start elaboration, and then the call of the main subprogram
   * @param assumed for a library, one object of each type with tasks that nothing creates
   * @param offered for a library, the calls that code outside it could make
   */
  public record Roots(List<Action> start, List<Action.Declare> assumed, List<Action> offered) {}

  public Relevance(Partition partition, Annotations annotations) {
    indexer = new Indexer(facts, tracking, annotations, actorTypes, partition.operationNames());
    List<Action> start = new ArrayList<>(partition.elaboration());
    start.add(new Action.Activate(partition.span(), ""));
    if (partition.main() != null) {
      start.add(LoadIndexer.outsideCall(partition.main(), null));
      indexer.unit(partition.main()).isThread = true;
    }
    partition.mainSettings().values().forEach(tracking::need);
    reach(start, partition.span());
    List<Entity> exported = partition.main() == null ? partition.exported() : List.of();
    reachLoads(partition);
    List<Action> offered = offeredCalls(exported);
    reach(offered, partition.span());
    List<Action.Declare> assumed = assumedObjects(exported);
    reach(List.copyOf(assumed), partition.span());
    reachLoads(partition);
    int limit = MOST_TRACKED + 2 * tracking.count();
    facts.runOptional(() -> tracking.count() < limit);
    roots = new Roots(start, assumed, offered.stream().filter(this::blocks).toList());
  }

  public Roots roots() {
    return roots;
  }

  public List<Load> loads() {
    return indexer.loads().all();
  }

  public Reached reached() {
    return indexer.reached();
  }

  public boolean isKept(Action action) {
    Site site = indexer.siteOf(action);
    return site != null && site.kept().holds();
  }

  /** Whether the action calls, accepts, delays or starts a task, at any depth of calls. */
  public boolean blocks(Action action) {
    Site site = indexer.siteOf(action);
    return site != null && site.blocks().holds();
  }

  public boolean blocks(Subprogram subprogram) {
    Unit unit = indexer.indexed(subprogram);
    return unit != null && unit.blocks.holds();
  }

  /** Whether anything that runs, or that a library offers, may call the subprogram. */
  public boolean isReached(Subprogram subprogram) {
    return indexer.indexed(subprogram) != null;
  }

  /** Whether a call in a kept action goes into this subprogram, or is only time. */
  public boolean isEntered(Subprogram subprogram) {
    Unit unit = indexer.indexed(subprogram);
    return unit != null && unit.entered.holds();
  }

  /** Whether creating an object of this type does anything that the model must show. */
  public boolean hasActiveDefaults(Type type) {
    Unit unit = indexer.indexed(type.base());
    return unit != null && unit.affectsAll.holds();
  }

  public boolean isTracked(Datum datum) {
    return tracking.isTracked(datum);
  }

  /** Whether anything may change the object after its declaration. */
  public boolean isWritten(Datum datum) {
    return tracking.isWritten(datum);
  }

  public boolean holdsActors(Type type) {
    return actorTypes.holdsActors(type);
  }

  public List<Term.AccessToSubprogram> callbacksLike(Subprogram profile) {
    return indexer.terms().callbacksLike(profile);
  }

  /** The reachable statements that call an entry or protected operation, with the name of that. */
  public Map<Span, String> taskingCalls() {
    return indexer.terms().taskingCalls();
  }

  /** The statements that look like such a call, on an object whose type was not found. */
  public Map<Span, String> unresolvedCalls() {
    return indexer.terms().unresolvedCalls();
  }

  private void reach(List<Action> actions, Span span) {
    indexer.root(actions, span);
    do {
      facts.runUrgent();
    } while (indexer.terms().linkOpenCalls());
  }

  /** A body that a load reaches is resolved only then, and may declare further subprograms. */
  private void reachLoads(Partition partition) {
    List<Subprogram> declared = partition.subprograms();
    while (checkedForLoad < declared.size()) {
      int known = loads().size();
      for (; checkedForLoad < declared.size(); checkedForLoad++) {
        Subprogram subprogram = declared.get(checkedForLoad);
        if (!(subprogram.owner() instanceof Type)) {
          indexer.loads().index(subprogram, null, false);
        }
      }
      if (loads().size() > known) {
        reach(List.of(), partition.span());
      }
    }
  }

  private List<Action> offeredCalls(List<Entity> exported) {
    List<Action> calls = new ArrayList<>();
    for (Entity entity : exported) {
      if (entity instanceof Subprogram subprogram && !Partition.isPredefined(subprogram.span())) {
        calls.add(LoadIndexer.outsideCall(subprogram, null));
      }
    }
    return calls;
  }

  private List<Action.Declare> assumedObjects(List<Entity> exported) {
    Set<Type> wanted = new LinkedHashSet<>();
    for (Entity entity : exported) {
      if (entity instanceof Type type
          && holdsActors(type)
          && !(type.form() instanceof Form.Array)
          && !Partition.isPredefined(type.span())
          && !indexer.creations().created().contains(type.base())) {
        wanted.add(type.base());
      }
    }
    return wanted.stream()
        .filter(
            type ->
                wanted.stream()
                    .noneMatch(outer -> outer != type && actorTypes.within(outer).contains(type)))
        .map(
            type ->
                new Action.Declare(
                    type.span(),
                    new Datum(type.name(), type.span(), Datum.Role.VARIABLE, type, null)))
        .toList();
  }
}
