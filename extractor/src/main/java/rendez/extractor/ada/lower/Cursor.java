package rendez.extractor.ada.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import rendez.extractor.ada.relevance.Relevance;
import rendez.extractor.ada.semantic.Code;
import rendez.extractor.ada.semantic.Partition;
import rendez.extractor.ada.semantic.Type;
import rendez.extractor.problem.ExtractionProblem;
import rendez.extractor.profile.Spread;
import rendez.extractor.simplify.Assumptions;
import rendez.extractor.simplify.Fold;
import rendez.extractor.timing.Annotation;
import rendez.extractor.timing.Estimates;
import rendez.solver.model.Distribution;
import rendez.solver.model.Expr;
import rendez.solver.model.Origin;
import rendez.solver.model.Pause;
import rendez.solver.model.Span;
import rendez.solver.model.Step;
import rendez.solver.model.Time;

/**
 * Where steps are being written, and for what.
 *
 * @param cover how far the time of what is here has been written already
 * @param last whether nothing follows that could be the actor's main loop
 */
record Cursor(
    Draft draft, Frame frame, Flow flow, List<Step> out, Span source, Cover cover, boolean last) {
  /** The start of a body of an actor or routine. */
  static Cursor start(Draft draft, Frame frame, Span span) {
    Flow flow = new Flow(new Flow.Scope(Code.ENVIRONMENT, new ArrayList<>(), List.of()), null);
    return new Cursor(draft, frame, flow, new ArrayList<>(), span, Cover.NONE, false);
  }

  Relevance relevance() {
    return draft.relevance;
  }

  /** The place in the user's source that steps written here stand for. */
  Span span() {
    return located(source);
  }

  Span located(Span span) {
    return frame.client != null && Partition.isPredefined(span)
        ? frame.client
        : span.line() == 0 ? source : span;
  }

  Cursor at(Span span) {
    return new Cursor(draft, frame, flow, out, located(span), cover, last);
  }

  Cursor in(Frame other) {
    return new Cursor(draft, other, flow, out, source, cover, last);
  }

  Cursor with(Flow other) {
    return new Cursor(draft, frame, other, out, source, cover, last);
  }

  Cursor inside(Flow.Construct construct) {
    return with(flow.inside(construct));
  }

  Cursor with(Cover other) {
    return new Cursor(draft, frame, flow, out, source, other, last);
  }

  Cursor withTimed(boolean now) {
    return now ? with(Cover.ALL) : this;
  }

  /** Whether an annotation or a profile gives the time of everything here. */
  boolean timed() {
    return cover == Cover.ALL;
  }

  /** The cursor for the statements that the current one holds. */
  Cursor nested() {
    return cover == Cover.STATEMENT ? with(Cover.NONE) : this;
  }

  Costs costs() {
    return draft.costs(frame.row);
  }

  Cursor withLast(boolean now) {
    return new Cursor(draft, frame, flow, out, source, cover, now);
  }

  /** The same point, writing to a new list. */
  Cursor aside() {
    return new Cursor(draft, frame, flow, new ArrayList<>(), source, cover, last);
  }

  /** The steps that {@code writer} writes. */
  List<Step> collect(Consumer<Cursor> writer) {
    Cursor aside = aside();
    writer.accept(aside);
    return aside.out;
  }

  void emit(Step step) {
    draft.countStep();
    out.add(step);
  }

  void estimate(double seconds) {
    if (cover == Cover.NONE && seconds > 0) {
      emit(Estimates.work(span(), seconds));
    }
  }

  void spend(Cost cost) {
    estimate(cost.estimated());
    if (!timed() && cost.measured() > 0) {
      Distribution busy = Spread.of(cost.measured(), cost.variance()).distribution();
      emit(new Step.Compute(span(), new Time(busy, Origin.PROFILE)));
    }
    if (!timed() && cost.blocked() > 0) {
      emit(new Step.Sleep(span(), new Pause.For(Time.constant(cost.blocked(), Origin.PROFILE))));
    }
  }

  /** Writes an annotated time, if there is one, and gives the cursor for what it covers. */
  Cursor spend(Annotation.@Nullable Duration annotated) {
    if (annotated != null) {
      emit(new Step.Compute(span(), annotated.time()));
    }
    return withTimed(annotated != null);
  }

  void assign(Place place, Value value) {
    draft.flow(place.storage(), value);
    if (place.storage().fixed == null && place.storage().type.isElementary()) {
      emit(new Step.Assign(span(), place.storage().name, place.index(), value.expr()));
    }
  }

  /** A variable of this frame, the same in every round, for one purpose of one construct. */
  Place temporary(Object subject, Object purpose, String name, Type type) {
    Storage storage =
        frame.keep(
            new Key(subject, purpose),
            Storage.class,
            () -> draft.cell(name, type, span(), frame.row));
    return new Place(storage, frame.row.self());
  }

  /** {@code value}, kept in a variable if later steps could change it. */
  Value hold(Object subject, Object purpose, Value value) {
    if (value.isStable()) {
      return value;
    }
    Place held = temporary(subject, purpose, "(held)", Draft.ADDRESS);
    emit(new Step.Assign(span(), held.storage().name, held.index(), value.expr()));
    return value.with(held.read().expr());
  }

  /** Runs {@code writer} for whichever option's condition holds, or for any if that is unknown. */
  <T> void choose(List<T> options, Function<T, Expr> condition, BiConsumer<Cursor, T> writer) {
    if (options.size() <= 1) {
      options.forEach(only -> writer.accept(this, only));
      return;
    }
    List<Step.Arm> arms = new ArrayList<>();
    for (T option : options.subList(0, options.size() - 1)) {
      Expr share = new Expr.Chance(1.0 / (options.size() - arms.size()), Origin.ESTIMATE);
      arms.add(
          new Step.Arm(
              Assumptions.candidateArm(span()),
              Fold.fallback(condition.apply(option), share),
              collect(at -> writer.accept(at, option))));
    }
    emit(
        new Step.Branch(
            span(), arms, collect(at -> writer.accept(at, options.get(options.size() - 1)))));
  }

  void forEach(Location location, BiConsumer<Cursor, Place> writer) {
    choose(
        location.candidates(),
        Location.Candidate::when,
        (at, candidate) -> writer.accept(at, candidate.place()));
  }

  void report(ExtractionProblem problem, String message) {
    draft.report(problem.at(span(), message));
  }
}
