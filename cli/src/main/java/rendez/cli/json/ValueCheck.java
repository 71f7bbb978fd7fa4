package rendez.cli.json;

import java.lang.reflect.RecordComponent;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rendez.extractor.profile.Reading;
import rendez.solver.model.Background;
import rendez.solver.model.Distribution;
import rendez.solver.model.Expr;
import rendez.solver.model.Magnitude;
import rendez.solver.model.Policies;
import rendez.solver.model.Processor;
import rendez.solver.model.Step;
import rendez.solver.model.Variable;

/** Checks that a tree of records has every field that it needs, and numbers that can occur. */
final class ValueCheck {
  /** The only records whose numbers may be negative: control values. */
  private static final Set<Class<?>> SIGNED =
      Set.of(Expr.Literal.class, Expr.Assumed.class, Variable.class);

  private static final Set<String> SIGNED_FIELDS = Set.of("priority", "ceiling", "covariance");

  private final Deque<String> path = new ArrayDeque<>();

  private ValueCheck() {}

  static void check(Record root) throws Flaw {
    new ValueCheck().visit(root, false);
  }

  private void visit(@Nullable Object value, boolean signed) throws Flaw {
    if (value == null) {
      throw flaw("is missing");
    } else if (value instanceof Number number) {
      require(
          signed || (number.doubleValue() >= 0 && Double.isFinite(number.doubleValue())),
          "must be finite and not negative, but is " + number);
      require(
          signed
              ? !Double.isInfinite(number.doubleValue())
              : Magnitude.fitsProduct(number.doubleValue()),
          "is " + number + ", which is too large or too small to work with");
    } else if (value instanceof List<?> list) {
      for (int i = 0; i < list.size(); i++) {
        path.addLast("[" + i + "]");
        visit(list.get(i), signed);
        path.removeLast();
      }
    } else if (value instanceof Record record) {
      visitFields(record);
      checkRanges(record);
    }
  }

  private void visitFields(Record record) throws Flaw {
    for (RecordComponent field : RecordFields.of(record)) {
      Object value = RecordFields.read(record, field);
      if (value != null || !field.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
        path.addLast("." + field.getName());
        visit(value, SIGNED.contains(record.getClass()) || SIGNED_FIELDS.contains(field.getName()));
        path.removeLast();
      }
    }
  }

  private void checkRanges(Record record) throws Flaw {
    if (record instanceof Expr.Chance chance) {
      require(chance.probability() <= 1, "has a probability above 1");
    } else if (record instanceof Distribution.Uniform uniform) {
      require(uniform.low() <= uniform.high(), "has a low that is above its high");
    } else if (record instanceof Processor processor) {
      require(processor.cores() >= 1, "must have at least one core");
      require(Double.isFinite(processor.slowness()), "must have a speed above 0");
      require(
          processor.slice() == null || processor.slice() >= Processor.LEAST_SLICE,
          "must have a slice of 1 us or more");
    } else if (record instanceof Background load) {
      require(load.fault().isEmpty(), load.fault().orElse(""));
    } else if (record instanceof Policies.Slices slices) {
      require(
          slices.tick() >= 1e-4 && slices.slice() > 0,
          "must have a slice, and a tick of 0.1 ms or more");
    } else if (record instanceof Expr.Assumed assumed) {
      require(!Double.isNaN(assumed.value()), "must have a number as its value");
    } else if (record instanceof Reading.Timing timing) {
      require(Math.abs(timing.covariance()) <= Magnitude.MOST, "has a covariance out of range");
    } else if (record instanceof Variable variable) {
      require(variable.size() >= 0, "has a negative size");
      require(
          variable.table() == null || variable.table().size() == variable.size(),
          "must have one value in its table for each cell");
    } else if (record instanceof Step.Abortable abortable) {
      require(
          abortable.trigger() instanceof Step.Sleep || abortable.trigger() instanceof Step.Call,
          "must have a sleep or a call as its trigger");
    }
  }

  private void require(boolean condition, String problem) throws Flaw {
    if (!condition) {
      throw flaw(problem);
    }
  }

  private Flaw flaw(String problem) {
    return new Flaw(String.join("", path).substring(1) + " " + problem + ".");
  }
}
