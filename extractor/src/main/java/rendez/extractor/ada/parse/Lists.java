package rendez.extractor.ada.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Builds the tree's lists, which are immutable and have no spare capacity. */
final class Lists {
  private Lists() {}

  static <A, B> List<B> map(List<A> items, Function<? super A, ? extends B> function) {
    if (items.size() == 1) {
      return List.of(function.apply(items.get(0)));
    }
    List<B> results = new ArrayList<>(items.size());
    for (A item : items) {
      results.add(function.apply(item));
    }
    return List.copyOf(results);
  }

  static <A, B> List<B> flatMap(List<A> items, Function<? super A, List<? extends B>> function) {
    List<B> results = new ArrayList<>(items.size());
    for (A item : items) {
      results.addAll(function.apply(item));
    }
    return List.copyOf(results);
  }
}
