package rendez.extractor.ada.semantic;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.Span;

/** A type or subtype. A private or incomplete type is completed in place. */
public final class Type implements Entity {
  private static final Span NOWHERE = Span.at("", 0, 0);

  /** The type of an expression that was not understood. */
  public static final Type UNKNOWN = special("?", new Form.Foreign());

  /** The type of a procedure call. */
  public static final Type NONE = special("no value", new Form.Incomplete());

  public static final Type UNIVERSAL_INTEGER = special("universal_integer", new Form.Whole(null));
  public static final Type UNIVERSAL_REAL = special("universal_real", new Form.Real());

  /** The type of a condition that the resolver writes itself. */
  public static final Type TRUTH = special("Boolean", new Form.Enumeration(List.of(), false));

  private final String name;
  private final Span span;
  private final @Nullable Entity owner;
  private final @Nullable Type subtypeOf;
  private final boolean classWide;
  private final List<Type> interfaces = new ArrayList<>(0);
  private @Nullable Form form;
  private @Nullable Type parent;
  private List<Datum> discriminants = List.of();
  private Constraint constraint = Constraint.NONE;
  private @Nullable Datum self;

  /**
   * What a subtype adds to its type.
   *
   * @param ranges the range of a scalar, or one for each index of an array
   */
  public record Constraint(List<Range> ranges, Map<Datum, Term> discriminants) {
    public static final Constraint NONE = new Constraint(List.of(), Map.of());

    public static Constraint of(List<Range> ranges) {
      return new Constraint(ranges, Map.of());
    }
  }

  /** A new type, incomplete until it is defined. */
  public Type(String name, Span span, @Nullable Entity owner) {
    this(name, span, owner, null, false);
  }

  private Type(
      String name, Span span, @Nullable Entity owner, @Nullable Type subtypeOf, boolean classWide) {
    this.name = name;
    this.span = span;
    this.owner = owner;
    this.subtypeOf = subtypeOf;
    this.classWide = classWide;
  }

  /** A type that no declaration in the source tree gives. */
  public static Type special(String name, Form form) {
    Type type = new Type(name, NOWHERE, null);
    type.form = form;
    return type;
  }

  public Type constrained(Constraint added) {
    Type subtype = new Type(name, span, owner, this, classWide);
    subtype.constraint = added;
    return subtype;
  }

  public Type classWide() {
    return new Type(name, span, owner, this, true);
  }

  public void define(Form definition, Constraint firstSubtype) {
    form = definition;
    constraint = firstSubtype;
  }

  /** Makes this type derive from {@code ancestor}, unless that would close a circle. */
  public void deriveFrom(Type ancestor) {
    if (!ancestor.descendsFrom(this)) {
      parent = ancestor;
    }
  }

  public void implement(Type progenitor) {
    if (!progenitor.descendsFrom(this)) {
      interfaces.add(progenitor);
    }
  }

  public void declareDiscriminants(List<Datum> declared) {
    discriminants = declared;
  }

  @Override
  public String name() {
    return name;
  }

  public Span span() {
    return span;
  }

  /** The subprogram or task that declares it; null at library level. */
  public @Nullable Entity owner() {
    return owner;
  }

  /** The type itself, without constraints; for a class-wide type, its root. */
  public Type base() {
    return subtypeOf == null ? this : subtypeOf.base();
  }

  public boolean isClassWide() {
    return classWide;
  }

  public @Nullable Type parent() {
    return base().parent;
  }

  /** The parent and the interfaces. */
  public List<Type> progenitors() {
    Type base = base();
    return base.parent == null
        ? base.interfaces
        : Stream.concat(Stream.of(base.parent), base.interfaces.stream()).toList();
  }

  public boolean descendsFrom(Type ancestor) {
    return base() == ancestor.base()
        || progenitors().stream().anyMatch(type -> type.descendsFrom(ancestor));
  }

  /** The type that gives this one its form: itself, unless it is derived without extension. */
  public Type origin() {
    Type base = base();
    return base.form == null && base.parent != null ? base.parent.origin() : base;
  }

  public Form form() {
    Form defined = origin().form;
    return defined == null ? new Form.Incomplete() : defined;
  }

  public @Nullable ConcurrentUnit concurrent() {
    return form() instanceof Form.Concurrent concurrent ? concurrent.unit() : null;
  }

  public boolean isTask() {
    ConcurrentUnit unit = concurrent();
    return unit != null && unit.isTask();
  }

  /** Whether a value of the type is one number in the model. */
  public boolean isElementary() {
    Form shape = form();
    return isDiscrete()
        || shape instanceof Form.Real
        || shape instanceof Form.Access
        || shape instanceof Form.SubprogramAccess;
  }

  public boolean isDiscrete() {
    return form() instanceof Form.Whole || form() instanceof Form.Enumeration;
  }

  public boolean isAccess() {
    return form() instanceof Form.Access || form() instanceof Form.SubprogramAccess;
  }

  public boolean isBoolean() {
    return this == TRUTH || origin().name.equals("Standard.Boolean");
  }

  /** The discriminants that a constraint on this type names. */
  public List<Datum> discriminants() {
    Type base = base();
    return base.discriminants.isEmpty() && base.parent != null
        ? base.parent.discriminants()
        : base.discriminants;
  }

  /** The discriminants and components that this type adds to those of its parent. */
  public List<Datum> ownComponents() {
    Type base = base();
    List<Datum> own = new ArrayList<>(base.discriminants);
    if (base.form instanceof Form.Composite composite) {
      own.addAll(composite.components());
    } else if (base.form instanceof Form.Concurrent concurrent) {
      own.addAll(concurrent.unit().components());
    }
    return own;
  }

  /** Every discriminant and component, inherited ones first. */
  public List<Datum> components() {
    Type ancestor = parent();
    List<Datum> all = ancestor == null ? new ArrayList<>() : ancestor.components();
    all.addAll(ownComponents());
    return all;
  }

  /** The range of a scalar subtype, or the index ranges of a constrained array subtype. */
  public List<Range> ranges() {
    if (!constraint.ranges().isEmpty()) {
      return constraint.ranges();
    }
    Type wider = subtypeOf != null ? subtypeOf : parent;
    return wider == null ? List.of() : wider.ranges();
  }

  public Range range() {
    return ranges().isEmpty() ? Range.UNKNOWN : ranges().get(0);
  }

  /** What the subtype or a parent constrains a discriminant to. */
  public @Nullable Term constraintOn(Datum discriminant) {
    Term value = constraint.discriminants().get(discriminant);
    Type wider = subtypeOf != null ? subtypeOf : parent;
    return value != null || wider == null ? value : wider.constraintOn(discriminant);
  }

  /** The current instance, as the type's own declaration and body see it (RM 8.6). */
  public Datum self() {
    Type base = base();
    if (base.self == null) {
      base.self = new Datum(name, span, Datum.Role.ALIAS, base, base);
    }
    return base.self;
  }

  @Override
  public String toString() {
    return name;
  }
}
