package rendez.extractor.stated;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rendez.extractor.timing.Annotation;
import rendez.solver.model.Diagnostic;

/** The stated values of constants and discriminants, for a resolver to ask for as it meets them. */
public final class Constants {
  private final List<Stated> values;
  private final @Nullable Constants earlier;
  private final Map<Stated, Set<String>> matched = new HashMap<>();
  private final Names<String> met = new Names<>();
  private final Map<Stated, Mismatch> unfit = new HashMap<>();
  private final Map<Stated, List<String>> settled = new HashMap<>();

  /** {@code earlier} has met all the names of the same sources, and so knows the ambiguous ones. */
  Constants(Configuration configuration, @Nullable Constants earlier) {
    this.values = configuration.values(Annotation.Constant.class);
    this.earlier = earlier;
  }

  public boolean isEmpty() {
    return values.isEmpty();
  }

  /**
   * The value that is stated for an object of this full name.
   *
   * @param whole whether its type has no fractions
   */
  public OptionalDouble valueOf(String name, boolean whole) {
    met.add(name, name.toLowerCase(Locale.ROOT));
    OptionalDouble found = OptionalDouble.empty();
    for (Stated stated : values) {
      if (met.shortens(stated.name(), name)
          && (earlier == null || earlier.meaning(stated).contains(name.toLowerCase(Locale.ROOT)))) {
        matched
            .computeIfAbsent(stated, unused -> new HashSet<>())
            .add(name.toLowerCase(Locale.ROOT));
        double value = ((Annotation.Constant) stated.value()).value();
        if (whole && value != Math.rint(value)) {
          unfit.put(
              stated,
              new Mismatch(
                  ConfigurationProblem.UNFIT_VALUE,
                  "takes a whole number, so its value is ignored."));
        } else {
          found = OptionalDouble.of(value);
        }
      }
    }
    return found;
  }

  /** Whether some name has been applied to several objects. */
  boolean wasTooEager() {
    return matched.values().stream().anyMatch(names -> names.size() > 1);
  }

  List<Diagnostic> diagnostics() {
    List<Diagnostic> found = new ArrayList<>();
    for (Stated stated : values) {
      try {
        met.find(
            stated.name(),
            "constant, variable or discriminant in the code that the program reaches");
        Stream.ofNullable(unfit.get(stated)).forEach(mismatch -> found.add(mismatch.about(stated)));
      } catch (Mismatch mismatch) {
        found.add(mismatch.about(stated));
      }
    }
    return found;
  }

  private List<String> meaning(Stated stated) {
    return settled.computeIfAbsent(
        stated,
        unused -> {
          try {
            return met.find(stated.name(), "");
          } catch (Mismatch reportedLater) {
            return List.of();
          }
        });
  }
}
