package rendez.extractor.ada.semantic;

import java.util.HashMap;
import java.util.Map;

/** Works out the terms whose value is the same wherever and whenever they are evaluated. */
public final class StaticValues {
  private final Map<Datum, Double> constants = new HashMap<>();

  /** The value of {@code term}, or NaN. */
  public double of(Term term) {
    if (term instanceof Term.Literal literal) {
      return literal.value();
    } else if (term instanceof Term.Conversion conversion) {
      return of(conversion.operand());
    } else if (term instanceof Term.Operation operation) {
      return operation.operator().apply(of(operation.left()), of(operation.right()));
    } else if (term instanceof Term.ShortCircuit circuit) {
      return circuit.operator().apply(of(circuit.left()), of(circuit.right()));
    }
    return term instanceof Term.Named named ? of(named.datum()) : Double.NaN;
  }

  private double of(Datum datum) {
    if (datum.role() != Datum.Role.CONSTANT || datum.initial() == null) {
      return Double.NaN;
    }
    Double known = constants.putIfAbsent(datum, Double.NaN);
    if (known != null) {
      return known;
    }
    double value = of(datum.initial());
    constants.put(datum, value);
    return value;
  }
}
