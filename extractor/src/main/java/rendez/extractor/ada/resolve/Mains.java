package rendez.extractor.ada.resolve;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import rendez.extractor.ExtractionException;
import rendez.extractor.ada.syntax.CompilationUnit;
import rendez.extractor.ada.syntax.Declaration;
import rendez.extractor.ada.syntax.TypeDefinition;

/** Finds the main subprogram of a source tree (RM 10.2(7)). */
final class Mains {
  private Mains() {}

  /** The unit name of the main subprogram, or null for a library. */
  static @Nullable String choose(Units units, @Nullable String wanted) throws ExtractionException {
    List<String> possible =
        units.own().stream().filter(name -> bodyOf(units, name) != null).toList();
    if (wanted != null) {
      String key = wanted.toLowerCase(Locale.ROOT);
      if (possible.contains(key)) {
        return key;
      }
      throw new ExtractionException(
          "There is no main subprogram named "
              + wanted
              + ". "
              + (possible.isEmpty()
                  ? "The source tree has none."
                  : "The source tree has " + list(units, possible) + "."));
    }
    Set<String> needed = new HashSet<>();
    for (String name : units.own()) {
      needed.addAll(units.neededBySpecification(name));
      needed.addAll(units.neededByBody(name));
    }
    List<String> mains =
        possible.stream()
            .filter(name -> !needed.contains(name) && !Predefined.isPredefined(name))
            .toList();
    if (mains.size() > 1) {
      throw new ExtractionException(
          "The source tree has "
              + mains.size()
              + " main subprograms: "
              + list(units, mains)
              + ". Choose one with --main NAME.");
    }
    return mains.isEmpty() ? null : mains.get(0);
  }

  /** The body of a library unit that could be a main subprogram. */
  static Declaration.@Nullable Subprogram bodyOf(Units units, String name) {
    CompilationUnit body = units.body(name);
    CompilationUnit declaration = units.specification(name);
    return body != null
            && declaration != null
            && declaration.item() instanceof Declaration.Subprogram
            && body.item() instanceof Declaration.Subprogram subprogram
            && subprogram.profile().parameters().isEmpty()
            && (subprogram.profile().result() == null
                || returnsStatus(subprogram.profile().result()))
        ? subprogram
        : null;
  }

  private static boolean returnsStatus(TypeDefinition result) {
    return result instanceof TypeDefinition.Indication indication
        && Names.text(indication.subtype()).equalsIgnoreCase("integer");
  }

  private static String list(Units units, List<String> names) {
    return names.stream()
        .map(name -> Units.text(requireNonNull(bodyOf(units, name)).name()))
        .collect(Collectors.joining(", "));
  }
}
