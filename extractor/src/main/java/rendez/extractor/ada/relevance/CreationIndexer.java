package rendez.extractor.ada.relevance;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import rendez.extractor.ada.semantic.Code;
import rendez.extractor.ada.semantic.ConcurrentUnit;
import rendez.extractor.ada.semantic.Datum;
import rendez.extractor.ada.semantic.Form;
import rendez.extractor.ada.semantic.Subprogram;
import rendez.extractor.ada.semantic.Term;
import rendez.extractor.ada.semantic.Type;

/** Indexes what creating an object does: its defaults, and the tasks and operations in it. */
final class CreationIndexer {
  private final Indexer indexer;
  private final Tracking tracking;
  private final ActorTypes actorTypes;
  private final Set<Type> created = new HashSet<>();

  CreationIndexer(Indexer indexer, Tracking tracking, ActorTypes actorTypes) {
    this.indexer = indexer;
    this.tracking = tracking;
    this.actorTypes = actorTypes;
  }

  /** The types with actors that some reachable declaration or allocator creates. */
  Set<Type> created() {
    return created;
  }

  /** Links {@code site} to all that creating an object of {@code type} does. */
  void index(Site site, Type type) {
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
          .forEach(
              range ->
                  List.of(range.low(), range.high()).forEach(t -> indexer.terms().scan(t, site)));
    }
    if (actorTypes.holdsActors(type)) {
      created.addAll(actorTypes.within(type));
      site.kept().establish();
    }
    indexer.terms().link(site, indexer.unit(type.base(), unit -> defaults(type.base(), unit)));
  }

  private void defaults(Type type, Unit unit) {
    Site site = Indexer.top(unit, type.span());
    if (type.form() instanceof Form.Array array) {
      index(site, array.component());
    }
    for (Datum component : type.components()) {
      if (component.initial() != null) {
        defaultValue(site, component, component.initial());
      }
      if (actorTypes.holdsActors(component.type())) {
        tracking.of(component).establish();
      }
      index(site, component.type());
    }
    ConcurrentUnit concurrent = type.concurrent();
    if (concurrent == null) {
      return;
    }
    for (Term setting : concurrent.settings().values()) {
      indexer.terms().scan(setting, site);
      tracking.need(setting);
    }
    concurrent.operations().stream()
        .map(Subprogram::family)
        .filter(Objects::nonNull)
        .forEach(family -> tracking.need(family.range()));
    for (Subprogram operation : concurrent.operations()) {
      indexer
          .loads()
          .index(
              operation,
              new Term.Unknown(type, List.of()),
              concurrent.handlers().contains(operation));
    }
    if (concurrent.isTask()) {
      site.markBlocking();
      Code code = concurrent.body();
      indexer.root(code == null ? List.of() : code.actions(), type.span());
    } else {
      concurrent.operations().forEach(indexer::unit);
    }
  }

  private void defaultValue(Site site, Datum component, Term value) {
    indexer.terms().scan(value, site);
    tracking.of(component).then(() -> tracking.need(value));
  }
}
