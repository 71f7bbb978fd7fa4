package rendez.extractor.occam.lower;

import rendez.extractor.occam.network.NetworkProblem;
import rendez.extractor.occam.syntax.Term;
import rendez.extractor.simplify.Fold;
import rendez.extractor.timing.Annotation;
import rendez.extractor.timing.Estimates;
import rendez.solver.model.Expr;
import rendez.solver.model.Span;

/** The numbers of processes and channels, which the model must fix even if the program does not. */
final class Sizes {
  private static final int MOST = 100_000;

  private Sizes() {}

  static Expr ofChannels(Cursor at, Term size) {
    return of(at, size, size.span(), "The size of this array of channels");
  }

  /**
   * A count that is constant for each instance: as stated, as written, or guessed with a warning.
   */
  static Expr of(Cursor at, Term count, Span header, String subject) {
    Annotation.Instances stated =
        at.job.annotations.claimFirstLine(Annotation.Instances.class, header);
    if (stated != null) {
      return Fold.number(stated.value());
    }
    Expr written = at.number(count);
    if (at.reach.most(written) <= MOST && at.memory().isStatic(written)) {
      return written;
    }
    Expr guess = at.isSettled(written) ? written : new Terms(at, true).value(count).number();
    double most = at.reach.most(guess);
    int taken = Double.isNaN(most) ? Estimates.INSTANCES : (int) Math.max(1, Math.min(MOST, most));
    at.report(
        NetworkProblem.ASSUMED_REPLICATION,
        header,
        subject
            + (most > MOST ? " is too large" : " is not constant")
            + ", so it is taken as "
            + taken
            + ". Add '-- rendez: instances N'.");
    return Fold.number(taken);
  }

  /** What a number is taken as where a size needs it: its last constant value, or a guess. */
  static Expr guessed(Cursor at, Expr number) {
    Expr guess = Fold.number(Estimates.INSTANCES);
    return number instanceof Expr.Unknown
        ? guess
        : Fold.rewrite(
            number,
            part ->
                part instanceof Expr.Read read && !at.memory().isTable(read.variable())
                    ? at.job.lastConstants.getOrDefault(read.variable(), guess)
                    : part);
  }
}
