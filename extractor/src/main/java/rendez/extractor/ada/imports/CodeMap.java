package rendez.extractor.ada.imports;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rendez.extractor.ada.relevance.Relevance;
import rendez.extractor.ada.semantic.Action;
import rendez.extractor.ada.semantic.Calls;
import rendez.extractor.ada.semantic.Code;
import rendez.extractor.ada.semantic.ConcurrentUnit;
import rendez.extractor.ada.semantic.Datum;
import rendez.extractor.ada.semantic.Entity;
import rendez.extractor.ada.semantic.Form;
import rendez.extractor.ada.semantic.Partition;
import rendez.extractor.ada.semantic.Range;
import rendez.extractor.ada.semantic.StaticValues;
import rendez.extractor.ada.semantic.Subprogram;
import rendez.extractor.ada.semantic.Term;
import rendez.extractor.ada.semantic.Type;

/** The bodies that a program reaches, their statements, and the calls between them. */
final class CodeMap {
  private final Relevance relevance;
  private final StaticValues statics = new StaticValues();
  private final List<Body> bodies = new ArrayList<>();
  private final Map<Entity, Body> byEntity = new HashMap<>();
  private final IdentityHashMap<Action, Node> nodes = new IdentityHashMap<>();
  private final Map<Body, Code> codes = new HashMap<>();
  private final Map<String, Set<Body>> threads = new HashMap<>();
  private final Body environment;

  CodeMap(Partition partition, Relevance relevance) {
    this.relevance = relevance;
    environment = add(new Body(Body.Kind.ENVIRONMENT, "elaboration", partition.span(), null), null);
    Relevance.Roots roots = relevance.roots();
    Stream.of(roots.start(), roots.assumed(), roots.offered())
        .forEach(actions -> scan(actions, environment, null));
    relevance.loads().forEach(load -> bodyOf(load.subject()).escapes = true);
    // The list grows as calls are found.
    for (int i = 1; i < bodies.size(); i++) {
      Code code = codes.get(bodies.get(i));
      if (code != null) {
        scan(code.actions(), bodies.get(i), null);
      }
    }
    bodies.stream().filter(body -> body.tasking).toList().forEach(this::openCallers);
  }

  List<Body> bodies() {
    return bodies;
  }

  Body environment() {
    return environment;
  }

  @Nullable Code code(Body body) {
    return codes.get(body);
  }

  Node node(Action action) {
    return requireNonNull(nodes.get(action));
  }

  /** The task bodies of each declared object, by its simple name in lower case. */
  Map<String, Set<Body>> threads() {
    return threads;
  }

  private Body add(Body body, @Nullable Code code) {
    bodies.add(body);
    if (code != null) {
      codes.put(body, code);
    }
    return body;
  }

  private Body bodyOf(Subprogram subprogram) {
    Body body = byEntity.get(subprogram);
    if (body == null) {
      Code code = subprogram.code();
      body =
          new Body(
              subprogram.isEntry() && code == null ? Body.Kind.ENTRY : Body.Kind.SUBPROGRAM,
              subprogram.name(),
              code == null ? subprogram.span() : code.span(),
              subprogram);
      byEntity.put(subprogram, add(body, code));
    }
    return body;
  }

  private void scan(List<? extends Action> actions, Body body, @Nullable Node parent) {
    for (Action action : actions) {
      Node node = new Node(action, body, parent);
      nodes.put(action, node);
      body.nodes.add(node);
      if (relevance.blocks(action)) {
        open(node);
      }
      List<Term> terms = action.terms();
      for (int i = 0; i < terms.size(); i++) {
        boolean once =
            action instanceof Action.Loop loop
                ? loop.counter() != null
                : i == 0 || !(action instanceof Action.If);
        scan(terms.get(i), node, once ? 1 : Double.NaN);
      }
      if (action instanceof Action.Declare declare) {
        create(declare.datum().type(), node, 1, new HashSet<>());
      } else if (action instanceof Action.Loop loop && loop.counter() != null) {
        node.staticRounds = length(loop.counter().range());
      }
      if (action instanceof Action.Accept accept) {
        Body inside = new Body(Body.Kind.ACCEPT, accept.entry().name(), accept.span(), null);
        inside.statement = node;
        node.accepted = add(inside, accept.code());
        bodyOf(accept.entry()).accepts.add(inside);
      } else {
        scan(action.children(), body, node);
      }
    }
  }

  private void scan(Term term, Node node, double each) {
    node.size++;
    boolean lazy =
        term instanceof Term.ShortCircuit
            || term instanceof Term.Conditional
            || term instanceof Term.ArrayValue;
    List<Term> parts = term.parts();
    for (int i = 0; i < parts.size(); i++) {
      scan(
          parts.get(i),
          node,
          lazy && (i > 0 || term instanceof Term.ArrayValue) ? Double.NaN : each);
    }
    if (term instanceof Term.Call call) {
      List<Term.Call> candidates = Calls.candidates(call);
      candidates.forEach(one -> call(one, node, candidates.size() == 1 ? each : Double.NaN));
    } else if (term instanceof Term.IndirectCall indirect) {
      relevance.callbacksLike(indirect.call().callee()).stream()
          .flatMap(access -> Calls.candidates(access.call()).stream())
          .forEach(one -> call(one, node, Double.NaN));
    } else if (term instanceof Term.AccessToSubprogram access) {
      Calls.candidates(access.call()).forEach(one -> bodyOf(one.callee()).escapes = true);
    } else if (term instanceof Term.Foreign foreign) {
      node.foreign.add(foreign.key());
    } else if (term instanceof Term.Allocation allocation && !(each < 0)) {
      create(allocation.subject(), node, each, new HashSet<>());
    } else if (term instanceof Term.Sequence sequence) {
      sequence.actions().forEach(action -> scanInside(action, node));
    }
  }

  private void scanInside(Action action, Node node) {
    action.terms().forEach(term -> scan(term, node, Double.NaN));
    action.children().forEach(child -> scanInside(child, node));
  }

  private void call(Term.Call call, Node node, double each) {
    Body callee = bodyOf(call.callee());
    callee.tasking |=
        !callee.isPredefined() && (Calls.targetOf(call) != null || relevance.blocks(call.callee()));
    link(node, callee, each);
  }

  /** Links a declaration or allocator to the tasks that it makes, and to its default values. */
  private void create(Type type, Node node, double each, Set<Type> around) {
    if (!around.add(type.base())) {
      return;
    }
    ConcurrentUnit unit = type.concurrent();
    Code code = unit == null ? null : unit.body();
    if (code != null) {
      Body task =
          byEntity.computeIfAbsent(
              type.origin(),
              unused ->
                  add(new Body(Body.Kind.TASK, type.origin().name(), code.span(), null), code));
      link(node, task, each);
      if (node.action instanceof Action.Declare declare) {
        String object = declare.datum().simpleName().toLowerCase(Locale.ROOT);
        threads.computeIfAbsent(object, unused -> new LinkedHashSet<>()).add(task);
      }
    } else if (type.form() instanceof Form.Array array) {
      double length =
          type.ranges().stream().map(this::length).reduce((a, b) -> a * b).orElse(Double.NaN);
      create(array.component(), node, each * length, around);
    }
    for (Datum component : type.components()) {
      if (component.initial() != null) {
        // A negative count keeps an allocator in a default from being followed without end.
        scan(component.initial(), node, -1);
      }
      create(component.type(), node, each, around);
    }
    around.remove(type.base());
  }

  private void link(Node node, Body callee, double each) {
    // The models of the predefined units do not call as often as the real ones.
    boolean fixed = each >= 0 && !node.body.isPredefined();
    Site site = new Site(node, callee, fixed ? each : Double.NaN, new Count());
    node.sites.add(site);
    callee.callers.add(site);
  }

  /** What calls a body with times of its own cannot have one time for all that it does. */
  private void openCallers(Body callee) {
    for (Site site : callee.callers) {
      Body caller = site.node().body;
      open(site.node());
      if (!caller.tasking && !caller.isPredefined()) {
        caller.tasking = true;
        openCallers(caller);
      }
    }
  }

  private static void open(@Nullable Node node) {
    for (Node outer = node; outer != null; outer = outer.parent) {
      outer.open = true;
    }
  }

  private double length(Range range) {
    return Math.max(0, statics.of(range.high()) - statics.of(range.low()) + 1);
  }
}
