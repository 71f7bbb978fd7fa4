package rendez.extractor.ada.lower;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rendez.extractor.ada.relevance.Shapes;
import rendez.extractor.ada.semantic.Datum;
import rendez.extractor.ada.semantic.Form;
import rendez.extractor.ada.semantic.Range;
import rendez.extractor.ada.semantic.Term;
import rendez.extractor.ada.semantic.Terms;
import rendez.extractor.ada.semantic.Type;
import rendez.extractor.problem.ExtractionProblem;
import rendez.extractor.simplify.Fold;
import rendez.extractor.source.InputLimits;
import rendez.extractor.source.TooManyInstances;
import rendez.extractor.timing.Annotation;
import rendez.extractor.timing.Estimates;
import rendez.solver.model.Expr;
import rendez.solver.model.Operator;
import rendez.solver.model.Origin;
import rendez.solver.model.Span;

/** Builds the {@link Storage} of an object: the parts of it that the model follows. */
final class Layouts {
  /** The elements of a larger array of plain data are not followed. */
  private static final long MOST_ELEMENTS = 1 << 16;

  /** No legal type nests this deep. */
  private static final int DEEPEST = 40;

  private final Extent extent;
  private final Span span;
  private final boolean shared;

  /**
   * @param span the declaration or allocator
   * @param shared whether other frames create instances too, which may differ in their
   *     discriminants
   */
  Layouts(Extent extent, Span span, boolean shared) {
    this.extent = extent;
    this.span = span;
    this.shared = shared;
  }

  private record Node(String name, Type type, long perExtent, Origin origin, int depth) {
    Node part(String partName, Type partType) {
      return new Node(partName, partType, perExtent, origin, depth + 1);
    }
  }

  Storage of(Cursor at, String name, Type declared, @Nullable Term initial) {
    Term value = initial;
    while (value instanceof Term.Conversion conversion) {
      value = conversion.operand();
    }
    boolean classWide =
        declared.isClassWide() && value != null && value.type().descendsFrom(declared);
    Type type = classWide ? requireNonNull(value).type() : declared;
    return build(at.aside(), new Node(name, type, 1, Origin.SOURCE, 0), value);
  }

  /** The number that {@code term} is wherever this frame evaluates it, or NaN. */
  static double constant(Cursor at, @Nullable Term term) {
    return term == null || term.type().isAccess()
        ? Double.NaN
        : Fold.valueOf(new Values(at.aside()).of(term).expr());
  }

  private Storage build(Cursor at, Node node, @Nullable Term initial) {
    Type type = node.type();
    Storage storage =
        at.draft().storage(node.name(), type, span, extent, node.perExtent(), node.origin());
    if (node.depth() > DEEPEST || Shapes.isText(type)) {
      return storage;
    }
    if (type.form() instanceof Form.Array array) {
      array(at, node, storage, array, initial);
    } else {
      fields(at, node, storage, initial);
    }
    if (extent instanceof Row declarer && declarer.descendsFrom(span, type)) {
      at.at(span)
          .report(
              ExtractionProblem.RECURSION_CUT,
              "Each task of "
                  + node.name()
                  + " declares more of its kind here, and only the first are modelled.");
    } else if (type.concurrent() != null) {
      Frame outer = at.frame().enclosing(type.origin().owner());
      Row row = new Row(at.draft().unique("actor ", node.name()), storage, outer, at.frame().row);
      row.host = at.draft().cell(row.name + "'Host", Type.UNIVERSAL_INTEGER, span, row);
      storage.row = row;
    }
    return storage;
  }

  private void fields(Cursor at, Node node, Storage storage, @Nullable Term initial) {
    Cursor inside = at.in(at.frame().withCurrentInstance(new Place(storage, Expr.ZERO)));
    for (Datum component : Initializers.discriminantsFirst(node.type())) {
      if (!at.relevance().isTracked(component)) {
        continue;
      }
      Term given =
          initial instanceof Term.RecordValue record ? record.components().get(component) : null;
      Storage field =
          build(
              inside,
              node.part(node.name() + "." + component.simpleName(), component.type()),
              null);
      storage.fields.put(component, field);
      if (component.role() == Datum.Role.DISCRIMINANT) {
        Term constraint = node.type().constraintOn(component);
        // An unconstrained object can be assigned other discriminants, unless it is limited.
        boolean limited = at.relevance().holdsActors(node.type()) && node.depth() == 0;
        Term term =
            constraint != null || !limited
                ? constraint
                : initial == null ? component.initial() : given;
        double value =
            shared && term != null ? at.draft().statics.of(term) : constant(inside, term);
        field.fixed = Double.isNaN(value) ? null : value;
      }
    }
  }

  private void array(
      Cursor at, Node node, Storage storage, Form.Array array, @Nullable Term initial) {
    boolean actors = at.relevance().holdsActors(node.type());
    List<Storage.Dimension> dimensions = new ArrayList<>();
    Origin origin = node.origin();
    double cells = (double) node.perExtent();
    for (int i = 0; i < array.indices().size(); i++) {
      Range range =
          i < node.type().ranges().size()
              ? node.type().ranges().get(i)
              : rangeOf(at, array, i, initial);
      double low = constant(at, range.low());
      // Only an illegal program has a bound that is not whole.
      double length = Math.floor(constant(at, range.high()) - low + 1);
      Annotation.Instances annotated =
          i == 0 && node.depth() == 0 && holdsOrDesignatesActors(at, array)
              ? at.draft().annotations.claim(Annotation.Instances.class, span)
              : null;
      if (annotated != null || (Double.isNaN(length) && holdsOrDesignatesActors(at, array))) {
        low = Double.isNaN(low) ? 1 : low;
        Integer seen =
            i == 0 ? Measured.instances(at.draft(), node.name(), array.component()) : null;
        length = annotated != null ? annotated.value() : seen != null ? seen : Estimates.INSTANCES;
        origin =
            annotated != null ? Origin.ANNOTATION : seen != null ? Origin.PROFILE : Origin.ESTIMATE;
        assume(at, range.high(), low + length - 1);
      }
      if (Double.isNaN(length)) {
        return;
      }
      if (actors && cells * length > at.draft().limits.instances()) {
        length = cut(at, node.name(), array.component(), cells);
      }
      cells *= Math.max(0, length);
      dimensions.add(new Storage.Dimension(low, (long) Math.max(0, length)));
    }
    storage.dimensions = dimensions;
    if (cells > 0 && (actors || cells <= MOST_ELEMENTS)) {
      storage.element =
          build(
              at,
              new Node(node.name(), array.component(), (long) cells, origin, node.depth() + 1),
              null);
    }
  }

  /**
   * The length that fits the limit. Fewer locks only meet more often, but fewer tasks would not.
   */
  private double cut(Cursor at, String name, Type element, double cells) {
    InputLimits limits = at.draft().limits;
    if (holdsTasks(element, 0)) {
      throw new TooManyInstances(span, name + " has too many tasks", limits);
    }
    at.at(span)
        .report(
            ExtractionProblem.MODEL_LIMIT,
            name
                + " has too many protected objects, and is cut short. "
                + InputLimits.past(limits.instances(), "instances", "--max-instances")
                + ".");
    return Math.floor(limits.instances() / cells);
  }

  private static boolean holdsTasks(Type type, int depth) {
    if (type.concurrent() != null || depth > DEEPEST) {
      return type.isTask();
    }
    return type.form() instanceof Form.Array array
        ? holdsTasks(array.component(), depth + 1)
        : Initializers.discriminantsFirst(type).stream()
            .anyMatch(part -> holdsTasks(part.type(), depth + 1));
  }

  private static boolean holdsOrDesignatesActors(Cursor at, Form.Array array) {
    Type element = array.component();
    return at.relevance()
        .holdsActors(element.form() instanceof Form.Access access ? access.designated() : element);
  }

  /** Makes the object that gives an assumed bound agree with it, for the loops that use it too. */
  private static void assume(Cursor at, Term bound, double value) {
    if (bound instanceof Term.Conversion conversion) {
      assume(at, conversion.operand(), value);
    } else if (bound instanceof Term.Operation sum
        && (sum.operator() == Operator.ADD || sum.operator() == Operator.SUBTRACT)) {
      double offset = constant(at, sum.right());
      assume(at, sum.left(), sum.operator() == Operator.ADD ? value - offset : value + offset);
    } else if (bound instanceof Term.Named named && !Double.isNaN(value)) {
      at.frame()
          .enclosing(named.datum().owner())
          .assume(named.datum(), new Binding(Value.of(Fold.number(value)), false));
    }
  }

  /** The index range that an unconstrained array takes from its initial value (RM 3.3.1(9)). */
  private static Range rangeOf(Cursor at, Form.Array array, int dimension, @Nullable Term initial) {
    if (initial == null) {
      return Range.UNKNOWN;
    }
    if (!(initial instanceof Term.ArrayValue aggregate)) {
      Type index = array.indices().get(dimension);
      return new Range(
          new Term.Bound(initial, dimension, false, index),
          new Term.Bound(initial, dimension, true, index));
    }
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    double next = constant(at, array.indices().get(dimension).range().low());
    for (Term.Run run : dimension == 0 ? aggregate.runs() : List.<Term.Run>of()) {
      low = Math.min(low, run.range() == null ? next : constant(at, run.range().low()));
      high = Math.max(high, run.range() == null ? next++ : constant(at, run.range().high()));
    }
    return Double.isFinite(high - low)
        ? new Range(Terms.integer(low), Terms.integer(high))
        : Range.UNKNOWN;
  }
}
