package rendez.extractor.occam.syntax;

import org.jspecify.annotations.Nullable;
import rendez.solver.model.Span;

/** {@code name = start FOR count STEP step}. */
public record Replicator(Span span, String name, Term start, Term count, @Nullable Term step) {}
