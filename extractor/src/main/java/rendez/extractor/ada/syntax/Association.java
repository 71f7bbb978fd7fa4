package rendez.extractor.ada.syntax;

import java.util.List;

/** {@code A | B => Value}, or a positional value if there are no choices. */
public record Association(List<Expression> choices, Expression value) {}
