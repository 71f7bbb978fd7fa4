package rendez.solver.processor;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import rendez.solver.model.SizingException;

/**
 * Calls and other work that both arrive at random at one processor (Sterrett 1991, "Analysis for
 * the open model", and "Future work" for a second stream of calls).
 */
public final class OpenModel {
  private final List<Traffic> calls;
  private final Arrangement arrangement;
  private final Traffic other;

  private OpenModel(List<Traffic> calls, Arrangement arrangement, Traffic other) {
    this.calls = calls;
    this.arrangement = arrangement;
    this.other = other;
  }

  /** One server with one entry. */
  public static OpenModel of(Traffic calls, Traffic other) throws SizingException {
    return new OpenModel(List.of(calls), Arrangement.TWO_SERVERS, other).checked();
  }

  public static OpenModel of(Traffic first, Traffic second, Arrangement arrangement, Traffic other)
      throws SizingException {
    return new OpenModel(List.of(first, second), arrangement, other).checked();
  }

  private OpenModel checked() throws SizingException {
    for (int i = 0; i < calls.size(); i++) {
      calls.get(i).check(i == 0 ? "the calls" : "the second calls");
    }
    other.check("the other work");
    if (Limits.isFull(load())) {
      throw overloaded();
    } else if (arrangement == Arrangement.NESTED && surplus(1) > 0) {
      throw new SizingException(
          "the inner entry is called more often than the outer, but is accepted only inside it, so its queue grows without end. Its rate can be at most %s/s."
              .formatted(Limits.number(calls.get(0).rate())));
    }
    for (int i = 0; i < calls.size(); i++) {
      if (Limits.isFull(unmatched(i))) {
        throw new SizingException(
            "the rates of the two entries are too far apart for a server that takes them in turn: they differ by %s/s, and the model needs less than %s/s."
                .formatted(
                    Limits.number(surplus(i)), Limits.number(1 / partner(i).demand().mean())));
      }
    }
    return this;
  }

  private SizingException overloaded() {
    List<String> limits = new ArrayList<>();
    if (maxRate() > 0) {
      limits.add("the rate of the calls below " + Limits.number(maxRate()) + "/s");
    }
    if (maxOtherRate() > 0) {
      limits.add("the rate of the other work below " + Limits.number(maxOtherRate()) + "/s");
    }
    return new SizingException(
        "the processor is overloaded, so delays grow without end: the calls need %s of its time and the other work %s. Keep %s."
            .formatted(
                Limits.percent(callLoad()),
                Limits.percent(other.load()),
                limits.isEmpty() ? "the sum below 100 %" : String.join(", or ", limits)));
  }

  public List<Traffic> calls() {
    return calls;
  }

  public Arrangement arrangement() {
    return arrangement;
  }

  public Traffic other() {
    return other;
  }

  public double callLoad() {
    return calls.stream().mapToDouble(Traffic::load).sum();
  }

  /** ρ, from the demands as they were given. */
  public double load() {
    return callLoad() + other.load();
  }

  /** The rate of the first calls at which the processor is full. */
  public double maxRate() {
    return calls.get(0).rate() + (1 - load()) / calls.get(0).demand().mean();
  }

  public double maxOtherRate() {
    return (1 - callLoad()) / other.demand().mean();
  }

  /** The same calls beside other work of this load, which must leave room for them. */
  public OpenModel withOtherLoad(double load) {
    return new OpenModel(calls, arrangement, other.withLoad(load));
  }

  /** How long a call of one stream, from 0, blocks: the paper's rendezvous response time. */
  public double delay(int stream) {
    return waiting() + service(stream);
  }

  /** The processor time for which the caller is held. An outer caller waits for the inner too. */
  public double service(int stream) {
    Traffic own = calls.get(stream);
    if (arrangement != Arrangement.NESTED || stream == 1) {
      return own.demand().mean();
    }
    double inner = surplus(0) == 0 ? 1 : partner(0).rate() / own.rate();
    return own.demand().mean() + inner * partner(0).demand().mean();
  }

  /** The wait for the server and for the processor, which is the same for both streams. */
  public double waiting() {
    return waiting(this::inflation);
  }

  /** The wait if calls and other work joined one queue, as they seem to below the elbow. */
  public double uninflatedWaiting() {
    return waiting(stream -> 1);
  }

  /** D' of one stream. */
  public double inflatedDemand(int stream) {
    return calls.get(stream).demand().mean() * inflation(stream);
  }

  /** Step 2, load concealment; and a second time for an entry that waits for its partner. */
  private double inflation(int stream) {
    return 1 / (1 - other.load()) / (1 - unmatched(stream));
  }

  private double unmatched(int stream) {
    return arrangement == Arrangement.TWO_SERVERS
        ? 0
        : surplus(stream) * partner(stream).demand().mean();
  }

  private double surplus(int stream) {
    return Math.max(0, calls.get(stream).rate() - partner(stream).rate());
  }

  private Traffic partner(int stream) {
    return calls.get(1 - stream);
  }

  /** Steps 3 and 4: ρ x (1 + K) / (2 (1 - ρ)), in which x (1 + K) is y / x. */
  private double waiting(IntToDoubleFunction inflation) {
    double x = other.load();
    double y = x * other.demand().mean() * (1 + other.demand().scv());
    for (int i = 0; i < calls.size(); i++) {
      Traffic stream = calls.get(i);
      double d = stream.demand().mean() * inflation.applyAsDouble(i);
      x += stream.rate() * d;
      y += stream.rate() * d * d * (1 + stream.demand().scv());
    }
    return x == 0 ? 0 : load() * (y / x) / (2 * (1 - load()));
  }

  /**
   * The model at the elbow of the first calls' delay. The paper reads that off its graphs. Here it
   * is where a line from the origin touches the curve of delay against other load: past it, the
   * delay grows faster than in proportion to that load.
   */
  public OpenModel atElbow() {
    double room = 1 - callLoad();
    double share =
        new BrentOptimizer(1e-10, 1e-14)
            .optimize(
                new MaxEval(500),
                new UnivariateObjectiveFunction(part -> withOtherLoad(part * room).delay(0) / part),
                GoalType.MINIMIZE,
                new SearchInterval(0, 1))
            .getPoint();
    return withOtherLoad(share * room);
  }
}
