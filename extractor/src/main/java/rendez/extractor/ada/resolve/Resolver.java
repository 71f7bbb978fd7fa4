package rendez.extractor.ada.resolve;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import rendez.extractor.ada.semantic.Action;
import rendez.extractor.ada.semantic.Entity;
import rendez.extractor.ada.semantic.Partition;
import rendez.extractor.ada.semantic.Subprogram;
import rendez.extractor.ada.syntax.Body;
import rendez.extractor.ada.syntax.Declaration;
import rendez.extractor.ada.syntax.Implementation;
import rendez.extractor.ada.syntax.ParsedFile;
import rendez.extractor.problem.ExtractionException;
import rendez.extractor.source.InputLimits;
import rendez.extractor.stated.Constants;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Policies;
import rendez.solver.model.Span;

/** From the files of a source tree to the resolved units of one program. */
public final class Resolver {
  private static final String LIBRARY_NAME = "Environment";

  private final Span start;
  private final Consumer<Diagnostic> problems;
  private final Constants constants;
  private final InputLimits limits;
  private final Units units;
  private final Mains mains;
  private final Policies policies;

  /** {@code problems} also hears of what is found later, as bodies are resolved on first use. */
  public Resolver(
      List<ParsedFile> files,
      Constants constants,
      InputLimits limits,
      Consumer<Diagnostic> problems) {
    this.limits = limits;
    this.constants = constants;
    this.start = Span.at(files.get(0).name(), 1, 1);
    this.problems = problems;
    units = new Units(files);
    mains = new Mains(units);
    policies =
        ConfigurationPragmas.policies(
            files.stream().flatMap(file -> file.pragmas().stream()).toList());
  }

  /**
   * Resolves the main subprogram and all that it needs, or a library if there is none.
   *
   * @param projectMains the files that a project gives as mains
   */
  public Partition resolve(@Nullable String wantedMain, List<String> projectMains)
      throws ExtractionException {
    Mains.Choice choice =
        wantedMain == null ? mains.infer(projectMains, problems) : mains.named(wantedMain);
    Library library = new Library(units, constants, limits, problems);
    List<Action> elaboration = elaborate(choice.roots(), library);
    String name = choice.main();
    if (name == null || !(library.unit(name) instanceof Subprogram main)) {
      return library(choice.roots(), library, elaboration);
    }
    Set<Entity> exported = new LinkedHashSet<>();
    units.own().stream()
        .filter(library::isLoaded)
        .forEach(unit -> export(library.unit(unit), exported));
    Declaration.Subprogram text = requireNonNull(mains.bodyOf(name));
    Body body = ((Implementation.Statements) text.implementation()).body();
    Expressions context = new Expressions(library, library.contextOf(name), text.span());
    return new Partition(
        main.name(),
        text.span(),
        elaboration,
        main,
        Settings.of(text.aspects(), body.declarations(), context),
        List.copyOf(exported),
        library.subprograms(),
        library.operationNames(),
        policies);
  }

  /** Whether a main has nothing in it but with clauses. */
  public boolean isEmpty(Subprogram main) {
    String name = main.name().toLowerCase(Locale.ROOT);
    return mains.isEmpty(name) && !units.neededByBody(name).isEmpty();
  }

  /** The library that the with clauses of a main name. A resolver resolves only once. */
  public Partition libraryBehind(Subprogram main) {
    List<String> roots = units.neededByBody(main.name().toLowerCase(Locale.ROOT));
    Library library = new Library(units, constants, limits, problems);
    return library(roots, library, elaborate(roots, library));
  }

  private List<Action> elaborate(List<String> roots, Library library) {
    List<Action> elaboration = new ArrayList<>();
    for (ElaborationOrder.Item item : ElaborationOrder.of(roots, units)) {
      elaboration.addAll(library.elaborate(item));
      units.duplicatesOf(item.unit()).forEach(problems);
    }
    units.forgetPackageBodies();
    return elaboration;
  }

  private Partition library(List<String> roots, Library library, List<Action> elaboration) {
    Set<Entity> exported = new LinkedHashSet<>();
    roots.stream()
        .filter(units.own()::contains)
        .forEach(name -> export(library.unit(name), exported));
    // In order, so that an instance's own generics and children follow it.
    Set<Entity> seen = new HashSet<>();
    for (Template next = unused(exported, seen, library);
        next != null;
        next = unused(exported, seen, library)) {
      Region holder = new Region(null);
      elaboration.addAll(new Instantiations(library, next.scope().enter(holder)).assume(next));
      for (Entity instance : holder.entities(Region.ALL)) {
        export(instance, exported);
        if (instance instanceof Namespace parent) {
          next.children().values().stream()
              .filter(Template.class::isInstance)
              .sorted(Comparator.comparing(Entity::name))
              .forEach(
                  child ->
                      exported.add(((Template) child).within(requireNonNull(parent.inside()))));
        }
      }
    }
    return new Partition(
        LIBRARY_NAME,
        start,
        elaboration,
        null,
        Map.of(),
        List.copyOf(exported),
        library.subprograms(),
        library.operationNames(),
        policies);
  }

  /** The next generic unit that nothing has instantiated. */
  private static @Nullable Template unused(
      Set<Entity> exported, Set<Entity> seen, Library library) {
    for (Entity entity : exported) {
      if (entity instanceof Template template
          && seen.add(template)
          && !library.instantiated().contains(template)) {
        return template;
      }
    }
    return null;
  }

  private static void export(Entity entity, Set<Entity> exported) {
    if (exported.add(entity) && entity instanceof Namespace namespace) {
      namespace.entities().forEach(inner -> export(inner, exported));
    }
  }
}
