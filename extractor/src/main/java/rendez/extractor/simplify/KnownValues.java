package rendez.extractor.simplify;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import rendez.solver.model.Expr;
import rendez.solver.model.Magnitude;
import rendez.solver.model.Operator;
import rendez.solver.model.Origin;
import rendez.solver.model.Pause;
import rendez.solver.model.Program;
import rendez.solver.model.Step;
import rendez.solver.model.Target;
import rendez.solver.model.Time;

/**
 * Replaces the variables that always or never have a known value, and drops the guesses that can
 * never be needed. It takes every variable to be assigned before it is read.
 */
final class KnownValues extends Rewriter {
  private final Assignments assignments;
  private final Set<String> sometimesKnown;
  private final Set<String> sometimesUnknown;
  private final Set<String> singleCells = new HashSet<>();
  private final Set<String> singleActors = new HashSet<>();
  private final Map<Expr.Read, Expr> constants = new HashMap<>();

  KnownValues(Program program) {
    assignments = new Assignments(program);
    program.variables().stream().filter(v -> v.size() == 1).forEach(v -> singleCells.add(v.name()));
    program.actors().stream()
        .filter(a -> a.instances().count() == 1)
        .forEach(a -> singleActors.add(a.name()));
    sometimesKnown = new HashSet<>();
    sometimesUnknown = new HashSet<>();
    close(sometimesKnown, (variable, write) -> mayBeKnown(write.value()));
    close(
        sometimesUnknown,
        (variable, write) ->
            mayBeUnknown(write.value())
                || (!singleCells.contains(variable) && mayBeUnknown(write.index())));
  }

  @Override
  protected Expr expr(Expr expr) {
    return Fold.rewrite(expr, this::node);
  }

  @Override
  protected Expr cell(String variable, Expr index) {
    return singleCells.contains(variable) ? Expr.ZERO : expr(index);
  }

  @Override
  protected Target target(Target target) {
    return new Target(
        target.actor(),
        instance(target.actor(), expr(target.instance())),
        target.entry(),
        expr(target.member()));
  }

  @Override
  protected List<Step> step(Step step) {
    if (step instanceof Step.Spawn spawn) {
      return List.of(
          new Step.Spawn(
              spawn.span(),
              spawn.task(),
              instance(spawn.task(), spawn.first()),
              spawn.count(),
              spawn.master()));
    }
    return List.of(
        step instanceof Step.Abort abort
            ? new Step.Abort(abort.span(), abort.task(), instance(abort.task(), abort.instance()))
            : step);
  }

  @Override
  protected Pause pause(Pause pause) {
    if (pause instanceof Pause.Until until) {
      if (until.instant() instanceof Expr.Binary sum
          && sum.operator() == Operator.ADD
          && sum.left() instanceof Expr.Now) {
        return pause(new Pause.Computed(sum.right(), until.guess()));
      }
      return until.instant() instanceof Expr.Unknown && until.guess() != null
          ? new Pause.For(until.guess())
          : new Pause.Until(
              until.instant(),
              until.period(),
              mayBeUnknown(until.instant()) ? until.guess() : null);
    }
    if (!(pause instanceof Pause.Computed computed)) {
      return pause;
    }
    if (computed.seconds() instanceof Expr.Literal seconds) {
      // Any delay near the upper bound lasts for ever.
      double length =
          seconds.value() < Magnitude.LEAST ? 0 : Math.min(seconds.value(), Magnitude.MOST);
      return new Pause.For(Time.constant(length, Origin.SOURCE));
    }
    return computed.seconds() instanceof Expr.Unknown && computed.guess() != null
        ? new Pause.For(computed.guess())
        : new Pause.Computed(
            computed.seconds(), mayBeUnknown(computed.seconds()) ? computed.guess() : null);
  }

  private Expr instance(String actor, Expr index) {
    return singleActors.contains(actor) ? Expr.ZERO : index;
  }

  private Expr node(Expr expr) {
    if (expr instanceof Expr.Read read) {
      Expr index = singleCells.contains(read.variable()) ? Expr.ZERO : read.index();
      Expr.Read plain = new Expr.Read(read.variable(), index);
      Expr constant = constants.computeIfAbsent(plain, this::constant);
      return constant instanceof Expr.Literal || mayBeKnown(plain) ? constant : Expr.UNKNOWN;
    }
    if (expr instanceof Expr.Ended ended) {
      return new Expr.Ended(ended.task(), instance(ended.task(), ended.instance()));
    }
    if (expr instanceof Expr.Fallback fallback) {
      return !mayBeKnown(fallback.value())
          ? fallback.guess()
          : mayBeUnknown(fallback.value()) ? expr : fallback.value();
    }
    return expr;
  }

  /** The one literal that a cell is ever given, or else the read itself. */
  private Expr constant(Expr.Read read) {
    Set<Expr> values = new HashSet<>();
    for (Assignments.Write write : assignments.to(read.variable())) {
      boolean otherCell =
          write.index() instanceof Expr.Literal
              && read.index() instanceof Expr.Literal
              && !write.index().equals(read.index());
      if (!otherCell && values.add(write.value()) && values.size() > 1) {
        return read;
      }
    }
    return values.size() == 1 && values.iterator().next() instanceof Expr.Literal only
        ? only
        : read;
  }

  private void close(Set<String> set, BiPredicate<String, Assignments.Write> test) {
    for (boolean grown = true; grown; ) {
      grown = false;
      for (String variable : assignments.variables()) {
        if (!set.contains(variable)
            && assignments.to(variable).stream().anyMatch(write -> test.test(variable, write))) {
          grown = set.add(variable);
        }
      }
    }
  }

  private boolean mayBeKnown(Expr expr) {
    if (expr instanceof Expr.Read read) {
      return sometimesKnown.contains(read.variable())
          && (singleCells.contains(read.variable()) || mayBeKnown(read.index()));
    }
    boolean oneSuffices =
        expr instanceof Expr.Fallback
            || expr instanceof Expr.Conditional
            || (expr instanceof Expr.Binary binary
                && (binary.operator() == Operator.AND || binary.operator() == Operator.OR));
    return oneSuffices
        ? Fold.operands(expr).stream().anyMatch(this::mayBeKnown)
        : !(expr instanceof Expr.Unknown)
            && Fold.operands(expr).stream().allMatch(this::mayBeKnown);
  }

  private boolean mayBeUnknown(Expr expr) {
    if (expr instanceof Expr.Read read) {
      return sometimesUnknown.contains(read.variable())
          || !sometimesKnown.contains(read.variable())
          || (!singleCells.contains(read.variable()) && mayBeUnknown(read.index()));
    }
    if (expr instanceof Expr.Fallback fallback) {
      return mayBeUnknown(fallback.guess());
    }
    return expr instanceof Expr.Unknown
        || Fold.operands(expr).stream().anyMatch(this::mayBeUnknown);
  }
}
