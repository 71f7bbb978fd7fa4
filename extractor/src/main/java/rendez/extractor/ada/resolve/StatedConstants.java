package rendez.extractor.ada.resolve;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import rendez.extractor.ada.semantic.Datum;
import rendez.extractor.ada.semantic.Partition;
import rendez.extractor.ada.semantic.Term;
import rendez.extractor.ada.semantic.Type;
import rendez.extractor.stated.Constants;

/** Gives objects and discriminants the values that a configuration states for them. */
final class StatedConstants {
  private final Constants constants;

  StatedConstants(Constants constants) {
    this.constants = constants;
  }

  /** Replaces the initial value of a scalar, or the discriminants of any other object. */
  void apply(Datum datum) {
    if (constants.isEmpty() || Partition.isPredefined(datum.span())) {
      return;
    }
    Type type = datum.type();
    Map<Datum, Term> discriminants = new HashMap<>();
    for (Datum discriminant : type.discriminants()) {
      valueOf(datum.name() + "." + discriminant.simpleName(), discriminant.type())
          .ifPresent(value -> discriminants.put(discriminant, value));
    }
    datum.define(
        discriminants.isEmpty()
            ? type
            : type.constrained(new Type.Constraint(List.of(), discriminants)),
        valueOf(datum.name(), type).orElse(datum.initial()));
  }

  /** The value that a constraint gives a discriminant, unless one is stated for the whole type. */
  Term constraint(Datum discriminant, Term written) {
    return constants.isEmpty()
        ? written
        : valueOf(discriminant.name(), discriminant.type()).orElse(written);
  }

  private Optional<Term> valueOf(String name, Type type) {
    if (!type.isElementary() || type.isAccess()) {
      return Optional.empty();
    }
    return constants.valueOf(name, type.isDiscrete()).stream()
        .<Term>mapToObj(value -> new Term.Literal(value, type))
        .findFirst();
  }
}
