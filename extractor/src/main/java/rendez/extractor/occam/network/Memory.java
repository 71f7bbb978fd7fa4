package rendez.extractor.occam.network;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import rendez.extractor.simplify.Fold;
import rendez.solver.model.Expr;
import rendez.solver.model.Variable;

/** The variables of the program that is being made, and the tables of constants among them. */
public final class Memory {
  private final Map<String, Variable> variables = new LinkedHashMap<>();
  private final Map<String, Integer> namesakes = new HashMap<>();
  private final Map<String, double[]> tables = new HashMap<>();
  private final Map<List<Double>, String> tableNames = new HashMap<>();
  private final Set<String> counters = new HashSet<>();

  /** A new variable whose cells are unknown at first. */
  public String declare(String name, int size) {
    return declare(name, size, null);
  }

  String declare(String name, int size, @Nullable Double initial) {
    String unique = unique(name);
    variables.put(unique, new Variable(unique, size, initial));
    return unique;
  }

  /** A new variable whose cells start with these values. */
  String declare(String name, List<Double> initial) {
    String unique = unique(name);
    variables.put(unique, Variable.of(unique, initial));
    return unique;
  }

  /** A variable that only counts the rounds of a replicator, or the processes forked so far. */
  public String counter(String name, int size) {
    String counter = declare(name, size, 0.0);
    counters.add(counter);
    return counter;
  }

  boolean isCounter(String variable) {
    return counters.contains(variable);
  }

  /** The variable that always holds these values. */
  public String table(double[] values) {
    return tableNames.computeIfAbsent(
        Arrays.stream(values).boxed().toList(),
        cells -> {
          String name = declare("table", cells);
          tables.put(name, values);
          return name;
        });
  }

  public boolean isTable(String variable) {
    return tables.containsKey(variable);
  }

  /** A cell of a table, and NaN for any other variable. */
  double constant(String variable, double index) {
    double[] table = tables.get(variable);
    return table != null && index >= 0 && index < table.length ? table[(int) index] : Double.NaN;
  }

  /** The simplest expression that has these values, for these values of {@code key}. */
  public Expr function(Expr key, NavigableMap<Integer, Double> values) {
    if (values.isEmpty() || values.values().stream().anyMatch(value -> value.isNaN())) {
      return Expr.UNKNOWN;
    }
    int low = values.firstKey();
    int high = values.lastKey();
    double first = values.firstEntry().getValue();
    double slope = high == low ? 0 : (values.lastEntry().getValue() - first) / (high - low);
    if (slope == Math.rint(slope)
        && values.entrySet().stream()
            .allMatch(point -> point.getValue() == first + slope * (point.getKey() - low))) {
      return slope == 0
          ? Fold.number(first)
          : Fold.plus(Fold.times(key, slope), first - slope * low);
    }
    double[] cells = new double[high - low + 1];
    values.forEach((at, value) -> cells[at - low] = value);
    return new Expr.Read(table(cells), Fold.plus(key, -low));
  }

  /** Whether the value depends on nothing but the instance. */
  public boolean isStatic(Expr expr) {
    return dependsOnlyOn(expr, variable -> false);
  }

  /** Whether it depends only on the instance and on replicators of constant length. */
  public boolean isSettled(Expr expr) {
    return dependsOnlyOn(expr, this::isCounter);
  }

  /** Whether the value depends on nothing but the instance and these variables. */
  private boolean dependsOnlyOn(Expr expr, Predicate<String> allowed) {
    if (expr instanceof Expr.Fallback fallback) {
      return dependsOnlyOn(fallback.value(), allowed);
    } else if (expr instanceof Expr.Read read) {
      return allowed.test(read.variable())
          || (isTable(read.variable()) && dependsOnlyOn(read.index(), allowed));
    } else if (expr instanceof Expr.Binary || expr instanceof Expr.Conditional) {
      return Fold.operands(expr).stream().allMatch(operand -> dependsOnlyOn(operand, allowed));
    }
    return expr instanceof Expr.Literal || expr instanceof Expr.Self;
  }

  List<Variable> variables() {
    return List.copyOf(variables.values());
  }

  /** The name, with a number if it has been asked for before. */
  public String unique(String name) {
    int count = namesakes.merge(name, 1, Integer::sum);
    return count == 1 ? name : name + "#" + count;
  }
}
