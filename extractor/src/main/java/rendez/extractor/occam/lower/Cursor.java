package rendez.extractor.occam.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import rendez.extractor.occam.network.Memory;
import rendez.extractor.occam.network.Reach;
import rendez.extractor.occam.network.Row;
import rendez.extractor.occam.network.Use;
import rendez.extractor.occam.syntax.Construct;
import rendez.extractor.occam.syntax.Term;
import rendez.extractor.occam.value.Value;
import rendez.extractor.timing.Estimates;
import rendez.solver.model.DiagnosticKind;
import rendez.solver.model.Expr;
import rendez.solver.model.Span;
import rendez.solver.model.Step;

/** Where steps are being written, and what is known there. Each change gives a new cursor. */
final class Cursor {
  /** A CLAIM of a client's end, and whether something has been sent under it. */
  static final class Claim {
    boolean sent;
  }

  /** A call that is being followed, and how many open conditions stood around it. */
  record Activation(Span procedure, int doubts, Row row) {}

  final Job job;
  Scope scope;
  Reach reach;
  List<Step> out;

  /** The full name of the PROC whose text this is. */
  String unit = "";

  /** The simple name of that PROC. */
  String procedure = "";

  List<Activation> calls = List.of();

  /** Whether a stated or measured time covers this code. */
  boolean timed;

  /** Whether this is all that a branch of a PAR does, so that a call here is a process. */
  boolean wholeBranch;

  /**
   * Whether such a branch has chosen this code from several, by a condition that is not constant.
   */
  boolean chosen;

  /** Whether any loop of this process, or of one that starts it, stands around. */
  boolean repeated;

  /** Whether a loop of this process stands around whose rounds are not constant. */
  boolean inOpenLoop;

  /** How many conditions stand around that are not constant. */
  int doubts;

  /** The names in the condition of the process's main loop. */
  Set<String> loopFlags = Set.of();

  private boolean reached = true;
  String forking = "";
  @Nullable Claim claim;

  Cursor(Job job, Scope scope, Reach reach, List<Step> out) {
    this.job = job;
    this.scope = scope;
    this.reach = reach;
    this.out = out;
  }

  Cursor but(Consumer<Cursor> change) {
    Cursor copy = new Cursor(job, scope, reach, out);
    copy.unit = unit;
    copy.procedure = procedure;
    copy.calls = calls;
    copy.timed = timed;
    copy.wholeBranch = wholeBranch;
    copy.chosen = chosen;
    copy.reached = reached;
    copy.repeated = repeated;
    copy.inOpenLoop = inOpenLoop;
    copy.doubts = doubts;
    copy.loopFlags = loopFlags;
    copy.forking = forking;
    copy.claim = claim;
    change.accept(copy);
    return copy;
  }

  Cursor in(Scope other) {
    return but(copy -> copy.scope = other);
  }

  Cursor bind(String name, Value value) {
    return in(
        scope.with(
            name,
            new Meaning.Datum(
                value,
                unit.isEmpty()
                        && value instanceof Value.Listed
                        && !value.sort().connects()
                        && row().parent() == null
                    ? null
                    : row())));
  }

  /** For code that runs only if a condition holds. */
  Cursor when(Expr condition) {
    return but(
        copy -> {
          copy.reach = reach.when(condition);
          copy.reached =
              copy.reach.conditions().size() == reach.conditions().size()
                  ? reached
                  : !copy.reach.points(condition).isEmpty();
          if (!isSettled(condition)) {
            copy.doubts++;
            copy.wholeBranch &= !repeated;
            copy.chosen = copy.wholeBranch;
          }
        });
  }

  /** For a part of a sequence. */
  Cursor inSequence() {
    return wholeBranch ? but(copy -> copy.wholeBranch = false) : this;
  }

  boolean isReached() {
    return reached;
  }

  boolean isSettled(Expr value) {
    return memory().isSettled(value);
  }

  /** The steps that {@code writer} writes, which are not put here. */
  List<Step> steps(Consumer<Cursor> writer) {
    Cursor apart = but(copy -> copy.out = new ArrayList<>());
    writer.accept(apart);
    return apart.out;
  }

  List<Step> steps(Construct process) {
    return steps(apart -> apart.lower(process));
  }

  void lower(Construct process) {
    Processes.lower(this, process);
  }

  Value value(Term term) {
    return new Terms(this).value(term);
  }

  Expr number(Term term) {
    return value(term).number();
  }

  void emit(Step step) {
    out.add(step);
  }

  void emit(List<Step> steps) {
    out.addAll(steps);
  }

  void assign(Span span, Expr.Read cell, Expr value) {
    emit(new Step.Assign(span, cell.variable(), cell.index(), value));
  }

  void estimate(Span span, double seconds) {
    if (!timed) {
      emit(Estimates.work(span, seconds));
    }
  }

  /** A new variable of each instance. */
  Expr.Read temporary(String name) {
    return new Expr.Read(memory().declare(row().name() + "." + name, row().size()), row().self());
  }

  /** The value as it is now, whatever is assigned later. */
  Expr frozen(Span span, String name, Expr value) {
    if (isSettled(value) || value instanceof Expr.Unknown) {
      return value;
    }
    Expr.Read copy = temporary(name);
    assign(span, copy, value);
    return copy;
  }

  Use use(Use.Kind kind, Span span, Expr channel) {
    return job.sketch.use(kind, span, reach, channel);
  }

  void report(DiagnosticKind kind, Span span, String message) {
    job.sketch.report(kind, span, message);
  }

  String fullName(String name) {
    return unit.isEmpty() ? name : unit + "." + name;
  }

  Row row() {
    return reach.row();
  }

  Memory memory() {
    return job.sketch.memory();
  }
}
