package rendez.extractor.ada.resolve;

import java.util.List;
import rendez.extractor.ada.semantic.Action;
import rendez.extractor.ada.semantic.Entity;
import rendez.extractor.ada.semantic.Lazy;
import rendez.extractor.ada.syntax.Body;
import rendez.extractor.ada.syntax.Declaration;
import rendez.extractor.ada.syntax.Identifier;

/** Resolves package specifications and bodies (RM 7). */
final class Packages {
  private final Library library;

  Packages(Library library) {
    this.library = library;
  }

  List<Action> specification(Namespace namespace, Declaration.PackageSpec text, Scope around) {
    Scope inside = around.enter(namespace.region(), namespace.name(), around.home().owner());
    namespace.open(inside);
    Declarations declarations = new Declarations(library, inside);
    List<Action> actions = declarations.declareAll(text.visible());
    namespace.endVisiblePart();
    actions.addAll(declarations.declareAll(text.hidden()));
    return actions;
  }

  /** A body or stub that stands in a declarative part. */
  List<Action> body(Declaration.PackageBody text, Scope around) {
    Identifier name = Declarations.last(text.name());
    Template.Completion proper =
        text.body() == null
            ? library.subunit(name, text.span(), around)
            : new Template.Completion(text, around.frozen());
    if (proper == null || !(proper.declaration() instanceof Declaration.PackageBody body)) {
      return List.of();
    }
    for (Entity declared : around.completable(name.key())) {
      if (declared instanceof Template template) {
        template.complete(body, proper.scope());
      } else if (declared instanceof Namespace namespace) {
        Scope specification = proper.scope().enter(namespace.region());
        return body(namespace, body, specification);
      }
    }
    return List.of();
  }

  /** The body of {@code namespace}, in a scope that already sees its specification. */
  List<Action> body(Namespace namespace, Declaration.PackageBody text, Scope specification) {
    Body body = text.body();
    if (body == null) {
      return List.of();
    }
    Scope inside =
        specification.enter(new Region(namespace), namespace.name(), specification.home().owner());
    List<Action> actions = new Declarations(library, inside).declareAll(body.declarations());
    actions.add(new Action.Activate(text.span(), namespace.name()));
    if (!body.statements().isEmpty()) {
      Body statements = new Body(List.of(), body.statements(), body.handlers());
      Scope end = inside.frozen();
      actions.add(
          new Action.Elaborate(
              text.span(),
              new Lazy<>(
                  () ->
                      List.of(
                          new Action.Block(
                              new Bodies(library)
                                  .code(
                                      statements,
                                      text.span(),
                                      end.enter(new Region(null)),
                                      null))))));
    }
    return actions;
  }
}
