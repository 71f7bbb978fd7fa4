package rendez.cli.findings;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rendez.extractor.frontend.SourceFacts;
import rendez.extractor.timing.Spelling;
import rendez.solver.model.CallSite;
import rendez.solver.model.Span;
import rendez.solver.model.Step;
import rendez.solver.model.Steps;
import rendez.solver.simulate.Observation;
import rendez.solver.simulate.Observation.Share;

/** Statements in an accept body that could follow it instead, so that the caller goes on sooner. */
final class DeferrableWork {
  /** A statement is worth moving from this share of the rendezvous on. */
  private static final double COSTLY = 0.1;

  private final Evidence evidence;
  private final Model model;
  private final Rendezvous rendezvous;
  private final List<SourceFacts.Statement> statements;
  private final List<Share> service;

  private DeferrableWork(Evidence evidence, Rendezvous rendezvous) {
    this.evidence = evidence;
    this.model = evidence.model();
    this.rendezvous = rendezvous;
    this.statements = evidence.facts().acceptBody(rendezvous.accept().span());
    this.service =
        rendezvous.calls().stream()
            .flatMap(call -> evidence.seen().of(call.site()).stream())
            .filter(share -> share.cause() == Observation.Cause.SERVED && rendezvous.holds(share))
            .toList();
  }

  static Optional<Finding> find(Evidence evidence, Rendezvous rendezvous) {
    // Nothing is proposed untried, and in a large tree it takes long to see what could move.
    return evidence.trials().passesOver()
        ? Optional.empty()
        : new DeferrableWork(evidence, rendezvous).finding();
  }

  private Optional<Finding> finding() {
    List<Integer> moved = chosen();
    if (moved.isEmpty() || isWhatCallersCameFor(moved)) {
      return Optional.empty();
    }
    String server = rendezvous.server().name();
    Predicate<CallSite> callers = site -> site.server().equals(server);
    return evidence
        .trials()
        .of(
            Edits.deferring(
                model.program(), rendezvous.accept().span(), accept -> positions(accept, moved)))
        .filter(trial -> trial.helps(callers, 0) && trial.helpsOnBalance(callers))
        .map(trial -> finding(moved, trial));
  }

  /**
   * The first costly statement that can leave, and all after it that can: they may depend on it.
   */
  private List<Integer> chosen() {
    List<Integer> chosen = new ArrayList<>();
    for (int i = 0; i < statements.size(); i++) {
      if (statements.get(i).deferrable() && callsWhatCallersUse(i)) {
        // It stays, and nothing is known to be free to pass it.
        chosen.clear();
      } else if (statements.get(i).deferrable()
          && (!chosen.isEmpty() || cost(List.of(i), share -> true) >= COSTLY)) {
        chosen.add(i);
      }
    }
    return chosen;
  }

  /** Where no data passes either way, the wait is all that a caller can have come for. */
  private boolean isWhatCallersCameFor(List<Integer> moved) {
    return statements.stream().allMatch(statement -> statement.parameters().isEmpty())
        && blocks(moved);
  }

  private boolean blocks(List<Integer> some) {
    return cost(some, BlockingInRendezvous::blocks) > cost(some, share -> true) / 2;
  }

  /** A caller that goes on to the same server may count on this call having been made. */
  private boolean callsWhatCallersUse(int statement) {
    Set<String> callers =
        rendezvous.calls().stream().map(call -> call.site().caller()).collect(Collectors.toSet());
    return steps(List.of(statement)).stream()
        .map(Steps::target)
        .filter(Objects::nonNull)
        .flatMap(target -> model.callsTo(target.actor()).stream())
        .anyMatch(call -> callers.contains(call.site().caller()));
  }

  /** The share of the rendezvous that some statements spend in a certain way. */
  private double cost(List<Integer> some, Predicate<Share> way) {
    // A step that two statements share counts half for each.
    Map<Span, Long> all = occurrences(rendezvous.accept().body());
    List<Step> body = rendezvous.accept().body();
    double cost = 0;
    for (Map.Entry<Span, Long> own :
        occurrences(positions(rendezvous.accept(), some).stream().map(body::get).toList())
            .entrySet()) {
      double part =
          Observation.part(service, way.and(share -> own.getKey().equals(Rendezvous.place(share))));
      cost += part * own.getValue() / requireNonNull(all.get(own.getKey()));
    }
    return cost;
  }

  private Map<Span, Long> occurrences(List<Step> body) {
    return body.stream()
        .flatMap(step -> model.steps(List.of(step)).stream().map(Step::span).distinct())
        .collect(Collectors.groupingBy(span -> span, TreeMap::new, Collectors.counting()));
  }

  /** The steps of some statements, at any depth. */
  private List<Step> steps(List<Integer> some) {
    Step.Accept accept = rendezvous.accept();
    return model.steps(positions(accept, some).stream().map(accept.body()::get).toList());
  }

  /**
   * Where the steps of some statements stand. Those of a subprogram stand in its own text, so they
   * go to the first statement that calls it and has not had the same step already.
   */
  private List<Integer> positions(Step.Accept accept, List<Integer> some) {
    List<Integer> positions = new ArrayList<>();
    Set<Step> had = new HashSet<>();
    int current = 0;
    for (int i = 0; i < accept.body().size(); i++) {
      Step step = accept.body().get(i);
      int owner = had.contains(step) ? owner(step, current + 1) : -1;
      owner = owner < 0 ? owner(step, current) : owner;
      if (owner > current) {
        current = owner;
        had.clear();
      }
      had.add(step);
      if (some.contains(owner)) {
        positions.add(i);
      }
    }
    return positions;
  }

  private int owner(Step step, int from) {
    for (int i = from; i < statements.size(); i++) {
      SourceFacts.Statement statement = statements.get(i);
      if (statement.span().contains(step.span())
          || statement.reached().stream().anyMatch(callee -> callee.contains(step.span()))) {
        return i;
      }
    }
    return -1;
  }

  private Finding finding(List<Integer> moved, Trial trial) {
    List<Span> spans = moved.stream().map(i -> statements.get(i).span()).toList();
    List<String> copies =
        moved.stream().flatMap(i -> statements.get(i).parameters().stream()).distinct().toList();
    double cost = cost(moved, share -> true);
    boolean blocks = blocks(moved);
    String message =
        "%s %s of the rendezvous %s%s, yet %s no data back to the caller."
            .formatted(
                spans.size() == 1 ? "This statement takes" : "These statements take",
                Words.percent(cost),
                rendezvous.name(),
                blocks ? " by blocking" : "",
                spans.size() == 1 ? "hands" : "hand");
    String change =
        "If the caller need not wait for that, move %s to just after the accept statement%s."
            .formatted(
                Words.lines(spans),
                copies.isEmpty() ? "" : ", and copy " + Spelling.listed(copies) + " inside it");
    return (blocks ? FindingKind.BLOCKING_IN_RENDEZVOUS : FindingKind.WORK_IN_RENDEZVOUS)
        .found(
            spans.get(0),
            rendezvous.name(),
            message,
            Stream.concat(Stream.of(rendezvous.accept().span()), spans.stream()).toList(),
            trial.remedy(change));
  }
}
