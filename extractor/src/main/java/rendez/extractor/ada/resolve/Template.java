package rendez.extractor.ada.resolve;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rendez.extractor.ada.semantic.Entity;
import rendez.extractor.ada.syntax.Declaration;

/** A generic unit. Each instance resolves its text anew. */
final class Template implements Entity {
  private final String name;
  private final Declaration.Generic declaration;
  private final Scope scope;
  private final Map<String, Entity> children = new HashMap<>();
  private @Nullable Completion body;

  /** The generic's body, and the scope that it stands in. */
  record Completion(Declaration declaration, Scope scope) {}

  Template(String name, Declaration.Generic declaration, Scope scope) {
    this.name = name;
    this.declaration = declaration;
    this.scope = scope;
  }

  @Override
  public String name() {
    return name;
  }

  Declaration.Generic declaration() {
    return declaration;
  }

  Scope scope() {
    return scope;
  }

  Map<String, Entity> children() {
    return children;
  }

  @Nullable Completion body() {
    return body;
  }

  void complete(Declaration text, Scope around) {
    body = new Completion(text, around);
  }

  /** This child of a generic package, as a child of one of its instances (RM 10.1.1(19)). */
  Template within(Scope parentInstance) {
    Template rebound = new Template(name, declaration, scope.movedInto(parentInstance));
    if (body != null) {
      rebound.complete(body.declaration(), body.scope().movedInto(rebound.scope));
    }
    return rebound;
  }
}
