package rendez.extractor.ada.facts;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import rendez.extractor.ada.semantic.Action;
import rendez.extractor.ada.semantic.Code;
import rendez.extractor.ada.semantic.Datum;
import rendez.extractor.ada.semantic.Form;
import rendez.extractor.ada.semantic.Partition;
import rendez.extractor.ada.semantic.StaticValues;
import rendez.extractor.ada.semantic.Subprogram;
import rendez.extractor.ada.semantic.Term;
import rendez.extractor.ada.semantic.Type;
import rendez.extractor.frontend.SourceFacts.Size;
import rendez.solver.model.Actor;
import rendez.solver.model.Span;

/** Finds the named numbers behind the guards or the barrier of one entry. */
final class Sizes {
  private final Actor server;
  private final Subprogram entry;
  private final Collection<Action> actions;
  private final StaticValues values = new StaticValues();
  private final Set<Object> visited = new HashSet<>();
  private final List<Size> found = new ArrayList<>();

  Sizes(Actor server, Subprogram entry, Collection<Action> actions) {
    this.server = server;
    this.entry = entry;
    this.actions = actions;
  }

  List<Size> find() {
    if (entry.definition() instanceof Subprogram.Defined body && body.barrier() != null) {
      follow(body.barrier().condition());
    }
    for (Action action : actions) {
      if (action instanceof Action.Select select) {
        select.choices().stream()
            .filter(
                choice -> choice.first() instanceof Action.Accept accept && accept.entry() == entry)
            .forEach(choice -> follow(choice.guard()));
      }
    }
    return found;
  }

  private void follow(Term term) {
    term.parts().forEach(this::follow);
    if (term instanceof Term.Named named) {
      follow(named.datum());
    } else if (term instanceof Term.Field field) {
      follow(field.component());
    } else if (term instanceof Term.Bound bound) {
      bound.array().type().ranges().forEach(range -> follow(range.high()));
    } else if (term instanceof Term.Call call && visited.add(call.callee())) {
      Code code = call.callee().code();
      Stream.ofNullable(code == null ? null : code.soleValue()).forEach(this::follow);
    }
  }

  private void follow(Datum datum) {
    if (!visited.add(datum)) {
      return;
    }
    if (datum.role() == Datum.Role.DISCRIMINANT) {
      discriminant(datum);
    } else if (datum.initial() != null) {
      int before = found.size();
      follow(datum.initial());
      // A variable that starts at 1 is a lock more often than a pool of one.
      boolean own =
          datum.role() == Datum.Role.CONSTANT
              || (datum.role() == Datum.Role.VARIABLE && values.of(datum.initial()) > 1);
      if (own && found.size() == before) {
        add(datum.name(), datum.type(), datum.initial(), datum.span());
      }
    }
  }

  /** Its value is in the declaration of the object, or of the array of them. */
  private void discriminant(Datum discriminant) {
    for (Action action : actions) {
      if (action instanceof Action.Declare declare
          && declare.datum().name().equals(server.name())) {
        Datum object = declare.datum();
        Type type =
            object.type().form() instanceof Form.Array array ? array.component() : object.type();
        Term value = type.constraintOn(discriminant);
        Term given = value == null ? discriminant.initial() : value;
        int before = found.size();
        Stream.ofNullable(given).forEach(this::follow);
        if (given != null && found.size() == before) {
          String name =
              type == object.type()
                  ? object.name() + "." + discriminant.simpleName()
                  : discriminant.name();
          add(name, discriminant.type(), given, object.span());
        }
      }
    }
  }

  private void add(String name, Type type, Term term, Span span) {
    double value = values.of(term);
    if (type.form() instanceof Form.Whole
        && value >= 1
        && value <= Short.MAX_VALUE
        && !Partition.isPredefined(span)) {
      found.add(new Size(name, (int) value, span));
    }
  }
}
