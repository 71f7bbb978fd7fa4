package rendez.extractor.ada.resolve;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rendez.extractor.ada.semantic.Entity;
import rendez.extractor.ada.semantic.Lazy;
import rendez.extractor.ada.semantic.Subprogram;
import rendez.extractor.ada.syntax.Declaration;
import rendez.extractor.ada.syntax.Identifier;
import rendez.extractor.ada.syntax.Implementation;

/** Declares subprograms, and joins each body to the declaration that it completes (RM 6). */
final class Subprograms {
  private final Library library;
  private final Scope scope;

  Subprograms(Library library, Scope scope) {
    this.library = library;
    this.scope = scope;
  }

  void declareOrComplete(Declaration.Subprogram text) {
    if (text.implementation() instanceof Implementation.Absent) {
      declare(text);
      return;
    }
    Identifier name = Declarations.last(text.name());
    List<Subprogram> open = new ArrayList<>();
    for (Entity earlier : scope.completable(name.key())) {
      if (earlier instanceof Template template) {
        Template.Completion proper = proper(text);
        if (proper != null) {
          template.complete(proper.declaration(), proper.scope());
        }
        return;
      } else if (earlier instanceof Subprogram subprogram && !subprogram.isDefined()) {
        open.add(subprogram);
      }
    }
    Subprogram declared = open.isEmpty() ? null : Profiles.completedBy(profileOf(text), open);
    if (declared == null) {
      declare(text);
    } else {
      define(declared, text);
    }
  }

  Subprogram declare(Declaration.Subprogram text) {
    Subprogram subprogram = profileOf(text);
    library.subprograms().add(subprogram);
    Scope before = scope.frozen();
    scope.region().declare(Declarations.last(text.name()).key(), subprogram);
    new Primitives(library.facts(), scope).adopt(subprogram);
    boolean renaming = text.implementation() instanceof Implementation.Renames;
    new Subprograms(library, renaming ? before : scope).define(subprogram, text);
    return subprogram;
  }

  /** Gives {@code subprogram} the implementation in {@code text}, to be resolved on first use. */
  void define(Subprogram subprogram, Declaration.Subprogram text) {
    if (text.implementation() instanceof Implementation.Renames renames) {
      new Renamings(new Expressions(library, scope.frozen(), text.span()))
          .define(subprogram, renames.target());
      return;
    }
    Template.Completion proper = proper(text);
    if (proper != null
        && proper.declaration() instanceof Declaration.Subprogram body
        && !(body.implementation() instanceof Implementation.Absent)) {
      subprogram.define(
          new Lazy<>(
              () ->
                  new Subprogram.Defined(
                      new Bodies(library).of(subprogram, body, proper.scope()), null)));
    }
  }

  private Subprogram profileOf(Declaration.Subprogram text) {
    return new Profiles(new Expressions(library, scope, text.span()))
        .subprogram(scope.qualify(Declarations.last(text.name()).text()), text.profile());
  }

  private Template.@Nullable Completion proper(Declaration.Subprogram text) {
    if (text.implementation() instanceof Implementation.Separate) {
      return library.subunit(Declarations.last(text.name()), text.span(), scope);
    }
    // An expression function may name what its region declares later, as a completion may not.
    boolean expression = text.implementation() instanceof Implementation.Value;
    return new Template.Completion(text, expression ? scope : scope.frozen());
  }
}
