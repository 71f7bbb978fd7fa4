package rendez.cli.diff;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.Actor;
import rendez.solver.model.Program;
import rendez.solver.model.Span;
import rendez.solver.model.Step;
import rendez.solver.model.Steps;

/** Compares programs without regard to where their parts are written. */
final class Models {
  private static final Span NOWHERE = Span.at("", 1, 1);

  /** Each look-up by reflection builds these anew. */
  private static final ClassValue<RecordComponent[]> COMPONENTS =
      new ClassValue<>() {
        @Override
        protected RecordComponent[] computeValue(Class<?> type) {
          return type.getRecordComponents();
        }
      };

  private Models() {}

  /** Whether the two are sure to give the same figures. */
  static boolean same(Program one, Program other) {
    UnaryOperator<Object> unplaced = node -> node instanceof Span ? NOWHERE : node;
    return rewrite(one, unplaced).equals(rewrite(other, unplaced));
  }

  /**
   * The program with its actors declared and started in the order that {@code model} has. That
   * order only breaks ties, which Ada leaves open.
   */
  static Program orderedAs(Program model, Program program) {
    Map<String, Integer> declared = new HashMap<>();
    model.actors().forEach(actor -> declared.put(actor.name(), declared.size()));
    Map<String, Integer> started = new HashMap<>();
    Steps.forEach(
        model,
        step -> {
          if (step instanceof Step.Spawn spawn) {
            started.putIfAbsent(spawn.task(), started.size());
          }
        });
    return (Program)
        rewrite(
            program,
            node -> node instanceof List<?> list ? sortRuns(list, declared, started) : node);
  }

  private static List<Object> sortRuns(
      List<?> list, Map<String, Integer> declared, Map<String, Integer> started) {
    Function<Object, @Nullable Integer> rank =
        node ->
            node instanceof Actor actor
                ? declared.getOrDefault(actor.name(), Integer.MAX_VALUE)
                : node instanceof Step.Spawn spawn ? started.get(spawn.task()) : null;
    List<Object> sorted = new ArrayList<>(list);
    int from = 0;
    for (int i = 0; i <= sorted.size(); i++) {
      if (i == sorted.size() || rank.apply(sorted.get(i)) == null) {
        sorted.subList(from, i).sort(Comparator.comparing(one -> requireNonNull(rank.apply(one))));
        from = i + 1;
      }
    }
    return sorted;
  }

  /** Applies {@code change} to every record and list of a model, the innermost first. */
  private static Object rewrite(Object node, UnaryOperator<Object> change) {
    if (node instanceof List<?> list) {
      return change.apply(list.stream().map(item -> rewrite(item, change)).toList());
    } else if (!(node instanceof Record) || node instanceof Span) {
      return change.apply(node);
    }
    RecordComponent[] components = COMPONENTS.get(node.getClass());
    Class<?>[] types = new Class<?>[components.length];
    Object[] values = new Object[components.length];
    try {
      for (int i = 0; i < components.length; i++) {
        Object value = components[i].getAccessor().invoke(node);
        types[i] = components[i].getType();
        values[i] = value == null ? null : rewrite(value, change);
      }
      return change.apply(node.getClass().getConstructor(types).newInstance(values));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
