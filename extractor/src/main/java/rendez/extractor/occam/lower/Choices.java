package rendez.extractor.occam.lower;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rendez.extractor.occam.network.Sketch;
import rendez.extractor.occam.syntax.Construct;
import rendez.extractor.occam.syntax.Replicator;
import rendez.extractor.occam.syntax.Term;
import rendez.extractor.simplify.Fold;
import rendez.extractor.timing.Annotation;
import rendez.extractor.timing.Estimates;
import rendez.solver.model.Expr;
import rendez.solver.model.Operator;
import rendez.solver.model.Origin;
import rendez.solver.model.Span;
import rendez.solver.model.Step;

/** Lowers IF and CASE, and the choice among the variants of an input. */
final class Choices {
  /**
   * One of several arms that exclude each other.
   *
   * @param text what it does, for the guess of how likely it is
   */
  record Option(Span header, Expr condition, Construct text, Consumer<Cursor> body) {}

  /**
   * What follows if no choice of an IF holds.
   *
   * @param weight how many likely choices are still to come
   * @param found the label to leave once a choice under a replicator has run
   */
  private record Rest(int weight, @Nullable String found, Consumer<Cursor> steps) {}

  private Choices() {}

  static void conditional(Cursor at, Construct.If choice) {
    // Guessed conditions can all come out false where the real ones cannot.
    Consumer<Cursor> none =
        end ->
            end.emit(end.doubts == at.doubts ? List.of(Sketch.stop(choice.header())) : List.of());
    nested(at, choice, new Rest(0, null, none));
  }

  private static void nested(Cursor at, Construct.If choice, Rest rest) {
    Replicator replicator = choice.replicator();
    if (replicator == null) {
      choose(at, choice.choices(), rest);
      return;
    }
    String label = rest.found() != null ? rest.found() : at.memory().unique("if");
    Rest next = new Rest(rest.weight() + Estimates.LOOP_COUNT, label, unused -> {});
    List<Step> steps =
        at.steps(
            apart -> {
              Loops.replicate(
                  apart,
                  choice.header(),
                  replicator,
                  round -> choose(round, choice.choices(), next));
              rest.steps().accept(apart.when(Expr.UNKNOWN));
            });
    at.emit(rest.found() != null ? steps : List.of(new Step.Block(choice.header(), label, steps)));
  }

  private static void choose(Cursor at, List<Construct.Choice> choices, Rest rest) {
    if (choices.isEmpty()) {
      rest.steps().accept(at);
      return;
    }
    Construct.Choice first = choices.get(0);
    List<Construct.Choice> later = choices.subList(1, choices.size());
    int others = rest.weight() + later.stream().mapToInt(one -> weight(at, one.body())).sum();
    Consumer<Cursor> otherwise = next -> choose(next.in(at.scope), later, rest);
    Cursor inside = Declarations.declare(at, first.specifications());
    Term term = first.condition();
    if (term == null) {
      nested(inside, (Construct.If) first.body(), new Rest(others, rest.found(), otherwise));
      return;
    }
    Span header = term.span();
    Annotation.Probability stated = at.job.annotations.claim(Annotation.Probability.class, header);
    Expr value = stated == null ? inside.number(term) : Expr.UNKNOWN;
    Expr condition =
        stated != null
            ? new Expr.Chance(stated.value(), Origin.ANNOTATION)
            : Fold.fallback(
                value,
                guess(weight(at, first.body()), others, later.isEmpty() && rest.weight() == 0));
    Consumer<Cursor> body =
        arm -> {
          arm.lower(first.body());
          Stream.ofNullable(rest.found()).forEach(label -> arm.emit(new Step.Leave(header, label)));
        };
    branch(inside, header, value, condition, body, otherwise);
  }

  static void selection(Cursor at, Construct.Case choice) {
    Expr selector = at.number(choice.selector());
    List<Option> options = new ArrayList<>();
    for (Construct.Option option : choice.options()) {
      Expr condition =
          option.values().stream()
              .map(value -> Fold.binary(Operator.EQUAL, selector, at.number(value)))
              .reduce((one, other) -> Fold.binary(Operator.OR, one, other))
              .orElse(Expr.TRUE);
      options.add(
          new Option(
              option.header(),
              condition,
              option.body(),
              arm -> Declarations.declare(arm, option.specifications()).lower(option.body())));
    }
    options.sort(Comparator.comparing(option -> option.condition().equals(Expr.TRUE)));
    boolean stated = options.stream().anyMatch(option -> share(at, option) != null);
    if (stated) {
      options.replaceAll(one -> new Option(one.header(), Expr.UNKNOWN, one.text(), one.body()));
    }
    exclusive(at, options, 1);
  }

  /** Stated probabilities are shares of the whole, of which {@code left} is not yet given out. */
  static void exclusive(Cursor at, List<Option> options, double left) {
    if (options.isEmpty()) {
      return;
    }
    Option first = options.get(0);
    List<Option> later = options.subList(1, options.size());
    List<Double> stated =
        options.stream().flatMap(one -> Stream.ofNullable(share(at, one))).toList();
    double unstated = Math.max(0, left - stated.stream().mapToDouble(Double::doubleValue).sum());
    double share =
        Objects.requireNonNullElseGet(
            share(at, first), () -> unstated / (options.size() - stated.size()));
    boolean guessed = stated.isEmpty() && left == 1;
    int others = later.stream().mapToInt(one -> weight(at, one.text())).sum();
    Expr chance =
        guessed || later.isEmpty()
            ? guess(weight(at, first.text()), others, later.isEmpty())
            : new Expr.Chance(share >= left ? 1 : share / left, Origin.ANNOTATION);
    boolean certain = later.isEmpty() && first.condition() instanceof Expr.Unknown;
    branch(
        at,
        first.header(),
        first.condition(),
        certain ? Expr.TRUE : Fold.fallback(first.condition(), chance),
        first.body(),
        next -> exclusive(next, later, guessed ? 1 : left - share));
  }

  private static @Nullable Double share(Cursor at, Option option) {
    Annotation.Probability stated =
        at.job.annotations.claim(Annotation.Probability.class, option.header());
    return stated == null ? null : stated.value();
  }

  /** An arm that no instance takes is left out. */
  private static void branch(
      Cursor at,
      Span header,
      Expr value,
      Expr condition,
      Consumer<Cursor> body,
      Consumer<Cursor> otherwise) {
    Cursor taken = at.when(value);
    Cursor passed = at.when(Fold.not(value));
    if (!taken.isReached()) {
      otherwise.accept(at);
    } else if (!passed.isReached()) {
      body.accept(at);
    } else {
      List<Step.Arm> arms = new ArrayList<>();
      arms.add(new Step.Arm(header, at.isSettled(value) ? value : condition, taken.steps(body)));
      List<Step> rest = passed.steps(otherwise);
      if (rest.size() == 1 && rest.get(0) instanceof Step.Branch next) {
        arms.addAll(next.arms());
        rest = next.otherwise();
      }
      Span span = new Span(header.file(), header.line(), 1, header.endLine(), header.endColumn());
      at.emit(new Step.Branch(span, arms, rest));
    }
  }

  private static Expr guess(int weight, int others, boolean last) {
    if (last) {
      return new Expr.Chance(1, Origin.SOURCE);
    }
    return new Expr.Chance(
        weight + others == 0 ? 0.5 : (double) weight / (weight + others), Origin.ESTIMATE);
  }

  /** An arm that stops the process or ends its main loop is taken to be rare. */
  private static int weight(Cursor at, Construct body) {
    return Texts.ends(body, at.loopFlags) ? 0 : 1;
  }
}
