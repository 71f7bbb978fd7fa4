package rendez.extractor.ada.imports;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rendez.extractor.ada.semantic.Action;
import rendez.extractor.timing.Estimates;
import rendez.solver.model.Span;

/** Where in a body its time most likely went, for a profile that names only the body. */
final class Likelihoods {
  private final Set<Body> seen;
  private final Map<Body, Double> bodyRuns = new HashMap<>();
  private final Map<Question, Double> perCall = new HashMap<>();

  /**
   * @param callee whose calls are sought; null for the body's own work
   * @param deep whether to look inside callees that have a symbol in the profile
   */
  private record Question(Body body, @Nullable Body callee, boolean deep) {}

  /** A body that is not among those {@code seen} may have been compiled into its callers. */
  Likelihoods(Set<Body> seen) {
    this.seen = seen;
  }

  /** Weights for the statements of a place that call {@code callee}, or else that do any work. */
  Map<Node, Double> of(Place place, @Nullable Body callee) {
    Map<Node, Double> weights = new LinkedHashMap<>();
    for (Body body : place.line() > 0 ? place.bodies() : List.<Body>of()) {
      Node node = callee == null ? null : caller(body, callee, place);
      node = node != null ? node : body.nodeAt(place.file(), place.line());
      if (node != null) {
        weights.put(node, Math.max(runs(node), Double.MIN_NORMAL));
      }
    }
    for (int attempt = callee == null ? 2 : 0; attempt < 3 && weights.isEmpty(); attempt++) {
      for (Body body : place.bodies()) {
        collect(
            new Question(body, attempt < 2 ? callee : null, attempt == 1),
            1,
            weights,
            new HashSet<>());
      }
    }
    return weights;
  }

  /** How often a body ran, or a guess at it. */
  double runs(Body body) {
    if (body.count.isKnown()) {
      return body.count.value;
    } else if (body.statement != null) {
      return runs(body.statement);
    }
    Double known = bodyRuns.putIfAbsent(body, 1.0);
    if (known != null) {
      return known;
    }
    double runs = Math.max(1, body.callers.stream().mapToDouble(this::runs).sum());
    bodyRuns.put(body, runs);
    return runs;
  }

  /** The calls that are not counted share what the counted ones leave. */
  double runs(Site site) {
    Body callee = site.callee();
    if (site.count().isKnown()) {
      return site.count().value;
    } else if (!callee.count.isKnown()) {
      return runs(site.node());
    }
    double left = callee.count.value;
    double guessed = 0;
    for (Site other : callee.callers) {
      left -= other.count().isKnown() ? other.count().value : 0;
      guessed += other.count().isKnown() ? 0 : runs(other.node());
    }
    return guessed == 0 ? 0 : Math.max(0, left) * runs(site.node()) / guessed;
  }

  private double runs(Node node) {
    Node parent = node.parent;
    if (node.count.isKnown()) {
      return node.count.value;
    } else if (parent == null) {
      return runs(node.body);
    } else if (parent.action instanceof Action.Loop) {
      return runs(parent)
          * (Double.isNaN(parent.staticRounds) ? Estimates.LOOP_COUNT : parent.staticRounds);
    }
    return runs(parent) / (parent.action instanceof Action.If ? 2 : 1);
  }

  /** The operations that a node is likely to have done in the whole run, in code never seen. */
  double work(Node node) {
    return weight(node, new Question(node.body, null, false));
  }

  /** A return address may be on the line after its call, so take the last call up to there. */
  private static @Nullable Node caller(Body body, Body callee, Place place) {
    Node last = null;
    for (Site site : callee.callers) {
      Span span = site.node().span();
      if (site.node().body == body
          && span.line() <= place.line()
          && span.file().equals(place.file())) {
        last = site.node();
      }
    }
    // Further on, the call is in something that was inlined on that line.
    Node at = body.nodeAt(place.file(), place.line());
    boolean far = last != null && place.line() > last.span().endLine() + 1;
    return far && at != null && !at.sites.isEmpty() ? at : last;
  }

  private void collect(Question question, double share, Map<Node, Double> weights, Set<Body> open) {
    if (!open.add(question.body)) {
      return;
    }
    for (Node node : question.body.nodes) {
      double weight = share * weight(node, question);
      if (weight > 0) {
        weights.merge(node, weight, Double::sum);
      }
      Body accepted = node.accepted;
      if (accepted != null && (!accepted.hasSymbol() || !seen.contains(accepted))) {
        collect(new Question(accepted, question.callee, question.deep), share, weights, open);
      }
      for (Site site : node.sites) {
        Body callee = site.callee();
        boolean inlinable =
            callee.kind == Body.Kind.SUBPROGRAM && !requireNonNull(callee.subprogram).isEntry();
        if (inlinable && callee.tasking && !seen.contains(callee) && runs(callee) > 0) {
          collect(
              new Question(callee, question.callee, question.deep),
              share * runs(site) / runs(callee),
              weights,
              open);
        }
      }
    }
  }

  private double weight(Node node, Question question) {
    Body sought = question.callee;
    double weight = sought == null && !node.isGrouping() ? runs(node) * node.size : 0;
    if (sought != null && sought.kind == Body.Kind.FOREIGN && !node.foreign.isEmpty()) {
      weight += node.foreign.contains(GnatSymbol.decode(sought.name).simpleName()) ? runs(node) : 0;
    }
    for (Site site : node.sites) {
      Body callee = site.callee();
      if (callee == sought) {
        weight += runs(site);
      } else if (!callee.tasking && (question.deep || !seen.contains(callee))) {
        weight += runs(site) * perCall(new Question(callee, sought, question.deep));
      }
    }
    return weight;
  }

  private double perCall(Question question) {
    Double known = perCall.putIfAbsent(question, 0.0);
    if (known != null) {
      return known;
    }
    double runs = runs(question.body);
    double sum = question.body.nodes.stream().mapToDouble(node -> weight(node, question)).sum();
    perCall.put(question, runs == 0 ? 0 : sum / runs);
    return runs == 0 ? 0 : sum / runs;
  }
}
