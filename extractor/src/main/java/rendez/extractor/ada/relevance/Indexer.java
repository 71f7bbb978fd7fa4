package rendez.extractor.ada.relevance;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import rendez.extractor.ada.semantic.Action;
import rendez.extractor.ada.semantic.Datum;
import rendez.extractor.ada.semantic.Entity;
import rendez.extractor.ada.semantic.Label;
import rendez.extractor.ada.semantic.Subprogram;
import rendez.extractor.ada.semantic.Term;
import rendez.extractor.ada.semantic.Terms;
import rendez.extractor.source.FileFault;
import rendez.extractor.timing.Annotation;
import rendez.extractor.timing.Annotations;
import rendez.solver.model.Span;

/** Walks the reachable actions, and says of each what would make it part of the model. */
final class Indexer {
  private final Facts facts;
  private final Tracking tracking;
  private final Annotations annotations;
  private final ActorTypes actorTypes;
  private final TermIndexer terms;
  private final CreationIndexer creations;
  private final LoadIndexer loads;
  private final IdentityHashMap<Action, Site> sites = new IdentityHashMap<>();
  private final Map<Entity, Unit> units = new HashMap<>();
  private final Map<Label, Site> jumpTargets = new HashMap<>();

  Indexer(
      Facts facts,
      Tracking tracking,
      Annotations annotations,
      ActorTypes actorTypes,
      Set<String> operationNames) {
    this.facts = facts;
    this.tracking = tracking;
    this.annotations = annotations;
    this.actorTypes = actorTypes;
    this.terms = new TermIndexer(this, facts, tracking, operationNames);
    this.creations = new CreationIndexer(this, tracking, actorTypes);
    this.loads = new LoadIndexer(this, annotations);
  }

  CreationIndexer creations() {
    return creations;
  }

  LoadIndexer loads() {
    return loads;
  }

  TermIndexer terms() {
    return terms;
  }

  Reached reached() {
    List<Action> kept = new ArrayList<>();
    sites.forEach(
        (action, site) -> {
          if (site.kept().holds()) {
            kept.add(action);
          }
        });
    return new Reached(new ArrayList<>(sites.keySet()), kept, new HashSet<>(units.keySet()));
  }

  @Nullable Site siteOf(Action action) {
    return sites.get(action);
  }

  @Nullable Unit indexed(Entity entity) {
    return units.get(entity);
  }

  /** Indexes what a task does from its start. */
  void root(List<Action> actions, Span span) {
    Unit unit = new Unit(null, facts);
    unit.isThread = true;
    index(actions, top(unit, span));
  }

  /** The unit of a subprogram, whose body will be indexed in its turn. */
  Unit unit(Subprogram subprogram) {
    return unit(subprogram, unit -> body(subprogram, unit));
  }

  void index(List<Action> actions, Site parent) {
    for (Action action : actions) {
      if (sites.containsKey(action)) {
        // Part of a default expression, which several places evaluate.
        requireNonNull(sites.get(action)).kept().implies(parent.kept());
        continue;
      }
      Site site = new Site(parent.unit(), action.span(), facts.fact(), facts.fact());
      sites.put(action, site);
      site.kept().implies(parent.kept());
      site.blocks().implies(parent.blocks());
      try {
        index(action, site, parent);
      } catch (RuntimeException | StackOverflowError failure) {
        throw FileFault.at(action.span(), failure);
      }
    }
  }

  private void index(Action action, Site site, Site parent) {
    if (action instanceof Action.Loop loop) {
      jumpTargets.put(loop.exit(), site);
    } else if (action instanceof Action.Labelled labelled) {
      jumpTargets.put(labelled.end(), site);
    } else if (action instanceof Action.Accept accept) {
      jumpTargets.put(accept.code().end(), site);
    }
    action.terms().forEach(term -> terms.scan(term, site));
    index(action.children(), site);
    if (TimedCode.of(action, annotations) != null) {
      // The annotation stands for the whole action, which is kept only if it matters otherwise.
      parent.keepForAll();
    }
    if (action instanceof Action.Declare declare) {
      declaration(declare.datum(), site);
    } else if (action instanceof Action.Rename rename) {
      alias(rename, site);
    } else if (action instanceof Action.Assign assign) {
      terms.write(site, assign.target(), () -> tracking.need(assign.value()));
    } else if (action instanceof Action.Activate) {
      parent.kept().implies(site.kept());
    } else {
      control(action, site);
    }
  }

  private void control(Action action, Site site) {
    if (action instanceof Action.If || action instanceof Action.Loop) {
      site.kept().then(() -> facts.ifAffordable(() -> steering(action).forEach(tracking::need)));
      if (action instanceof Action.Loop loop
          && loop.counter() == null
          && TimedCode.of(loop, annotations) == null
          && LoopEndings.outlastsEstimate(loop, site.unit())) {
        site.keepForAll();
      }
      Action.Counter counter = action instanceof Action.Loop loop ? loop.counter() : null;
      if (counter != null) {
        tracking.of(counter.variable()).then(() -> tracking.need(counter.range()));
      }
    } else if (action instanceof Action.Jump jump) {
      keptWith(jump.to(), site);
    } else if (action instanceof Action.Return back) {
      keptWith(back.to(), site);
      if (back.result() != null) {
        tracking.of(back.result()).implies(site.kept());
        tracking.of(back.result()).then(() -> tracking.need(back.value()));
      }
    } else if (action instanceof Action.Raise) {
      site.unit().entered.implies(site.kept());
    } else if (isTasking(action)) {
      site.markBlocking();
      boolean timed = action instanceof Action.Delay && TimedCode.of(action, annotations) != null;
      if (!timed && !(action instanceof Action.Requeue)) {
        action.terms().forEach(tracking::need);
      }
      if (action instanceof Action.Requeue requeue && requeue.call() instanceof Term.Call call) {
        terms.shareParameters(call);
      }
    }
  }

  /**
   * What decides a branch or loop. A condition with a stated probability need not be worked out.
   */
  private List<Term> steering(Action action) {
    if (!(action instanceof Action.If choice) || choice.exclusive()) {
      return action.terms();
    }
    return choice.arms().stream()
        .filter(
            arm ->
                arm.condition() == Terms.TRUE
                    || annotations.claim(Annotation.Probability.class, arm.header()) == null)
        .map(Action.Arm::condition)
        .toList();
  }

  private static boolean isTasking(Action action) {
    return action instanceof Action.Accept
        || action instanceof Action.Delay
        || action instanceof Action.Select
        || action instanceof Action.Requeue
        || action instanceof Action.Abort;
  }

  /** A jump matters once what it leaves does. */
  private void keptWith(Label target, Site jump) {
    Site left = jumpTargets.get(target);
    (left == null ? jump.unit().entered : left.kept()).implies(jump.kept());
  }

  private void declaration(Datum datum, Site site) {
    creations.index(site, datum.type());
    if (actorTypes.holdsActors(datum.type())) {
      tracking.of(datum).establish();
    }
    tracking.of(datum).implies(site.kept());
    tracking.of(datum).then(() -> tracking.need(datum.initial()));
  }

  private void alias(Action.Rename rename, Site site) {
    Facts.Fact alias = tracking.of(rename.alias());
    tracking.recordAlias(rename.alias(), rename.object());
    alias.implies(site.kept());
    alias.then(() -> tracking.need(rename.object()));
    if (Shapes.isVariable(rename.object()) && !Shapes.hasRecordElements(rename.object().type())) {
      tracking.contentsOf(rename.object()).implies(alias);
    }
  }

  Unit unit(Entity entity, Consumer<Unit> indexing) {
    Unit known = units.get(entity);
    if (known != null) {
      return known;
    }
    Unit unit = new Unit(entity, facts);
    units.put(entity, unit);
    facts.soon(() -> indexing.accept(unit));
    return unit;
  }

  static Site top(Unit unit, Span span) {
    return new Site(unit, span, unit.entered, unit.blocks);
  }

  private void body(Subprogram subprogram, Unit unit) {
    if (subprogram.definition() instanceof Subprogram.Defined defined) {
      Site top = top(unit, subprogram.span());
      index(defined.code().actions(), top);
      if (defined.barrier() != null) {
        Site barrier = top(unit, defined.barrier().span());
        terms.scan(defined.barrier().condition(), barrier);
        tracking.need(defined.barrier().condition());
        unit.entered.establish();
      }
    }
    if (TimedCode.of(subprogram, annotations) != null) {
      unit.affectsAll.establish();
    }
  }
}
