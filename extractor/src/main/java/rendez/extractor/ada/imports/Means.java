package rendez.extractor.ada.imports;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import rendez.extractor.ada.semantic.Action;
import rendez.extractor.timing.Estimates;
import rendez.extractor.timing.Measurements;

/** Divides the times of a ledger by the counts, for the time of one execution. */
final class Means {
  /** Code that a few samples' worth of estimated work would not reach may go unseen by chance. */
  private static final double SAMPLES_TO_BE_SEEN = 3;

  private final Tally pieces = new Tally();
  private final Tally remainders = new Tally();
  private final Tally subprograms = new Tally();
  private final Map<String, Double> uncounted = new LinkedHashMap<>();
  private double assumed;

  /** {@code resolution} is the seconds of a sample, or 0. */
  Means(CodeMap code, Ledger ledger, ControlFlow flow, Likelihoods likely, double resolution) {
    Set<Body> covered = new HashSet<>();
    for (Node node :
        code.bodies().stream()
            .filter(body -> body.tasking)
            .flatMap(body -> body.nodes.stream())
            .toList()) {
      if (node.piece() != node || node.isGrouping() || node.action instanceof Action.Delay) {
        continue;
      }
      Ledger.Amount amount = ledger.pieces.getOrDefault(node, Ledger.Amount.NONE);
      Count count = node.open ? flow.executions(node) : node.count;
      if (!(count.value > 0)) {
        uncounted.merge(node.body.name, amount.uncounted(), Double::sum);
      } else if (amount.seconds() > 0
          || work(node, likely) * Estimates.OPERATION < SAMPLES_TO_BE_SEEN * resolution) {
        (node.open ? remainders : pieces).add(node.span(), amount.seconds(), count.value);
        assumed += count.assumed ? amount.seconds() : 0;
        if (node.open) {
          node.sites.stream()
              .filter(site -> !site.callee().tasking)
              .forEach(site -> covered.addAll(Places.reach(site.callee())));
        }
      }
    }
    // These serve the calls that have no count. A remainder would have them added to it.
    ledger.inclusive.forEach(
        (body, seconds) -> {
          if (body.count.value > 0
              && body.kind == Body.Kind.SUBPROGRAM
              && !body.isPredefined()
              && !body.isRecursive()
              && !covered.contains(body)) {
            subprograms.add(body.span, seconds, body.count.value);
          }
        });
    ledger.lost.forEach(
        (body, seconds) -> {
          if (body.kind != Body.Kind.FOREIGN) {
            uncounted.merge(body.name, seconds, Double::sum);
          }
        });
  }

  void putInto(Measurements measurements) {
    pieces.putInto(measurements, true);
    remainders.putInto(measurements, false);
    subprograms.putInto(measurements, true);
  }

  int statements() {
    return pieces.size() + remainders.size();
  }

  int subprograms() {
    return subprograms.size();
  }

  /** The seconds that no count divides, by the name of the body that spent them. */
  Map<String, Double> uncounted() {
    return uncounted;
  }

  /** The seconds that were divided by counts from the source. */
  double assumed() {
    return assumed;
  }

  private static double work(Node piece, Likelihoods likely) {
    return piece.open
        ? likely.work(piece)
        : piece.body.nodes.stream()
            .filter(node -> node.piece() == piece)
            .mapToDouble(likely::work)
            .sum();
  }
}
