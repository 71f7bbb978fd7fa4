package rendez.extractor.ada.resolve;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import rendez.extractor.ada.syntax.CompilationUnit;
import rendez.extractor.ada.syntax.Declaration;
import rendez.extractor.ada.syntax.Identifier;
import rendez.extractor.ada.syntax.Implementation;
import rendez.extractor.ada.syntax.ParsedFile;
import rendez.extractor.problem.ExtractionProblem;
import rendez.solver.model.Diagnostic;

/** The compilation units of a source tree by name, and which of them depend on which (RM 10.1). */
final class Units {
  private final Map<String, CompilationUnit> specifications = new TreeMap<>();
  private final Map<String, CompilationUnit> bodies = new TreeMap<>();
  private final NavigableMap<String, CompilationUnit> subunits = new TreeMap<>();
  private final Set<String> own = new TreeSet<>();
  private final Set<String> sought = new HashSet<>();

  private final Map<String, List<Diagnostic>> duplicates = new TreeMap<>();

  Units(List<ParsedFile> files) {
    for (ParsedFile file : files) {
      for (CompilationUnit unit : file.units()) {
        CompilationUnit first = tableFor(unit).putIfAbsent(nameOf(unit), unit);
        if (first != null) {
          String name = Identifier.dotted(Declarations.nameOf(unit.item()));
          duplicates
              .computeIfAbsent(nameOf(unit), unused -> new ArrayList<>())
              .add(
                  ExtractionProblem.DUPLICATE_UNIT.at(
                      unit.item().span(),
                      name
                          + " is also in "
                          + first.item().span().location()
                          + ", and that one is used. Name only the files that belong together."));
        } else if (unit.parent().isEmpty()) {
          own.add(nameOf(unit));
        }
      }
    }
  }

  static String key(List<Identifier> name) {
    return name.stream().map(Identifier::key).collect(Collectors.joining("."));
  }

  /** The name of the parent unit; empty for a root unit. */
  static String parentOf(String name) {
    return name.substring(0, Math.max(0, name.lastIndexOf('.')));
  }

  /** A warning for each further copy of a library unit or of its subunits. */
  List<Diagnostic> duplicatesOf(String name) {
    return duplicates.entrySet().stream()
        .filter(copies -> libraryUnitOf(copies.getKey()).equals(name))
        .flatMap(copies -> copies.getValue().stream())
        .toList();
  }

  /** The names of the library units in the source tree, in alphabetical order. */
  Set<String> own() {
    return own;
  }

  /** The declaration of a library unit; for a subprogram that has none, its body. */
  @Nullable CompilationUnit specification(String name) {
    loadPredefined(name);
    CompilationUnit declared = specifications.get(name);
    CompilationUnit body = bodies.get(name);
    return declared == null && body != null && body.item() instanceof Declaration.Subprogram
        ? body
        : declared;
  }

  @Nullable CompilationUnit body(String name) {
    loadPredefined(name);
    return bodies.get(name);
  }

  /**
   * Lets go of the package bodies, once they are resolved. Their text is most of a tree's memory.
   */
  void forgetPackageBodies() {
    bodies.values().removeIf(body -> body.item() instanceof Declaration.PackageBody);
  }

  @Nullable CompilationUnit subunit(String name) {
    return subunits.get(name);
  }

  /** What must be elaborated before the declaration of a unit. */
  List<String> neededBySpecification(String name) {
    List<String> needed = new ArrayList<>();
    if (!parentOf(name).isEmpty()) {
      needed.add(parentOf(name));
    }
    needed.addAll(withed(specifications.get(name), false));
    return needed;
  }

  /** What the body of a unit and its subunits name, and what its declaration names as limited. */
  List<String> neededByBody(String name) {
    List<String> needed = new ArrayList<>(withed(body(name), false));
    subunits.subMap(name + ".", name + "/").values().stream()
        .filter(subunit -> libraryUnitOf(key(subunit.parent())).equals(name))
        .forEach(subunit -> needed.addAll(withed(subunit, false)));
    needed.addAll(withed(specifications.get(name), true));
    return needed;
  }

  private String libraryUnitOf(String name) {
    return subunits.containsKey(name) ? libraryUnitOf(parentOf(name)) : name;
  }

  private static List<String> withed(@Nullable CompilationUnit unit, boolean limited) {
    List<String> names = new ArrayList<>();
    for (Declaration clause : unit == null ? List.<Declaration>of() : unit.context()) {
      if (clause instanceof Declaration.With with && with.limited() == limited) {
        with.units().forEach(name -> names.add(key(name)));
      }
    }
    return names;
  }

  /** A built-in model takes the place of a unit of the same name in the tree. */
  private void loadPredefined(String name) {
    if (sought.add(name)) {
      for (CompilationUnit unit : Predefined.units(name)) {
        tableFor(unit).put(name, unit);
      }
    }
  }

  private Map<String, CompilationUnit> tableFor(CompilationUnit unit) {
    if (!unit.parent().isEmpty()) {
      return subunits;
    }
    boolean body =
        unit.item() instanceof Declaration.PackageBody
            || (unit.item() instanceof Declaration.Subprogram subprogram
                && subprogram.implementation() instanceof Implementation.Statements);
    return body ? bodies : specifications;
  }

  private static String nameOf(CompilationUnit unit) {
    String name = key(Declarations.nameOf(unit.item()));
    return unit.parent().isEmpty() ? name : key(unit.parent()) + "." + name;
  }
}
