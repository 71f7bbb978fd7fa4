package rendez.extractor.ada.imports;

import java.util.LinkedHashMap;
import java.util.Map;

/** Where the seconds of a recording have gone. Each is in one piece, one loss, or the run-time. */
final class Ledger {
  /** By {@link Node#piece}. */
  final Map<Node, Amount> pieces = new LinkedHashMap<>();

  /** The time of each subprogram with no tasking in it, with that of its callees. */
  final Map<Body, Double> inclusive = new LinkedHashMap<>();

  /** Time that no statement is known to have caused. */
  final Map<Body, Double> lost = new LinkedHashMap<>();

  /** Time that was shared among pieces by a guess, by the name of the code that spent it. */
  final Map<String, Double> guessed = new LinkedHashMap<>();

  double runTime;

  /** Some seconds, and the part of them that is not inside a subprogram with a known count. */
  record Amount(double seconds, double uncounted) {
    static final Amount NONE = new Amount(0, 0);

    Amount plus(Amount other) {
      return new Amount(seconds + other.seconds, uncounted + other.uncounted);
    }

    Amount times(double share) {
      return new Amount(seconds * share, uncounted * share);
    }
  }

  /** Notes that an amount was spent inside a subprogram, and gives it as its callers see it. */
  Amount passThrough(Body body, Amount amount) {
    inclusive.merge(body, amount.seconds, Double::sum);
    return body.count.value > 0 ? new Amount(amount.seconds, 0) : amount;
  }

  void credit(Node node, Amount amount) {
    pieces.merge(node.piece(), amount, Amount::plus);
  }

  double credited() {
    return pieces.values().stream().mapToDouble(Amount::seconds).sum();
  }
}
