package rendez.extractor.ada.relevance;

import rendez.extractor.source.FileFault;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import rendez.extractor.ada.semantic.Action;
import rendez.extractor.ada.semantic.Code;
import rendez.extractor.ada.semantic.ConcurrentUnit;
import rendez.extractor.ada.semantic.Datum;
import rendez.extractor.ada.semantic.Entity;
import rendez.extractor.ada.semantic.Form;
import rendez.extractor.ada.semantic.Label;
import rendez.extractor.ada.semantic.Subprogram;
import rendez.extractor.ada.semantic.Term;
import rendez.extractor.ada.semantic.Terms;
import rendez.extractor.ada.semantic.Type;
import rendez.extractor.timing.Annotation;
import rendez.extractor.timing.Annotations;
import rendez.extractor.timing.Estimates;
import rendez.extractor.timing.Pin;
import rendez.solver.model.Origin;
import rendez.solver.model.Span;

/** Walks the reachable actions, and says of each what would make it part of the model. */
final class Indexer {
  private final Facts facts;
  private final Tracking tracking;
  private final Annotations annotations;
  private final ActorTypes actorTypes;
  private final TermIndexer terms;
  private final IdentityHashMap<Action, Site> sites = new IdentityHashMap<>();
  private final Map<Entity, Unit> units = new HashMap<>();
  private final Map<Label, Site> jumpTargets = new HashMap<>();
  private final List<Load> loads = new ArrayList<>();
  private final Set<Type> created = new HashSet<>();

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

  /** The types with actors that some reachable declaration or allocator creates. */
  Set<Type> created() {
    return created;
  }

  /** Indexes what a task does from its start. */
  void root(List<Action> actions, Span span) {
    Unit unit = new Unit(null, facts);
    unit.isThread = true;
    index(actions, top(unit, span));
  }

  List<Load> loads() {
    return loads;
  }

  /**
   * Indexes the calls from outside on {@code subject}, if it has a load or handles an interrupt.
   */
  void load(Subprogram subject, @Nullable Term target, boolean interrupt) {
    Span span = subject.span();
    List<Pin> stated = annotations.loads(span);
    if ((stated.isEmpty() && !interrupt)
        || loads.stream().anyMatch(load -> load.subject() == subject)) {
      return;
    }
    Origin origin = stated.isEmpty() ? Origin.ESTIMATE : Origin.ANNOTATION;
    Pin guess = new Pin(span, new Annotation.Rate(Estimates.INTERRUPT_RATE), null);
    for (Pin pin : stated.isEmpty() ? List.of(guess) : stated) {
      Action call = outsideCall(subject, target);
      root(List.of(call), span);
      loads.add(Load.of(subject, pin, call, origin, interrupt));
    }
  }

  /** A call from outside the source tree. It stands on line 0, so that it claims no annotation. */
  static Action outsideCall(Subprogram callee, @Nullable Term target) {
    Span start = Span.at(callee.span().file(), callee.span().line(), callee.span().column());
    return new Action.Evaluate(
        Span.at(start.file(), 0, 0), ForeignCalls.withUnknownArguments(start, callee, target));
  }

  /** The unit of a subprogram, whose body will be indexed in its turn. */
  Unit unit(Subprogram subprogram) {
    return unit(subprogram, unit -> body(subprogram, unit));
  }

  /** Links {@code site} to all that creating an object of {@code type} does. */
  void creation(Site site, Type type) {
    if (type.isElementary()) {
      return;
    }
    for (Datum discriminant : type.components()) {
      Term value = type.constraintOn(discriminant);
      if (value != null) {
        defaultValue(site, discriminant, value);
      }
    }
    if (type.form() instanceof Form.Array) {
      type.ranges()
          .forEach(range -> List.of(range.low(), range.high()).forEach(t -> terms.scan(t, site)));
    }
    if (actorTypes.holdsActors(type)) {
      created.addAll(actorTypes.within(type));
      site.kept().establish();
    }
    terms.link(site, unit(type.base(), unit -> defaults(type.base(), unit)));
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
          && outlasts(loop, site.unit())) {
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

  /** Whether no estimate can stand for a loop: it never ends, or waits for a shared variable. */
  private static boolean outlasts(Action.Loop loop, Unit unit) {
    return unit.isThread
        && ((loop.condition() == null && !mayLeave(loop.children(), new HashSet<>()))
            || testsShared(loop, unit));
  }

  /**
   * Whether {@code body} can go anywhere but to its own end or to one of the labels {@code inside}.
   */
  private static boolean mayLeave(List<Action> body, Set<Label> inside) {
    for (Action action : body) {
      if (action instanceof Action.Loop nested) {
        inside.add(nested.exit());
      } else if (action instanceof Action.Labelled labelled) {
        inside.add(labelled.end());
      }
      if (action instanceof Action.Return
          || action instanceof Action.Raise
          || (action instanceof Action.Jump jump && !inside.contains(jump.to()))
          || mayLeave(action.children(), inside)) {
        return true;
      }
    }
    return false;
  }

  private static boolean testsShared(Action action, Unit unit) {
    return ((action instanceof Action.Loop || action instanceof Action.If)
            && action.terms().stream().anyMatch(term -> namesShared(term, unit)))
        || action.children().stream().anyMatch(child -> testsShared(child, unit));
  }

  private static boolean namesShared(Term term, Unit unit) {
    if (!(term instanceof Term.Named named)) {
      return term.parts().stream().anyMatch(part -> namesShared(part, unit));
    }
    Entity owner = named.datum().owner();
    return named.datum().role() == Datum.Role.VARIABLE
        && (owner == null || (owner instanceof Subprogram && owner != unit.entity));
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
    creation(site, datum.type());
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
    if (Shapes.isVariable(rename.object())
        && !Shapes.isRecord(Shapes.innermostElement(rename.object().type()))) {
      tracking.contentsOf(rename.object()).implies(alias);
    }
  }

  private Unit unit(Entity entity, Consumer<Unit> indexing) {
    Unit known = units.get(entity);
    if (known != null) {
      return known;
    }
    Unit unit = new Unit(entity, facts);
    units.put(entity, unit);
    facts.soon(() -> indexing.accept(unit));
    return unit;
  }

  private static Site top(Unit unit, Span span) {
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

  private void defaults(Type type, Unit unit) {
    Site site = top(unit, type.span());
    if (type.form() instanceof Form.Array array) {
      creation(site, array.component());
    }
    for (Datum component : type.components()) {
      if (component.initial() != null) {
        defaultValue(site, component, component.initial());
      }
      if (actorTypes.holdsActors(component.type())) {
        tracking.of(component).establish();
      }
      creation(site, component.type());
    }
    ConcurrentUnit concurrent = type.concurrent();
    if (concurrent == null) {
      return;
    }
    for (Term setting : concurrent.settings().values()) {
      terms.scan(setting, site);
      tracking.need(setting);
    }
    concurrent.operations().stream()
        .map(Subprogram::family)
        .filter(Objects::nonNull)
        .forEach(family -> tracking.need(family.range()));
    for (Subprogram operation : concurrent.operations()) {
      load(operation, new Term.Unknown(type, List.of()), concurrent.handlers().contains(operation));
    }
    if (concurrent.isTask()) {
      site.markBlocking();
      Code code = concurrent.body();
      root(code == null ? List.of() : code.actions(), type.span());
    } else {
      concurrent.operations().forEach(this::unit);
    }
  }

  private void defaultValue(Site site, Datum component, Term value) {
    terms.scan(value, site);
    tracking.of(component).then(() -> tracking.need(value));
  }
}
