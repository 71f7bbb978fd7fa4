package rendez.extractor.ada.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import rendez.extractor.ada.relevance.Relevance;
import rendez.extractor.ada.relevance.Shapes;
import rendez.extractor.ada.semantic.Code;
import rendez.extractor.ada.semantic.Datum;
import rendez.extractor.ada.semantic.Form;
import rendez.extractor.ada.semantic.Term;
import rendez.extractor.ada.semantic.Type;
import rendez.extractor.simplify.Fold;
import rendez.extractor.timing.Annotation;
import rendez.solver.model.Expr;
import rendez.solver.model.Operator;
import rendez.solver.model.Span;
import rendez.solver.model.Step;

/** Lowers object declarations and allocators, and activates the tasks that they make (RM 9.2). */
final class Creations {
  private final Cursor at;

  Creations(Cursor at) {
    this.at = at;
  }

  void declare(Datum datum) {
    Frame frame = at.frame();
    Term initial = datum.initial();
    Relevance relevance = at.relevance();
    boolean wanted = relevance.isTracked(datum) || relevance.hasActiveDefaults(datum.type());
    if (!wanted || Shapes.isText(datum.type())) {
      Stream.ofNullable(initial).forEach(new Values(at)::effects);
      return;
    }
    if (initial != null && datum.type().isElementary()) {
      declareElementary(datum, initial);
      return;
    }
    Place object = place(datum);
    new Initializers(at).initialize(object, initial);
    frame.bind(datum, Binding.of(object));
    if (relevance.holdsActors(object.storage().type)) {
      at.flow().scope().unstarted().add(object);
    }
  }

  void rename(Datum alias, Term object) {
    if (!at.relevance().isTracked(alias)) {
      new Values(at).effects(object);
      return;
    }
    Binding binding = bindingOf(object, !object.type().isElementary() || Shapes.isVariable(object));
    at.frame()
        .bind(
            alias,
            new Binding(at.hold(alias, Creations.class, binding.value()), binding.indirect()));
  }

  /** The value of {@code term}, or its address. */
  Binding bindingOf(Term term, boolean indirect) {
    return new Binding(
        indirect ? new Locations(at).of(term).address() : new Values(at).of(term), indirect);
  }

  /** Starts the tasks of the objects declared so far whose names begin with {@code prefix}. */
  void activate(String prefix) {
    Flow.Scope scope = at.flow().scope();
    List<Place> declared = List.copyOf(scope.unstarted());
    for (Place object : declared) {
      if (prefix.isEmpty() || object.storage().name.startsWith(prefix + ".")) {
        scope.unstarted().remove(object);
        spawn(object, scope.master());
      }
    }
    if (prefix.isEmpty() && !at.relevance().loads().isEmpty()) {
      new OutsideLoads(at.draft(), at.frame().enclosing(null)).startLocal(at, declared);
    }
  }

  Value allocate(Term.Allocation allocation) {
    Storage storage = siteOf(allocation);
    HeapSite site = (HeapSite) storage.extent;
    at.draft().created(storage);
    Expr next = new Expr.Read(site.counter, Expr.ZERO);
    Place object = new Place(storage, at.hold(allocation, Creations.class, Value.of(next)).expr());
    Expr wrapped =
        Fold.binary(Operator.MODULO, Fold.plus(next, 1), new Expr.Read(site.capacity, Expr.ZERO));
    at.emit(new Step.Assign(at.span(), site.counter, Expr.ZERO, wrapped));
    new Initializers(at).initialize(object, allocation.initial());
    spawn(
        object,
        allocation.type().form() instanceof Form.Access access
            ? access.master()
            : Code.ENVIRONMENT);
    return object.address();
  }

  private void declareElementary(Datum datum, Term initial) {
    Value value = new Actions(at).annotatedTruth(datum.type(), new Values(at).of(initial));
    if (value.isStable()
        && !(value.expr() instanceof Expr.Unknown)
        && !at.relevance().isWritten(datum)) {
      at.frame().bind(datum, new Binding(value, false));
      return;
    }
    Place variable = place(datum);
    at.assign(variable, value);
    at.frame().bind(datum, Binding.of(variable));
  }

  private Place place(Datum datum) {
    Frame frame = at.frame();
    Storage storage =
        frame.keep(
            new Key(datum, Datum.class),
            Storage.class,
            () ->
                new Layouts(frame.row, at.located(datum.span()), false)
                    .of(at, datum.name(), datum.type(), datum.initial()));
    at.draft().created(storage);
    return new Place(storage, frame.row.self());
  }

  /** One site serves every frame that runs the allocator, unless they need different layouts. */
  private Storage siteOf(Term.Allocation allocation) {
    Type subject = allocation.subject();
    Draft draft = at.draft();
    boolean varying = Shapes.hasVaryingSize(subject) || subject.form() instanceof Form.Array;
    // Bounds that come from an initial value can be told apart only by the frame.
    boolean byFrame = varying && allocation.initial() != null;
    List<Object> key = new ArrayList<>();
    key.add(
        new Key(
            allocation,
            byFrame ? at.frame().lasting() : at.frame().enclosing(subject.origin().owner())));
    if (varying) {
      subject
          .ranges()
          .forEach(
              range ->
                  key.addAll(
                      List.of(
                          Layouts.constant(at, range.low()), Layouts.constant(at, range.high()))));
      subject
          .discriminants()
          .forEach(
              discriminant -> key.add(Layouts.constant(at, subject.constraintOn(discriminant))));
    }
    Storage known = draft.heap.get(key);
    if (known != null) {
      return known;
    }
    Span span = at.located(allocation.span());
    boolean counted =
        at.relevance().holdsActors(subject) && !(subject.form() instanceof Form.Array);
    Annotation.Instances annotated =
        counted ? draft.annotations.claim(Annotation.Instances.class, span) : null;
    String name = allocation.name();
    HeapSite site =
        new HeapSite(
            draft.unique("variable ", name + "'Next"),
            draft.unique("variable ", name + "'Capacity"),
            annotated == null ? null : annotated.value());
    Storage storage = new Layouts(site, span, !varying).of(at, name, subject, allocation.initial());
    draft.heap.put(key, storage);
    return storage;
  }

  private void spawn(Place object, String master) {
    object
        .storage()
        .forEach(
            part -> {
              if (part.row != null && part.row.isTask()) {
                at.draft().useMaster(master);
                Expr first = Fold.times(object.index(), (double) part.perExtent);
                at.emit(
                    new Step.Spawn(part.span, part.row.name, first, (int) part.perExtent, master));
              }
            });
  }
}
