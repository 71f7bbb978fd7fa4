package rendez.extractor.ada.relevance;

import org.jspecify.annotations.Nullable;
import rendez.extractor.ada.semantic.Action;
import rendez.extractor.ada.semantic.Subprogram;
import rendez.extractor.timing.Annotation;
import rendez.extractor.timing.Estimates;
import rendez.extractor.timing.Pin;
import rendez.solver.model.Distribution;
import rendez.solver.model.Origin;
import rendez.solver.model.Time;

/**
 * Calls that come from outside the program: interrupts, or the users of a library or service.
 *
 * @param subject what they call
 * @param object the one task or protected object that they call it on; null for any
 * @param think the time that each caller lets pass between its calls
 * @param source what the callers stand for
 */
public record Load(
    Subprogram subject,
    @Nullable String object,
    Action call,
    int callers,
    Time think,
    Source source) {
  /** Where the calls come from. */
  public enum Source {
    /** One at a time. */
    INTERRUPT,
    /** From as many callers as there are. */
    CLIENTS,
    /** From callers without number. */
    ARRIVALS
  }

  public boolean interrupt() {
    return source == Source.INTERRUPT;
  }

  static Load of(Subprogram subject, Pin stated, Action call, Origin origin, boolean interrupt) {
    if (stated.value() instanceof Annotation.Clients clients) {
      return new Load(
          subject,
          stated.object(),
          call,
          clients.count(),
          new Time(clients.think(), origin),
          interrupt ? Source.INTERRUPT : Source.CLIENTS);
    }
    int callers = interrupt ? 1 : Estimates.OPEN_CALLERS;
    double gap = callers / ((Annotation.Rate) stated.value()).perSecond();
    return new Load(
        subject,
        stated.object(),
        call,
        callers,
        new Time(new Distribution.Exponential(gap), origin),
        interrupt ? Source.INTERRUPT : Source.ARRIVALS);
  }
}
