package rendez.extractor.ada.relevance;

import rendez.extractor.ada.semantic.Action;
import rendez.extractor.ada.semantic.Subprogram;
import rendez.solver.model.Origin;

/**
 * Calls that come from outside the program at a rate: interrupts, or the users of a library.
 *
 * @param subject what they call
 * @param interrupt whether they come one at a time, from one source
 */
public record Load(
    Subprogram subject, Action call, double rate, Origin origin, boolean interrupt) {}
