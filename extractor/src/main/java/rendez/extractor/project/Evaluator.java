package rendez.extractor.project;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import rendez.extractor.problem.ExtractionException;
import rendez.extractor.project.parse.ProjectSyntax;
import rendez.extractor.project.parse.ProjectSyntax.Alternative;
import rendez.extractor.project.parse.ProjectSyntax.Item;
import rendez.extractor.source.Platform;

/** Runs the declarations of a project whose imports are loaded. */
final class Evaluator {
  private static final Pattern CHOOSES_SOURCES =
      Pattern.compile(
          "(excluded_)?source_(dirs|files|list_file)|(spec|body|separate)(_suffix)?"
              + "|dot_replacement|main|project_files|languages");

  private final Project project;
  private final Scenario scenario;
  private final Log log;

  Evaluator(Project project, Scenario scenario, Log log) {
    this.project = project;
    this.scenario = scenario;
    this.log = log;
  }

  void run(List<Item> items, Scope scope) throws ExtractionException {
    Terms terms = new Terms(project, scope, scenario);
    for (Item item : items) {
      if (item instanceof ProjectSyntax.StringType type) {
        scope.types().put(type.name(), type.values());
      } else if (item instanceof ProjectSyntax.Variable variable) {
        scope.variables().put(variable.name(), value(variable, terms));
      } else if (item instanceof ProjectSyntax.Attribute attribute) {
        Value value = terms.value(attribute.value());
        if (value.unknown() == null || value.isList()) {
          scope.set(attribute.name(), attribute.index(), value, attribute.line());
        }
        if (value.unknown() != null && choosesSources(attribute)) {
          warn(attribute.line(), value.unknown(), "What depends on it is left out.");
        }
      } else if (item instanceof ProjectSyntax.Section section) {
        Scope inner =
            Optional.ofNullable(section.base())
                .flatMap(terms::section)
                .map(Scope::copy)
                .orElseGet(Scope::new);
        project.packages.put(section.name(), inner);
        run(section.items(), inner);
      } else if (item instanceof ProjectSyntax.Case choice) {
        run(chosen(choice, terms.value(choice.selector())), scope);
      }
    }
  }

  private Value value(ProjectSyntax.Variable variable, Terms terms) throws ExtractionException {
    Value value = terms.value(variable.value());
    Optional<List<String>> type = Optional.ofNullable(variable.type()).flatMap(terms::type);
    if (type.isPresent()
        && variable.value() instanceof ProjectSyntax.Call call
        && call.function().equals("external")) {
      return scenario.typed(terms.value(call.arguments().get(0)).text(), value, type.get());
    }
    return value;
  }

  private List<Item> chosen(ProjectSyntax.Case choice, Value selector) {
    String value = selector.unknown() == null ? selector.text() : guess(choice);
    if (selector.unknown() != null && choosesSources(choice)) {
      warn(choice.line(), selector.unknown(), "The case for \"" + value + "\" is taken.");
    }
    return choice.alternatives().stream()
        .filter(alternative -> alternative.others() || alternative.choices().contains(value))
        .findFirst()
        .map(Alternative::items)
        .orElse(List.of());
  }

  /** The choice that suits Linux best, with {@code others} before any that names no platform. */
  private static String guess(ProjectSyntax.Case choice) {
    boolean others = choice.alternatives().stream().anyMatch(Alternative::others);
    return Stream.concat(
            others ? Stream.of("others") : Stream.of(),
            choice.alternatives().stream().flatMap(alternative -> alternative.choices().stream()))
        .min(Platform.LIKELIEST_FIRST)
        .orElse("");
  }

  /** A variable counts, as a later attribute may read it. */
  private static boolean choosesSources(Item item) {
    if (item instanceof ProjectSyntax.Case choice) {
      return choice.alternatives().stream()
          .flatMap(alternative -> alternative.items().stream())
          .anyMatch(Evaluator::choosesSources);
    }
    return item instanceof ProjectSyntax.Attribute attribute
        ? CHOOSES_SOURCES.matcher(attribute.name()).matches()
        : item instanceof ProjectSyntax.Variable;
  }

  private void warn(int line, String unknown, String outcome) {
    log.add(
        ProjectDiagnostic.UNKNOWN_PROJECT_VALUE,
        project.file,
        line,
        "The choice of sources may depend on "
            + unknown
            + ", whose value is not known. "
            + outcome);
  }
}
