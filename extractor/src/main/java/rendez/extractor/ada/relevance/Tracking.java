package rendez.extractor.ada.relevance;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rendez.extractor.ada.semantic.Datum;
import rendez.extractor.ada.semantic.Form;
import rendez.extractor.ada.semantic.Range;
import rendez.extractor.ada.semantic.Term;
import rendez.extractor.ada.semantic.Type;

/**
 * Which objects and components the model follows. A component is followed in every object that has
 * it, and an array as a whole.
 */
final class Tracking {
  private final Facts facts;
  private final Map<Datum, Facts.Fact> tracked = new HashMap<>();
  private final Map<Type, Facts.Fact> designated = new HashMap<>();
  private final Map<Type, Facts.Fact> anyComponent = new HashMap<>();
  private final IdentityHashMap<Term, Facts.Fact> results = new IdentityHashMap<>();
  private final Map<Datum, Integer> writes = new HashMap<>();
  private final Map<Datum, Term> aliases = new HashMap<>();
  private int count;

  Tracking(Facts facts) {
    this.facts = facts;
  }

  int count() {
    return count;
  }

  boolean isTracked(Datum datum) {
    Facts.Fact fact = tracked.get(datum);
    return fact != null && fact.holds();
  }

  boolean isWritten(Datum datum) {
    return writes.containsKey(datum);
  }

  Facts.Fact of(Datum datum) {
    Facts.Fact fact = tracked.get(datum);
    if (fact == null) {
      fact = facts.fact();
      tracked.put(datum, fact);
      if (datum.type().form() instanceof Form.Array) {
        fact.then(() -> needBounds(datum.type()));
      }
    }
    return fact;
  }

  /** That the value of a function call is needed. */
  Facts.Fact resultOf(Term call) {
    return results.computeIfAbsent(call, unused -> facts.fact());
  }

  /** That a write to {@code object} changes something that the model follows. */
  Facts.Fact contentsOf(Term object) {
    Type element = Shapes.innermostElement(object.type());
    if (Shapes.isRecord(element)) {
      return anyComponent.computeIfAbsent(
          element.base(),
          record -> {
            Facts.Fact any = facts.fact();
            record.components().forEach(component -> of(component).implies(any));
            return any;
          });
    }
    if (object instanceof Term.Named named) {
      return of(named.datum());
    } else if (object instanceof Term.Field field) {
      return of(field.component());
    } else if (object instanceof Term.Dereference) {
      return designated(object.type());
    }
    Term whole = Shapes.prefixOf(object);
    return whole == null ? facts.fact() : contentsOf(whole);
  }

  /** That objects of this type are read through access values. */
  Facts.Fact designated(Type type) {
    return designated.computeIfAbsent(type.base(), unused -> facts.fact());
  }

  void recordAlias(Datum alias, Term object) {
    aliases.put(alias, object);
  }

  /** Notes that {@code object} may change, and gives the declared object that it is part of. */
  @Nullable Datum recordWrite(Term object) {
    if (object instanceof Term.Field field) {
      writes.merge(field.component(), 1, Integer::sum);
    }
    if (object instanceof Term.Named named) {
      writes.merge(named.datum(), 1, Integer::sum);
      Term renamed = aliases.get(named.datum());
      return renamed == null ? named.datum() : recordWrite(renamed);
    }
    Term whole = Shapes.prefixOf(object);
    return whole == null ? null : recordWrite(whole);
  }

  /** Follows whatever it takes to know the value of {@code term}, or where it is. */
  void need(@Nullable Term term) {
    if (term == null
        || term instanceof Term.Unknown
        || term instanceof Term.Foreign
        || Shapes.isText(term.type())) {
      return;
    }
    if (term instanceof Term.Named named) {
      track(named.datum());
    } else if (term instanceof Term.Field field) {
      track(field.component());
      need(field.prefix());
    } else if (term instanceof Term.Call || term instanceof Term.IndirectCall) {
      resultOf(term).establish();
    } else if (term instanceof Term.Bound bound) {
      needBounds(bound.array().type());
      if (!Shapes.hasOwnBounds(bound.array().type())) {
        need(bound.array());
      }
    } else if (term instanceof Term.RecordValue record) {
      need(record.base());
      record.components().forEach((component, value) -> of(component).then(() -> need(value)));
    } else {
      needParts(term);
    }
  }

  void need(Range range) {
    need(range.low());
    need(range.high());
  }

  private void needParts(Term term) {
    if (term instanceof Term.Dereference) {
      designated(term.type()).establish();
    } else if (term instanceof Term.AccessToSubprogram access) {
      need(access.call().target());
    } else if (term instanceof Term.Allocation allocation) {
      needBounds(allocation.subject());
    } else if (term instanceof Term.ArrayValue array) {
      array.runs().stream().map(Term.Run::range).filter(Objects::nonNull).forEach(this::need);
    }
    term.parts().forEach(this::need);
  }

  private void needBounds(Type type) {
    for (Type next = type; next.form() instanceof Form.Array array; next = array.component()) {
      // Later, since the bounds of a component may name the record that it is part of.
      next.ranges().forEach(range -> facts.soon(() -> need(range)));
    }
  }

  private void track(Datum datum) {
    // A branch on the results of a numerical computation is not worth redoing the computation.
    boolean numerical =
        Shapes.isFloating(Shapes.innermostElement(datum.type()))
            && writes.getOrDefault(datum, 0) > 1;
    if (!datum.isExternal() && !(numerical && facts.isPastUrgent())) {
      count += isTracked(datum) ? 0 : 1;
      of(datum).establish();
    }
  }
}
