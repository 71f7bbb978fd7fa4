package rendez.extractor.occam.value;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import rendez.extractor.occam.network.Reach;
import rendez.extractor.occam.network.Sketch;
import rendez.extractor.simplify.Fold;
import rendez.solver.model.Expr;
import rendez.solver.model.Span;
import rendez.solver.model.Step;

/** Takes values apart, down to their numbers and channels. */
public final class Parts {
  /** Longer arrays of numbers are not copied cell by cell. */
  private static final int MOST_COPIED = 64;

  private static final int MOST_ROWS_COPIED = 8;

  /** Longer ones are not followed in messages. */
  private static final int MOST_SENT = 4;

  private Parts() {}

  /** The steps that give a variable, or each of its parts, a value. */
  public static List<Step> assign(Span span, Value target, Value value) {
    Sort sort = target.sort();
    List<Step> steps = new ArrayList<>();
    if (target instanceof Value.Place place && !place.store().holdsNumbers()) {
      return steps;
    }
    if (sort instanceof Sort.Array array) {
      double length = Fold.valueOf(target.length());
      if (length <= (array.element() instanceof Sort.Array ? MOST_ROWS_COPIED : MOST_COPIED)) {
        for (int i = 0; i < length; i++) {
          steps.addAll(assign(span, target.element(Fold.number(i)), value.element(Fold.number(i))));
        }
        return steps;
      }
      return assign(span, target.element(Expr.UNKNOWN), Value.opaque());
    }
    List<String> names = List.copyOf(sort.fields().keySet());
    for (String name : names) {
      Value part =
          value.sort() instanceof Sort.Array
              ? value.element(Fold.number(names.indexOf(name)))
              : value.field(name);
      steps.addAll(assign(span, target.field(name), part));
    }
    if (target instanceof Value.Place && target.number() instanceof Expr.Read cell) {
      steps.add(new Step.Assign(span, cell.variable(), cell.index(), value.number()));
    }
    return steps;
  }

  /** Visits the numbers of a message, each with a name for its place. */
  public static void numbers(String place, Value value, BiConsumer<String, Value> visitor) {
    Sort sort = value.sort();
    if (sort instanceof Sort.Array) {
      double length = Fold.valueOf(value.length());
      for (int i = 0; length <= MOST_SENT && i < length; i++) {
        numbers(place + "." + i, value.element(Fold.number(i)), visitor);
      }
      if (!(length <= MOST_SENT)) {
        visitor.accept(place + ".all", value);
      }
    } else if (sort instanceof Sort.Struct) {
      int i = 0;
      for (String name : sort.fields().keySet()) {
        numbers(place + "." + i++, value.field(name), visitor);
      }
    } else {
      visitor.accept(place, value);
    }
  }

  /**
   * The channels and barriers in a value, by a name for their place.
   *
   * @param reach tells how long its arrays are
   */
  public static Map<String, Value> ends(Value value, Reach reach) {
    Map<String, Value> ends = new LinkedHashMap<>();
    collect("", value, reach, ends);
    return ends;
  }

  private static void collect(String place, Value value, Reach reach, Map<String, Value> ends) {
    Sort sort = value.sort();
    if (!sort.connects()) {
      return;
    }
    if (sort instanceof Sort.Array) {
      double length = reach.most(value.length());
      for (int i = 0; i < (Double.isNaN(length) ? 1 : length); i++) {
        collect(place + "." + i, value.element(Fold.number(i)), reach, ends);
      }
    } else if (sort.fields().isEmpty()) {
      ends.put(place, value);
    } else {
      sort.fields()
          .keySet()
          .forEach(name -> collect(place + "." + name, value.field(name), reach, ends));
    }
  }

  /** Makes the channels of two values the same ones. */
  public static void join(Sketch sketch, Reach reach, Value one, Value other) {
    Map<String, Value> others = ends(other, reach);
    ends(one, reach)
        .forEach(
            (place, end) ->
                sketch
                    .channels()
                    .join(
                        reach,
                        end.channel(),
                        others.getOrDefault(place, Value.opaque()).channel()));
  }
}
