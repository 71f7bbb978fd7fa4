package rendez.extractor.ada.resolve;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import rendez.extractor.ExtractionException;
import rendez.extractor.ada.semantic.Action;
import rendez.extractor.ada.semantic.Entity;
import rendez.extractor.ada.semantic.Partition;
import rendez.extractor.ada.semantic.Subprogram;
import rendez.extractor.ada.syntax.Body;
import rendez.extractor.ada.syntax.Declaration;
import rendez.extractor.ada.syntax.Implementation;
import rendez.extractor.ada.syntax.ParsedFile;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Policies;
import rendez.solver.model.Span;

/** From the files of a source tree to the resolved units of one program. */
public final class Resolver {
  private static final String LIBRARY_NAME = "Environment";

  private Resolver() {}

  /**
   * Resolves the main subprogram and all that it needs, or every unit if there is none.
   *
   * @param problems also hears of what is found later, as bodies are resolved on first use
   */
  public static Partition resolve(
      List<ParsedFile> files, @Nullable String wantedMain, Consumer<Diagnostic> problems)
      throws ExtractionException {
    Units units = new Units(files, problems);
    String mainName = Mains.choose(units, wantedMain);
    Library library = new Library(units, problems);
    List<Action> elaboration = new ArrayList<>();
    for (ElaborationOrder.Item item :
        ElaborationOrder.of(mainName == null ? units.own() : List.of(mainName), units)) {
      elaboration.addAll(library.elaborate(item));
    }
    Policies policies =
        ConfigurationPragmas.policies(
            files.stream().flatMap(file -> file.pragmas().stream()).toList());
    if (mainName != null && library.unit(mainName) instanceof Subprogram main) {
      Declaration.Subprogram text = requireNonNull(Mains.bodyOf(units, mainName));
      Body body = ((Implementation.Statements) text.implementation()).body();
      Expressions context = new Expressions(library, library.contextOf(mainName), text.span());
      return new Partition(
          main.name(),
          text.span(),
          elaboration,
          main,
          Settings.of(text.aspects(), body.declarations(), context),
          List.of(),
          library.operationNames(),
          policies);
    }
    Set<Entity> exported = new LinkedHashSet<>();
    units.own().forEach(name -> export(library.unit(name), exported));
    Span start = Span.at(files.get(0).name(), 1, 1);
    return new Partition(
        LIBRARY_NAME,
        start,
        elaboration,
        null,
        Map.of(),
        List.copyOf(exported),
        library.operationNames(),
        policies);
  }

  private static void export(Entity entity, Set<Entity> exported) {
    if (exported.add(entity) && entity instanceof Namespace namespace) {
      namespace.entities().forEach(inner -> export(inner, exported));
    }
  }
}
