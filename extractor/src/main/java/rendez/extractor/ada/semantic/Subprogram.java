package rendez.extractor.ada.semantic;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.Span;

/** A procedure, function or entry. */
public final class Subprogram implements Entity {
  private final String name;
  private final Span span;
  private final @Nullable Entity owner;
  private final List<Subprogram> heirs = new ArrayList<>(0);
  private List<Datum> parameters = List.of();
  private @Nullable Datum result;
  private boolean entry;
  private @Nullable Type family;
  private @Nullable Type controlling;
  private @Nullable Lazy<Definition> definition;

  /** What a call does. */
  public sealed interface Definition {}

  /**
   * A body.
   *
   * @param barrier that of a protected entry
   */
  public record Defined(Code code, @Nullable Barrier barrier) implements Definition {}

  /**
   * The same as another call, as for a renaming or an inherited operation.
   *
   * @param call written in terms of this subprogram's parameters
   */
  public record Forwarded(Term.Call call) implements Definition {}

  /** An entry barrier; {@code member} is the index of an entry family. */
  public record Barrier(Span span, Term condition, @Nullable Datum member) {}

  public Subprogram(String name, Span span, @Nullable Entity owner) {
    this.name = name;
    this.span = span;
    this.owner = owner;
  }

  public void declareProfile(List<Datum> formals, @Nullable Type resultType) {
    parameters = formals;
    result = resultType == null ? null : new Datum(name, span, Datum.Role.RESULT, resultType, this);
  }

  public void declareEntry(@Nullable Type familyIndex) {
    entry = true;
    family = familyIndex;
  }

  /** Records that this is a primitive operation of {@code type} (RM 3.2.3). */
  public void belongTo(Type type) {
    controlling = type;
  }

  /** Records an operation that inherits or overrides this one. */
  public void addHeir(Subprogram heir) {
    heirs.add(heir);
  }

  public void define(Lazy<Definition> given) {
    definition = given;
  }

  @Override
  public String name() {
    return name;
  }

  public Span span() {
    return span;
  }

  /** The subprogram, task or protected type that declares it; null at library level. */
  public @Nullable Entity owner() {
    return owner;
  }

  public List<Datum> parameters() {
    return parameters;
  }

  public @Nullable Datum result() {
    return result;
  }

  public Type resultType() {
    return result == null ? Type.NONE : result.type();
  }

  public boolean isEntry() {
    return entry;
  }

  /** The index subtype of an entry family. */
  public @Nullable Type family() {
    return family;
  }

  /** The type whose primitive operation it is. */
  public @Nullable Type controlling() {
    return controlling;
  }

  public boolean isDefined() {
    return definition != null;
  }

  public @Nullable Definition definition() {
    return definition == null ? null : definition.get();
  }

  public @Nullable Code code() {
    return definition() instanceof Defined defined ? defined.code() : null;
  }

  /** This operation and all that a dispatching call on it may reach (RM 3.9.2). */
  public Set<Subprogram> lineage() {
    Set<Subprogram> lineage = new LinkedHashSet<>();
    Deque<Subprogram> open = new ArrayDeque<>(List.of(this));
    while (!open.isEmpty()) {
      Subprogram next = open.remove();
      if (lineage.add(next)) {
        open.addAll(next.heirs);
      }
    }
    return lineage;
  }

  @Override
  public String toString() {
    return name;
  }
}
