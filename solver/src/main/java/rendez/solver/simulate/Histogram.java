package rendez.solver.simulate;

/** Delays in buckets about 4 % wide. Each bucket keeps its sum, so a constant comes out exactly. */
final class Histogram {
  /** A bucket is the exponent of a double and the top four bits of its fraction. */
  private static final int SHIFT = 48;

  /** Shorter delays share the lowest bucket. */
  private static final int LOWEST = bucketOf(1e-12);

  private static final int MARGIN = 16;

  /** A count and a sum for each bucket from {@link #first} on. */
  private double[] buckets = {};

  private int first;
  private double zeros;

  private static int bucketOf(double value) {
    return (int) (Double.doubleToRawLongBits(value) >>> SHIFT);
  }

  void add(double delay, double weight) {
    if (delay <= 0) {
      zeros += weight;
    } else {
      add(Math.max(LOWEST, bucketOf(delay)), weight, delay * weight);
    }
  }

  void addAll(Histogram other) {
    zeros += other.zeros;
    for (int i = 0; i < other.buckets.length; i += 2) {
      if (other.buckets[i] > 0) {
        add(other.first + i / 2, other.buckets[i], other.buckets[i + 1]);
      }
    }
  }

  /** The delay that {@code share} of all do not exceed. */
  double percentile(double share) {
    double total = zeros;
    for (int i = 0; i < buckets.length; i += 2) {
      total += buckets[i];
    }
    double below = zeros;
    double value = 0;
    for (int i = 0; i < buckets.length && below < share * total; i += 2) {
      below += buckets[i];
      value = buckets[i] > 0 ? buckets[i + 1] / buckets[i] : value;
    }
    return value;
  }

  private void add(int bucket, double count, double sum) {
    int place = 2 * (bucket - first);
    if (place < 0 || place >= buckets.length) {
      widen(bucket);
      place = 2 * (bucket - first);
    }
    buckets[place] += count;
    buckets[place + 1] += sum;
  }

  private void widen(int bucket) {
    boolean empty = buckets.length == 0;
    int from = empty || bucket < first ? bucket - MARGIN : first;
    int to = empty || bucket >= first ? bucket + MARGIN : first + buckets.length / 2;
    double[] wider = new double[2 * (to - from)];
    if (!empty) {
      System.arraycopy(buckets, 0, wider, 2 * (first - from), buckets.length);
    }
    buckets = wider;
    first = from;
  }
}
