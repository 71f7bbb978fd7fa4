package rendez.extractor.ada.imports;

import java.util.ArrayList;
import java.util.List;

/** How often something ran: an unknown of the {@link Equations}. */
final class Count {
  final List<Equations.Equation> uses = new ArrayList<>(2);
  double value = Double.NaN;

  /** Whether the value follows from the source alone, as for one whole run. */
  boolean assumed;

  boolean isKnown() {
    return !Double.isNaN(value);
  }

  boolean isMeasured() {
    return isKnown() && !assumed;
  }
}
