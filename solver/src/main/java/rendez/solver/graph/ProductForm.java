package rendez.solver.graph;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import rendez.solver.model.SizingException;
import rendez.solver.numeric.Allowance;
import rendez.solver.numeric.Logs;

/**
 * The throughputs of the closed network that Norton's theorem asks for, at every population up to
 * some bounds. It multiplies out the generating function of the normalizing constants, which for a
 * station with s servers and load x is the sum over k below s of (1 - k/s) x^k / k!, over 1 - x/s.
 * No term is negative, and the constants are kept as logarithms, so nothing cancels or overflows.
 */
final class ProductForm {

  private final Counts bounds;
  private final int[] strides;
  private double[] constants;

  /** {@code classes} gives the demands of each class by its number. */
  ProductForm(Counts bounds, List<Map<Station, Double>> classes, Allowance allowance)
      throws SizingException {
    this.bounds = bounds;
    strides = new int[bounds.size()];
    Map<Station, double[]> loads = new LinkedHashMap<>();
    double size = 1;
    for (int c = 0; c < strides.length; c++) {
      strides[c] = (int) size;
      size *= bounds.count(c) + 1.0;
      for (Map.Entry<Station, Double> demand : classes.get(bounds.key(c)).entrySet()) {
        loads.computeIfAbsent(demand.getKey(), unused -> new double[strides.length])[c] =
            demand.getValue();
      }
    }
    double[] unhindered = new double[strides.length];
    double passes = 4;
    for (Map.Entry<Station, double[]> load : loads.entrySet()) {
      if (load.getKey().servers() >= bounds.total()) {
        Arrays.setAll(unhindered, c -> unhindered[c] + load.getValue()[c]);
      } else {
        passes += load.getKey().servers();
      }
    }
    allowance.spend(size * passes * strides.length);
    constants = withoutQueues((int) size, logarithms(unhindered));
    loads.forEach(
        (station, demands) -> {
          if (station.servers() < bounds.total()) {
            addStation(station.servers(), logarithms(demands));
          }
        });
  }

  boolean covers(Counts population) {
    return IntStream.range(0, population.size())
        .allMatch(i -> population.count(i) <= bounds.get(population.key(i)));
  }

  /** The throughput of each class that is present, over its number of customers. */
  double[] speeds(Counts population) {
    int at = 0;
    for (int i = 0; i < population.size(); i++) {
      at += population.count(i) * strides[bounds.indexOf(population.key(i))];
    }
    double[] speeds = new double[population.size()];
    for (int i = 0; i < speeds.length; i++) {
      int fewer = at - strides[bounds.indexOf(population.key(i))];
      double speed = FastMath.exp(constants[fewer] - constants[at]) / population.count(i);
      speeds[i] = speed > 1 - 1e-12 ? 1 : speed;
    }
    return speeds;
  }

  private double[] withoutQueues(int size, double[] demands) {
    double[] logs = new double[size];
    for (int at = 1; at < size; at++) {
      int c = 0;
      while (present(at, c) == 0) {
        c++;
      }
      logs[at] = logs[at - strides[c]] + demands[c] - FastMath.log(present(at, c));
    }
    return logs;
  }

  private void addStation(int servers, double[] demands) {
    double[] before = constants;
    double logServers = FastMath.log(servers);
    // Horner's rule, from the highest power down.
    double[] sum = new double[before.length];
    Arrays.fill(sum, Logs.ZERO);
    for (int k = servers - 1; k >= 0; k--) {
      double weight = FastMath.log(servers - k) - logServers;
      double divisor = FastMath.log(k + 1);
      for (int at = sum.length - 1; at >= 0; at--) {
        sum[at] = Logs.add(weight + before[at], timesLoad(sum, at, demands) - divisor);
      }
    }
    for (int at = 1; at < sum.length; at++) {
      sum[at] = Logs.add(sum[at], timesLoad(sum, at, demands) - logServers);
    }
    constants = sum;
  }

  /** One coefficient of the product of a series and the station's load x. */
  private double timesLoad(double[] series, int at, double[] demands) {
    double sum = Logs.ZERO;
    for (int c = 0; c < strides.length; c++) {
      sum = present(at, c) == 0 ? sum : Logs.add(sum, demands[c] + series[at - strides[c]]);
    }
    return sum;
  }

  private int present(int at, int c) {
    return at / strides[c] % (bounds.count(c) + 1);
  }

  private static double[] logarithms(double[] values) {
    return Arrays.stream(values).map(FastMath::log).toArray();
  }
}
