package rendez.extractor.occam.network;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rendez.extractor.occam.network.Enrolments.Loan;
import rendez.extractor.occam.network.Enrolments.Member;
import rendez.extractor.simplify.Fold;
import rendez.extractor.simplify.Rewriter;
import rendez.solver.model.Expr;
import rendez.solver.model.Operator;
import rendez.solver.model.Span;
import rendez.solver.model.Step;

/** Writes the steps that keep a barrier's count as PARs start and processes end. */
final class EnrolmentSteps {
  /** The table entry of an instance that has no part in a step. */
  private static final double NONE = -1;

  private final Sketch sketch;
  private final Map<Member, Optional<Loan>> members;
  private final Map<Loan, Integer> borrowers;

  /** The variable that counts, for each loan, its borrowers that have not yet ended. */
  private final String running;

  private final Map<Loan, Integer> cells = new HashMap<>();

  EnrolmentSteps(Sketch sketch, Map<Member, Optional<Loan>> members, Map<Loan, Integer> borrowers) {
    this.sketch = sketch;
    this.members = members;
    this.borrowers = borrowers;
    borrowers.keySet().forEach(loan -> cells.put(loan, cells.size()));
    running = sketch.memory().declare("borrowers", Math.max(1, cells.size()), 0.0);
  }

  void write() {
    Map<String, List<Loan>> loans =
        borrowers.keySet().stream().collect(Collectors.groupingBy(Loan::par));
    Map<Row, List<Member>> leavers =
        members.keySet().stream().filter(this::leaves).collect(Collectors.groupingBy(Member::row));
    for (Row row : sketch.rows) {
      List<Step> body = new ArrayList<>(withLoans(row, loans));
      for (Map<Integer, Member> turn : turns(leavers.getOrDefault(row, List.of()), one -> one)) {
        body.addAll(leave(row, turn));
      }
      row.define(body);
    }
  }

  /** A process of a pool will be forked again, and is taken to stay enrolled until then. */
  private boolean leaves(Member member) {
    Row row = member.row();
    List<Step> body = row.body();
    boolean endless =
        !body.isEmpty()
            && body.get(body.size() - 1) instanceof Step.Loop loop
            && loop.count() == null;
    return row.parent() != null && !endless && (loanOf(member).isPresent() || !row.isPooled());
  }

  private List<Step> withLoans(Row row, Map<String, List<Loan>> byPar) {
    return new Rewriter() {
      @Override
      protected List<Step> step(Step step) {
        List<Step> steps = new ArrayList<>();
        if (step instanceof Step.Master par) {
          turns(byPar.getOrDefault(par.label(), List.of()), Loan::lender)
              .forEach(turn -> steps.addAll(lend(row, par.span(), turn)));
        }
        steps.add(step);
        return steps;
      }
    }.body(row.body());
  }

  private List<Step> lend(Row row, Span span, Map<Integer, Loan> loans) {
    Expr count = each(row, loans, loan -> requireNonNull(borrowers.get(loan)));
    Expr barrier = each(row, loans, loan -> loan.lender().barrier());
    Step enrol = sketch.use(Use.Kind.ENROLL, span, Reach.of(row), barrier).call();
    return StepShapes.when(
        span,
        Fold.binary(Operator.LESS, Expr.ZERO, count),
        List.of(
            new Step.Assign(span, running, each(row, loans, this::cell), count),
            new Step.Loop(span, Fold.plus(count, -1), List.of(enrol))));
  }

  private List<Step> leave(Row row, Map<Integer, Member> leavers) {
    Span span = row.title().span();
    Expr barrier = each(row, leavers, Member::barrier);
    List<Step> resign = List.of(sketch.use(Use.Kind.RESIGN, span, Reach.of(row), barrier).call());
    Expr cell = each(row, leavers, member -> loanOf(member).map(this::cell).orElse(NONE));
    Expr.Read left = new Expr.Read(running, cell);
    List<Step> giveBack = new ArrayList<>();
    giveBack.add(new Step.Assign(span, running, cell, Fold.plus(left, -1)));
    giveBack.addAll(StepShapes.when(span, Fold.binary(Operator.LESS, Expr.ZERO, left), resign));
    Expr borrows = Fold.binary(Operator.LESS_OR_EQUAL, Expr.ZERO, cell);
    return Stream.concat(
            StepShapes.when(span, borrows, giveBack).stream(),
            StepShapes.when(span, Fold.not(borrows), resign).stream())
        .toList();
  }

  private Optional<Loan> loanOf(Member member) {
    return requireNonNull(members.get(member));
  }

  private double cell(Loan loan) {
    return requireNonNull(cells.get(loan));
  }

  /** Deals out the things of one row, so that each instance has at most one in each turn. */
  private static <T> List<Map<Integer, T>> turns(List<T> things, Function<T, Member> owner) {
    List<Map<Integer, T>> turns = new ArrayList<>();
    Map<Integer, Integer> dealt = new HashMap<>();
    for (T thing : things) {
      int instance = owner.apply(thing).instance();
      int turn = dealt.merge(instance, 1, Integer::sum) - 1;
      if (turn == turns.size()) {
        turns.add(new HashMap<>());
      }
      turns.get(turn).put(instance, thing);
    }
    return turns;
  }

  private static <T> Expr each(Row row, Map<Integer, T> turn, ToDoubleFunction<T> value) {
    return row.each(
        instance -> {
          T thing = turn.get(instance);
          return thing == null ? NONE : value.applyAsDouble(thing);
        });
  }
}
