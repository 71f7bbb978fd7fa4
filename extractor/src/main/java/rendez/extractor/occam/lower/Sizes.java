package rendez.extractor.occam.lower;

import rendez.extractor.occam.network.NetworkProblem;
import rendez.extractor.occam.syntax.Term;
import rendez.extractor.simplify.Fold;
import rendez.extractor.source.TooManyInstances;
import rendez.extractor.timing.Annotation;
import rendez.extractor.timing.Estimates;
import rendez.solver.model.Expr;
import rendez.solver.model.Span;

/** The numbers of processes and channels, which the model must fix even if the program does not. */
final class Sizes {
  /** The most that a count is taken as where it is not constant. */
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
    Expr written = stated != null ? Fold.number(stated.value()) : at.number(count);
    if (at.memory().isStatic(written) && !Double.isNaN(at.reach.most(written))) {
      if (at.reach.most(written) > at.job.limits.instances()) {
        throw new TooManyInstances(header, subject + " is too large", at.job.limits);
      }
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
