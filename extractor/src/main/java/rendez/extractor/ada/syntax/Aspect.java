package rendez.extractor.ada.syntax;

import org.jspecify.annotations.Nullable;

/** {@code Mark => Value} in an aspect specification; the mark is in lower case. */
public record Aspect(String mark, @Nullable Expression value) {}
