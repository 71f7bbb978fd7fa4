package rendez.extractor.ada.resolve;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import rendez.extractor.ada.syntax.Body;
import rendez.extractor.ada.syntax.CompilationUnit;
import rendez.extractor.ada.syntax.Declaration;
import rendez.extractor.ada.syntax.Identifier;
import rendez.extractor.ada.syntax.Implementation;
import rendez.extractor.ada.syntax.Statement;
import rendez.extractor.ada.syntax.TypeDefinition;
import rendez.extractor.problem.ExtractionException;
import rendez.extractor.problem.ExtractionProblem;
import rendez.extractor.source.FileNames;
import rendez.solver.model.Diagnostic;

/** Finds the main subprogram of a source tree (RM 10.2(7)), or else the units of its library. */
final class Mains {
  /** Folders whose programs only try out the code beside them. */
  private static final Pattern AUXILIARY =
      Pattern.compile(
          "(?i)(.*[-_])?((reg|unit)?tests?|testsuite|testing|examples?|demos?|samples?|benchmarks?|tools)([-_].*)?");

  private static final int MOST_LISTED = 60;

  private final Units units;
  private final List<String> possible;

  /** What to analyse: one main subprogram, or with {@code main} null a library. */
  record Choice(@Nullable String main, List<String> roots) {}

  Mains(Units units) {
    this.units = units;
    this.possible = units.own().stream().filter(name -> bodyOf(name) != null).toList();
  }

  /** The main that the user names, as a unit or as a file. */
  Choice named(String wanted) throws ExtractionException {
    String key = wanted.toLowerCase(Locale.ROOT);
    for (String name : possible) {
      if (name.equals(key)
          || (!possible.contains(key)
              && FileNames.endsWith(fileOf(name).toLowerCase(Locale.ROOT), key))) {
        return new Choice(name, List.of(name));
      }
    }
    throw new ExtractionException(
        "There is no main subprogram named "
            + wanted
            + ". The source tree has "
            + (possible.isEmpty() ? "none" : list(possible))
            + ".");
  }

  /** The only main there is, preferring the files that a project gives as mains. */
  Choice infer(List<String> projectMains, Consumer<Diagnostic> problems)
      throws ExtractionException {
    List<String> mains =
        possible.stream().filter(name -> projectMains.contains(fileOf(name))).toList();
    List<String> library = List.copyOf(units.own());
    List<String> others = List.of();
    if (mains.isEmpty()) {
      List<String> unneeded = unneeded();
      mains = unneeded;
      Set<String> auxiliary = auxiliaryUnits();
      if (unneeded.size() > 1 && !auxiliary.containsAll(units.own())) {
        mains = unneeded.stream().filter(name -> !auxiliary.contains(name)).toList();
        others = unneeded.stream().filter(auxiliary::contains).toList();
      }
      library =
          units.own().stream()
              .filter(
                  name ->
                      !unneeded.contains(name) && (unneeded.isEmpty() || !auxiliary.contains(name)))
              .toList();
    }
    if (mains.size() > 1) {
      throw new ExtractionException(
          "The source tree has "
              + mains.size()
              + " main subprograms: "
              + list(mains)
              + ". Choose one with --main NAME.");
    }
    if (!others.isEmpty()) {
      problems.accept(
          ExtractionProblem.OTHER_MAINS.at(
              null,
              "Tests, examples and tools are left out: "
                  + list(others)
                  + ". Analyse one of them with --main NAME."));
    }
    return mains.isEmpty() ? new Choice(null, library) : new Choice(mains.get(0), mains);
  }

  /** The body of a library unit that could be a main subprogram. */
  Declaration.@Nullable Subprogram bodyOf(String name) {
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

  /** Whether a main has no declarations and no statements. */
  boolean isEmpty(String main) {
    Body body = ((Implementation.Statements) requireNonNull(bodyOf(main)).implementation()).body();
    return body.declarations().isEmpty()
        && body.statements().stream().allMatch(Statement.Null.class::isInstance);
  }

  private List<String> unneeded() {
    Set<String> needed = new HashSet<>();
    for (String name : units.own()) {
      needed.addAll(units.neededBySpecification(name));
      needed.addAll(units.neededByBody(name));
    }
    return possible.stream()
        .filter(name -> !needed.contains(name) && !Predefined.isPredefined(name))
        .toList();
  }

  /** The units in an auxiliary folder below the one that holds them all. */
  private Set<String> auxiliaryUnits() {
    List<List<String>> paths =
        units.own().stream().map(name -> List.of(fileOf(name).split("/", -1))).toList();
    int shared = 0;
    while (!paths.isEmpty() && sharedAt(paths, shared)) {
      shared++;
    }
    int skipped = shared;
    return units.own().stream()
        .filter(
            name -> {
              List<String> path = List.of(fileOf(name).split("/", -1));
              return path.subList(skipped, path.size() - 1).stream()
                  .anyMatch(AUXILIARY.asMatchPredicate());
            })
        .collect(Collectors.toSet());
  }

  private static boolean sharedAt(List<List<String>> paths, int depth) {
    return paths.stream()
        .allMatch(
            path -> depth < path.size() - 1 && path.get(depth).equals(paths.get(0).get(depth)));
  }

  private String fileOf(String name) {
    CompilationUnit unit = units.body(name) == null ? units.specification(name) : units.body(name);
    return requireNonNull(unit).item().span().file();
  }

  private static boolean returnsStatus(TypeDefinition result) {
    return result instanceof TypeDefinition.Indication indication
        && Names.text(indication.subtype()).equalsIgnoreCase("integer");
  }

  private String list(List<String> names) {
    String shown =
        names.stream()
            .limit(MOST_LISTED)
            .map(name -> Identifier.dotted(requireNonNull(bodyOf(name)).name()))
            .collect(Collectors.joining(", "));
    return names.size() > MOST_LISTED
        ? shown + " and " + (names.size() - MOST_LISTED) + " more"
        : shown;
  }
}
