package rendez.extractor.ada.lower;

import org.jspecify.annotations.Nullable;

/** An allocator. Each run takes the next of its slots, round and round. */
final class HeapSite implements Extent {
  final String counter;
  final String capacity;
  final @Nullable Integer annotated;

  /**
   * @param counter the variable that holds the next slot
   * @param capacity stands for the number of slots, until that is known
   */
  HeapSite(String counter, String capacity, @Nullable Integer annotated) {
    this.counter = counter;
    this.capacity = capacity;
    this.annotated = annotated;
  }
}
