package rendez.extractor.occam.lower;

import rendez.extractor.occam.network.Clock;
import rendez.extractor.occam.syntax.Construct;
import rendez.extractor.timing.Annotation;
import rendez.extractor.timing.Estimates;
import rendez.solver.model.Origin;
import rendez.solver.model.Pause;
import rendez.solver.model.Span;
import rendez.solver.model.Step;
import rendez.solver.model.Time;

/** Writes the times that comments, a configuration or a table state, which go before estimates. */
final class Times {
  private Times() {}

  /**
   * Writes the time of a construct, if it has one, and gives the cursor for the rest of it.
   *
   * @param header the lines that an annotation may stand on
   */
  static Cursor spend(Cursor at, Span header) {
    Annotation.Duration stated = at.job.annotations.claim(Annotation.Duration.class, header);
    if (stated == null) {
      return at;
    }
    at.emit(new Step.Compute(header, stated.time()));
    return at.but(copy -> copy.timed = true);
  }

  /** A wait for a timer. */
  static Step.Sleep sleep(Cursor at, Construct.Delay delay) {
    Span span = delay.span();
    Annotation.Duration stated = at.job.annotations.claim(Annotation.Duration.class, span);
    if (stated != null) {
      return new Step.Sleep(span, new Pause.For(stated.time()));
    }

    return new Step.Sleep(
        span, new Pause.Until(Clock.seconds(at.number(delay.time())), null, Estimates.SLEEP));
  }

  /** What the run-time system takes for one communication. */
  static void communicate(Cursor at, Span span) {
    Time stated = at.job.annotations.overhead(Annotation.Service.RENDEZVOUS);
    Time time = stated != null ? stated : Time.constant(Estimates.COMMUNICATION, Origin.ESTIMATE);
    if (time.mean() > 0) {
      at.emit(new Step.Compute(span, time));
    }
  }
}
