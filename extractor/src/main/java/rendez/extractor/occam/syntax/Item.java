package rendez.extractor.occam.syntax;

import org.jspecify.annotations.Nullable;

/** One item of an input or output: a value, or with a count {@code count :: value}. */
public record Item(@Nullable Term count, Term value) {}
