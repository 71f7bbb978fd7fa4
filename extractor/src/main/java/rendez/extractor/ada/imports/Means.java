package rendez.extractor.ada.imports;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import rendez.extractor.ada.semantic.Partition;
import rendez.extractor.timing.Estimates;
import rendez.extractor.timing.Measurements;
import rendez.solver.model.Span;

/** Divides the times of a ledger by the counts, for the time of one execution. */
final class Means {
  /** Code that a few samples' worth of estimated work would not reach may go unseen by chance. */
  private static final double SAMPLES_TO_BE_SEEN = 3;

  private final Tally pieces = new Tally();
  private final Tally remainders = new Tally();
  private final Tally subprograms = new Tally();
  private final Map<String, Double> uncounted = new LinkedHashMap<>();
  private double assumed;

  private final Ledger ledger;
  private final ControlFlow flow;
  private final Likelihoods likely;
  private final double resolution;

  /** The subprograms whose time is in a remainder. */
  private final Set<Body> covered = new HashSet<>();

  /** {@code resolution} is the seconds of a sample, or 0. */
  Means(CodeMap code, Ledger ledger, ControlFlow flow, Likelihoods likely, double resolution) {
    this.ledger = ledger;
    this.flow = flow;
    this.likely = likely;
    this.resolution = resolution;
    code.bodies().stream().filter(body -> body.tasking).forEach(this::addStatements);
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

  private void addStatements(Body body) {
    // One statement may be several actions, as a declaration of several objects is.
    Map<Span, List<Node>> statements = new LinkedHashMap<>();
    for (Node node : body.nodes) {
      Node piece = node.piece();
      if (!piece.isGrouping()
          && !piece.sleeps()
          && piece.span().line() > 0
          && !Partition.isPredefined(piece.span())) {
        statements.computeIfAbsent(piece.span(), unused -> new ArrayList<>()).add(node);
      }
    }
    statements.values().forEach(this::addStatement);
  }

  private void addStatement(List<Node> nodes) {
    Node first = nodes.get(0);
    Ledger.Amount amount =
        nodes.stream()
            .map(node -> ledger.pieces.getOrDefault(node, Ledger.Amount.NONE))
            .reduce(Ledger.Amount.NONE, Ledger.Amount::plus);
    Count count = first.open ? flow.executions(first) : first.count;
    double estimate = nodes.stream().mapToDouble(likely::work).sum() * Estimates.OPERATION;
    if (!(count.value > 0)) {
      uncounted.merge(first.body.name, amount.uncounted(), Double::sum);
    } else if (amount.seconds() > 0 || estimate < SAMPLES_TO_BE_SEEN * resolution) {
      (first.open ? remainders : pieces).add(first.span(), amount.seconds(), count.value);
      assumed += count.assumed ? amount.seconds() : 0;
      first.sites.stream()
          .filter(site -> first.open && !site.callee().tasking)
          .forEach(site -> covered.addAll(site.callee().reach()));
    }
  }
}
