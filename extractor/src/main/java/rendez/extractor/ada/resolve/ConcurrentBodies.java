package rendez.extractor.ada.resolve;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rendez.extractor.ada.semantic.Code;
import rendez.extractor.ada.semantic.ConcurrentUnit;
import rendez.extractor.ada.semantic.Datum;
import rendez.extractor.ada.semantic.Entity;
import rendez.extractor.ada.semantic.Lazy;
import rendez.extractor.ada.semantic.Subprogram;
import rendez.extractor.ada.semantic.Term;
import rendez.extractor.ada.semantic.Type;
import rendez.extractor.ada.syntax.Body;
import rendez.extractor.ada.syntax.Declaration;
import rendez.extractor.ada.syntax.Identifier;
import rendez.extractor.ada.syntax.Profile;

/** Joins task, protected and entry bodies to their declarations (RM 9.1, 9.4, 9.5.2). */
final class ConcurrentBodies {
  private final Library library;
  private final Scope scope;

  ConcurrentBodies(Library library, Scope scope) {
    this.library = library;
    this.scope = scope;
  }

  void complete(Declaration.ConcurrentBody text) {
    Template.Completion proper =
        text.body() == null
            ? library.subunit(text.name(), text.span(), scope)
            : new Template.Completion(text, scope.frozen());
    if (proper == null || !(proper.declaration() instanceof Declaration.ConcurrentBody full)) {
      return;
    }
    for (Entity declared : scope.completable(text.name().key())) {
      if (declared instanceof Type type) {
        complete(type, full, proper.scope());
      } else if (declared instanceof Datum object) {
        complete(object.type(), full, proper.scope());
      }
    }
  }

  private void complete(Type type, Declaration.ConcurrentBody text, Scope around) {
    ConcurrentUnit unit = type.concurrent();
    Scope members = library.facts().of(type).members;
    Body body = text.body();
    if (unit == null || members == null || body == null) {
      return;
    }
    Scope inside = around.enter(members.region()).enter(new Region(type), type.name(), type);
    if (unit.isTask()) {
      unit.complete(new Lazy<>(() -> new Bodies(library).code(body, text.span(), inside, null)));
    } else {
      new Declarations(library, inside).declareAll(body.declarations());
    }
  }

  void complete(Declaration.EntryBody text) {
    Expressions expressions = new Expressions(library, scope, text.span());
    Subprogram entry =
        entry(
            scope.completable(text.name().key()),
            text.profile(),
            text.family() != null,
            expressions);
    if (entry != null) {
      Scope around = scope.frozen();
      entry.define(new Lazy<>(() -> definition(entry, text, around)));
    }
  }

  /** The entry, among entities of one name, that an entry body or accept statement is for. */
  static @Nullable Subprogram entry(
      List<Entity> named, Profile profile, boolean family, Expressions expressions) {
    List<Subprogram> entries = new ArrayList<>();
    for (Entity entity : named) {
      if (entity instanceof Subprogram entry
          && entry.isEntry()
          && (entry.family() != null) == family) {
        entries.add(entry);
      }
    }
    return entries.size() == 1
        ? entries.get(0)
        : Profiles.completedBy(new Profiles(expressions).subprogram("", profile), entries);
  }

  private Subprogram.Definition definition(
      Subprogram entry, Declaration.EntryBody text, Scope around) {
    Region index = new Region(null);
    Datum member = null;
    if (text.family() != null && entry.family() != null) {
      Identifier name = text.family().variable();
      member =
          new Datum(
              entry.name() + "." + name.text(),
              text.span(),
              Datum.Role.CONSTANT,
              entry.family(),
              entry);
      index.declare(name.key(), member);
    }
    Scope header = around.enter(index);
    Term condition = new Expressions(library, header, text.barrierSpan()).condition(text.barrier());
    Code code =
        new Bodies(library).code(text.body(), text.span(), Bodies.enter(entry, header), entry);
    return new Subprogram.Defined(
        code, new Subprogram.Barrier(text.barrierSpan(), condition, member));
  }
}
