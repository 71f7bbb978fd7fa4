package rendez.extractor.occam.value;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rendez.extractor.occam.network.Channels;
import rendez.extractor.occam.network.Reach;
import rendez.extractor.occam.network.Row;
import rendez.extractor.occam.network.Sketch;
import rendez.solver.model.Span;

/**
 * Where the parts of a declared object are kept. A record is split into its fields.
 *
 * @param variable holds its whole numbers; null if they are not followed
 * @param channel the number of its first channel or barrier
 * @param capacities for each dimension, the longest that it is in any instance
 */
public record Store(
    @Nullable String variable, int channel, List<Integer> capacities, Map<String, Store> fields) {
  /** An array of more numbers than this holds data, not control. */
  private static final int MOST_CELLS = 1024;

  private static final int MOST_IN_ALL = 1 << 20;

  /** A new object for each instance of a row. */
  public static Value allocate(
      Sketch sketch, Reach reach, String name, Span span, Sort sort, Channels.Kind kind) {
    Row row = reach.row();
    return new Value.Place(sort, of(sketch, reach, name, span, sort, kind, 1), row.self());
  }

  private static Store of(
      Sketch sketch,
      Reach reach,
      String name,
      Span span,
      Sort sort,
      Channels.Kind kind,
      double outer) {
    List<Integer> capacities = new ArrayList<>();
    double cells = outer;
    Sort inner = sort;
    while (inner instanceof Sort.Array array) {
      double most = reach.most(array.length());
      capacities.add(Double.isNaN(most) ? 1 : (int) Math.max(1, most));
      cells *=
          Double.isNaN(most) && !sort.connects()
              ? Double.POSITIVE_INFINITY
              : capacities.get(capacities.size() - 1);
      inner = array.element();
    }
    double all = cells * reach.row().size();
    Map<String, Store> fields = new LinkedHashMap<>();
    for (Map.Entry<String, Sort> field : inner.fields().entrySet()) {
      boolean bundle = inner instanceof Sort.Bundle;
      fields.put(
          field.getKey(),
          of(
              sketch,
              reach,
              bundle ? field.getKey() : name + "." + field.getKey(),
              span,
              field.getValue(),
              bundle && kind == Channels.Kind.DECLARED ? Channels.Kind.HOLDER : kind,
              cells));
    }
    boolean followed = inner == Sort.Plain.WHOLE && cells <= MOST_CELLS && all <= MOST_IN_ALL;
    boolean numbered =
        (inner instanceof Sort.Channel || inner == Sort.Plain.BARRIER) && all <= MOST_IN_ALL;
    return new Store(
        followed ? sketch.memory().declare(reach.row().name() + "." + name, (int) all) : null,
        numbered ? sketch.channels().declare(name, span, kind, (int) all).first() : -1,
        capacities,
        fields);
  }

  boolean holdsNumbers() {
    return variable != null || fields.values().stream().anyMatch(Store::holdsNumbers);
  }

  Store element() {
    return new Store(variable, channel, capacities.subList(1, capacities.size()), fields);
  }
}
