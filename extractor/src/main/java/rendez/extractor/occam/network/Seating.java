package rendez.extractor.occam.network;

import java.util.List;
import rendez.solver.model.Span;

/**
 * Where the instances of one row of processes stand in the source.
 *
 * @param row the name of the actor
 * @param span the innermost PROCESSOR around them
 * @param processors for each instance, that PROCESSOR with its constants worked out: {@code 3} or
 *     {@code node[2]}
 */
public record Seating(String row, Span span, List<String> processors) {}
