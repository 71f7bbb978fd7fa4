package rendez.extractor.ada.syntax;

import org.jspecify.annotations.Nullable;

/**
 * {@code Variable in Domain} or {@code Variable of Domain}, with an optional {@code when} filter.
 *
 * @param domain for a choice list in an aggregate, its first choice
 */
public record Iteration(
    Identifier variable,
    boolean overElements,
    boolean reverse,
    Expression domain,
    @Nullable Expression filter) {}
