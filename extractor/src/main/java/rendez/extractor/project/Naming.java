package rendez.extractor.project;

import java.util.Comparator;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The package Naming: which unit a file holds. Case is ignored, as on Windows. */
final class Naming {
  private static final Pattern UNIT_NAME = Pattern.compile("\\p{L}[\\p{L}\\p{N}_.]*");
  private static final Pattern MISPLACED_MARK = Pattern.compile("[_.]([_.]|$)");

  /** The specification or the body of a unit. */
  record Part(String unit, boolean isBody) {}

  private final String dot;
  private final String specSuffix;
  private final String bodySuffix;
  private final String separateSuffix;
  private final Map<String, Part> exceptions = new TreeMap<>();
  private final Set<Part> excepted = new HashSet<>();

  Naming(Scope naming) {
    dot = lower(naming.get("dot_replacement"), "-");
    specSuffix = lower(naming.get("spec_suffix", "ada"), ".ads");
    bodySuffix = lower(naming.get("body_suffix", "ada"), ".adb");
    separateSuffix = lower(naming.get("separate_suffix"), bodySuffix);
    naming.indexed("spec").forEach((unit, file) -> except(new Part(unit, false), file));
    naming.indexed("body").forEach((unit, file) -> except(new Part(unit, true), file));
  }

  private void except(Part part, Value file) {
    exceptions.put(file.text().toLowerCase(Locale.ROOT), part);
    excepted.add(part);
  }

  private static String lower(Optional<Value> value, String otherwise) {
    return value
        .map(Value::text)
        .filter(text -> !text.isEmpty())
        .orElse(otherwise)
        .toLowerCase(Locale.ROOT);
  }

  /**
   * Empty if the file is no Ada source of the project, as with an unchosen {@code x__win32.adb}.
   */
  Optional<Part> partIn(String fileName) {
    if (exceptions.containsKey(fileName)) {
      return Optional.of(exceptions.get(fileName));
    }
    return Stream.of(specSuffix, bodySuffix, separateSuffix)
        .filter(fileName::endsWith)
        .max(Comparator.comparingInt(String::length))
        .flatMap(suffix -> part(fileName.substring(0, fileName.length() - suffix.length()), suffix))
        .filter(part -> !excepted.contains(part));
  }

  /** Whether an exception names another file for a unit whose name begins as this one's does. */
  boolean mayBeVersionOfAnother(Part part) {
    return !excepted.contains(part)
        && excepted.stream()
            .anyMatch(
                other -> other.isBody() == part.isBody() && part.unit().startsWith(other.unit()));
  }

  private Optional<Part> part(String stem, String suffix) {
    String unit = stem.replace(dot, ".");
    boolean legal =
        (dot.equals(".") || !stem.contains("."))
            && UNIT_NAME.matcher(unit).matches()
            && !MISPLACED_MARK.matcher(unit).find();
    return legal ? Optional.of(new Part(unit, !suffix.equals(specSuffix))) : Optional.empty();
  }
}
