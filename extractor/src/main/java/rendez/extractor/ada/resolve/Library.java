package rendez.extractor.ada.resolve;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rendez.extractor.ada.semantic.Action;
import rendez.extractor.ada.semantic.Code;
import rendez.extractor.ada.semantic.Entity;
import rendez.extractor.ada.semantic.Subprogram;
import rendez.extractor.ada.semantic.Type;
import rendez.extractor.ada.syntax.CompilationUnit;
import rendez.extractor.ada.syntax.Declaration;
import rendez.extractor.ada.syntax.Identifier;
import rendez.extractor.problem.ExtractionProblem;
import rendez.extractor.source.FileFault;
import rendez.extractor.source.InputLimits;
import rendez.extractor.stated.Constants;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Span;

/** Resolves library units on demand, and holds what all of resolution shares (RM 10.1). */
final class Library {
  private final Units units;
  private final Consumer<Diagnostic> problems;
  private final StatedConstants constants;
  private final List<Subprogram> subprograms = new ArrayList<>();
  private final TypeFacts facts = new TypeFacts();
  private final Set<String> operationNames = new HashSet<>();
  private final Map<String, Entity> entities = new HashMap<>();
  private final Map<String, Scope> contexts = new HashMap<>();
  private final Map<String, List<Action>> elaborations = new HashMap<>();
  private final Set<Template> instantiated = new HashSet<>();
  private final Set<String> reported = new HashSet<>();
  private final Namespace standard = new Namespace("Standard");
  private final Scope root;
  private final Expansions expansions;

  Library(Units units, Constants constants, InputLimits limits, Consumer<Diagnostic> problems) {
    this.expansions = new Expansions(limits);
    this.constants = new StatedConstants(constants);
    this.units = units;
    this.problems = problems;
    Scope.Home home = new Scope.Home("", null, Code.ENVIRONMENT, "");
    this.root = new Scope(standard.region(), Region.ALL, null, home);
    Predefined.declareStandard(
        standard, root.at(new Scope.Home("Standard", null, Code.ENVIRONMENT, "")), this);
  }

  TypeFacts facts() {
    return facts;
  }

  /** The generic units that have an instance so far. */
  Set<Template> instantiated() {
    return instantiated;
  }

  Expansions expansions() {
    return expansions;
  }

  StatedConstants constants() {
    return constants;
  }

  /** The subprograms that have been declared so far. */
  List<Subprogram> subprograms() {
    return subprograms;
  }

  Set<String> operationNames() {
    return operationNames;
  }

  void report(Diagnostic diagnostic) {
    problems.accept(diagnostic);
  }

  /** The type that a range of nothing but literals has (RM 3.6(18)). */
  Type concrete(Type type) {
    String key =
        type == Type.UNIVERSAL_INTEGER
            ? "integer"
            : type == Fit.CHARACTER_LITERAL ? "character" : "";
    List<Entity> predefined = standard.region().find(key, Region.ALL);
    return !predefined.isEmpty() && predefined.get(0) instanceof Type found ? found : type;
  }

  /** The library unit of this name, with its declaration resolved. */
  Entity unit(String name) {
    CompilationUnit unit = units.specification(name);
    if (unit != null && !elaborations.containsKey(name)) {
      elaborations.put(name, List.of());
      try {
        elaborations.put(name, declare(name, unit));
      } catch (RuntimeException | StackOverflowError failure) {
        throw FileFault.at(unit.item().span(), failure);
      }
    }
    return unit == null ? placeholder(name, name) : entities.getOrDefault(name, new Outsider(name));
  }

  boolean isLoaded(String name) {
    return elaborations.containsKey(name);
  }

  List<Action> elaborate(ElaborationOrder.Item item) {
    Entity entity = unit(item.unit());
    if (!item.body()) {
      return elaborations.getOrDefault(item.unit(), List.of());
    }
    CompilationUnit specification = requireNonNull(units.specification(item.unit()));
    CompilationUnit body = units.body(item.unit());
    if (body == null) {
      return List.of(new Action.Activate(specification.item().span(), entity.name()));
    }
    if (body.item().span().equals(specification.item().span())) {
      return List.of();
    }
    Scope declared =
        entity instanceof Namespace namespace ? namespace.inside() : contexts.get(item.unit());
    Scope context = context(body, requireNonNull(declared), item.unit());
    if (entity instanceof Template template) {
      template.complete(body.item(), context);
    } else if (entity instanceof Namespace namespace
        && body.item() instanceof Declaration.PackageBody text) {
      return new Packages(this).body(namespace, text, context);
    } else if (entity instanceof Subprogram subprogram
        && body.item() instanceof Declaration.Subprogram text) {
      new Subprograms(this, context).define(subprogram, text);
    }
    return List.of();
  }

  /** The scope just inside a library unit's context clause. */
  Scope contextOf(String name) {
    return contexts.getOrDefault(name, root);
  }

  /** The proper body of a stub (RM 10.1.3). */
  Template.@Nullable Completion subunit(Identifier name, Span stub, Scope around) {
    String full = around.home().unit() + "." + name.key();
    CompilationUnit subunit = units.subunit(full);
    if (subunit == null) {
      report(
          ExtractionProblem.MISSING_BODY.at(
              stub,
              "The subunit "
                  + name.text()
                  + " is not in the source tree, so what it does is left out."));
      return null;
    }
    return new Template.Completion(subunit.item(), context(subunit, around, full));
  }

  private List<Action> declare(String name, CompilationUnit unit) {
    String parentName = Units.parentOf(name);
    Entity parent = parentName.isEmpty() ? standard : unit(parentName);
    Scope around = root;
    if (parent instanceof Namespace namespace && namespace.inside() != null) {
      around = namespace.inside();
    } else if (parent instanceof Template template) {
      around = template.scope();
    }
    List<Identifier> defining = Declarations.nameOf(unit.item());
    String prefix = Identifier.dotted(defining.subList(0, defining.size() - 1));
    Scope context =
        context(unit, around.at(new Scope.Home(prefix, null, Code.ENVIRONMENT, name)), name);
    contexts.put(name, context);
    mention(name, context.region());
    if (unit.item() instanceof Declaration.PackageSpec specification) {
      Namespace namespace = (Namespace) placeholder(name, Identifier.dotted(defining));
      context.region().with(namespace);
      return new Packages(this).specification(namespace, specification, context);
    }
    List<Action> actions = new Declarations(this, context).declare(unit.item());
    context.region().find(Declarations.last(defining).key(), Region.ALL).stream()
        .findFirst()
        .ifPresent(entity -> register(name, entity));
    return actions;
  }

  /** The package of this name, made empty if it has not been resolved or is not in the tree. */
  private Entity placeholder(String name, String spelling) {
    if (!entities.containsKey(name)) {
      register(name, new Namespace(spelling));
    }
    return requireNonNull(entities.get(name));
  }

  private void register(String name, Entity entity) {
    entities.put(name, entity);
    String parentName = Units.parentOf(name);
    String key = name.substring(name.lastIndexOf('.') + 1);
    Entity parent = parentName.isEmpty() ? standard : entities.get(parentName);
    if (parent == null) {
      parent = placeholder(parentName, Units.parentOf(entity.name()));
    }
    if (parent instanceof Namespace namespace) {
      namespace.children().put(key, entity);
    } else if (parent instanceof Template template) {
      template.children().put(key, entity);
    }
  }

  private Scope context(CompilationUnit unit, Scope around, String name) {
    Scope.Home home = around.home();
    Scope context =
        around
            .enter(new Region(null))
            .at(new Scope.Home(home.prefix(), home.owner(), home.master(), name));
    for (Declaration clause : unit.context()) {
      if (clause instanceof Declaration.With with) {
        with.units().forEach(withed -> with(withed, with, context.region()));
      } else {
        new Declarations(this, context).declare(clause);
      }
    }
    return context;
  }

  private void with(List<Identifier> written, Declaration.With clause, Region context) {
    String name = Units.key(written);
    CompilationUnit unit = units.specification(name);
    if (reported.add(name)) {
      Stream.ofNullable(
              Predefined.caution(name, Identifier.dotted(written), unit != null, clause.span()))
          .forEach(this::report);
    }
    if (unit != null && clause.limited() && unit.item() instanceof Declaration.PackageSpec text) {
      limitedView(name, text);
    } else {
      unit(Units.parentOf(name).isEmpty() ? name : Units.parentOf(name));
      unit(name);
    }
    mention(name, context);
  }

  private void mention(String name, Region context) {
    for (String next = name; !next.isEmpty(); next = Units.parentOf(next)) {
      Stream.ofNullable(entities.get(next)).forEach(context::with);
    }
  }

  /** Declares a package's types as incomplete, for its declaration to complete (RM 10.1.1(12)). */
  private void limitedView(String name, Declaration.PackageSpec text) {
    if (placeholder(name, Identifier.dotted(text.name())) instanceof Namespace namespace) {
      TypeDeclarations types =
          new TypeDeclarations(this, root.enter(namespace.region(), namespace.name(), null));
      for (Declaration item : text.visible()) {
        if (item instanceof Declaration.Type type) {
          types.introduce(type.name(), type.span());
        } else if (item instanceof Declaration.Concurrent type && !type.single()) {
          types.introduce(type.name(), type.span());
        }
      }
    }
  }
}
