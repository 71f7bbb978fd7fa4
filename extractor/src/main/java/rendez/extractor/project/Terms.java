package rendez.extractor.project;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import rendez.extractor.project.parse.ProjectSyntax;
import rendez.extractor.project.parse.ProjectSyntax.Term;

/** Evaluates expressions at one place in a project. */
final class Terms {
  /** What the configuration project that Alire generates would say. */
  private static final Map<String, String> ALIRE_HOST =
      Map.of("alire_host_os", "linux", "alire_host_arch", "x86_64");

  private final Project project;
  private final Scope scope;
  private final Scenario scenario;

  Terms(Project project, Scope scope, Scenario scenario) {
    this.project = project;
    this.scope = scope;
    this.scenario = scenario;
  }

  Value value(Term term) {
    if (term instanceof ProjectSyntax.Text text) {
      return Value.of(text.value());
    } else if (term instanceof ProjectSyntax.Sequence list) {
      return list.elements().stream().map(this::value).reduce(Value.of(List.of()), Value::and);
    } else if (term instanceof ProjectSyntax.Concatenation joined) {
      return joined.parts().stream().map(this::value).reduce(Value::and).orElseThrow();
    } else if (term instanceof ProjectSyntax.Call call) {
      return call(call.function(), call.arguments().stream().map(this::value).toList());
    } else if (term instanceof ProjectSyntax.AttributeName name) {
      return attribute(name);
    }
    String name = ((ProjectSyntax.VariableName) term).name();
    return declared(name, Scope::variables)
        .or(() -> Optional.ofNullable(ALIRE_HOST.get(simple(name))).map(Value::of))
        .orElse(Value.unknown(name));
  }

  Optional<List<String>> type(String name) {
    return declared(name, Scope::types);
  }

  /** The package that a name such as {@code Shared.Naming} denotes. */
  Optional<Scope> section(String name) {
    return prefix(name).isEmpty()
        ? Optional.of(project.section(simple(name)))
        : project(prefix(name)).map(owner -> owner.section(simple(name)));
  }

  private Value call(String function, List<Value> arguments) {
    Value first = arguments.get(0);
    Value last = arguments.get(arguments.size() - 1);
    String text = first.text();
    if (first.unknown() != null) {
      return first;
    }
    return switch (function) {
      case "external" ->
          scenario
              .lookUp(text)
              .map(Value::of)
              .orElse(arguments.size() > 1 ? last : Value.unknown(text));
      case "external_as_list" -> Value.of(split(scenario.lookUp(text).orElse(""), last.text()));
      case "split" -> Value.of(split(text, last.text()));
      case "lower" -> mapped(first, item -> item.toLowerCase(Locale.ROOT));
      case "upper" -> mapped(first, item -> item.toUpperCase(Locale.ROOT));
      case "default" -> text.isEmpty() ? last : first;
      case "alternative" -> text.isEmpty() ? first : last;
      default -> Value.unknown("the function " + function);
    };
  }

  private static Value mapped(Value value, UnaryOperator<String> change) {
    return new Value(value.items().stream().map(change).toList(), value.isList(), value.unknown());
  }

  private static List<String> split(String text, String separator) {
    return Stream.of(text.split(Pattern.quote(separator))).filter(part -> !part.isEmpty()).toList();
  }

  private Value attribute(ProjectSyntax.AttributeName name) {
    Optional<Project> owner = project(name.prefix());
    if (owner.isPresent()) {
      Project found = owner.get();
      return found.top.get(name.name(), name.index()).orElse(byDefault(found, name.name()));
    }
    return section(name.prefix())
        .map(section -> section.get(name.name(), name.index()).orElse(Value.EMPTY))
        .orElse(Value.unknown(name.prefix() + "'" + name.name()));
  }

  private static Value byDefault(Project owner, String attribute) {
    return switch (attribute) {
      case "name" -> Value.of(owner.syntax.name());
      case "project_dir" -> Value.of(owner.directory() + "/");
      case "target", "canonical_target" -> Value.of("x86_64-linux");
      case "object_dir", "exec_dir" -> Value.of(".");
      case "source_dirs" -> Value.of(List.of("."));
      default -> Value.EMPTY;
    };
  }

  private <T> Optional<T> declared(String name, Function<Scope, Map<String, T>> kind) {
    String prefix = prefix(name);
    Optional<Project> owner = prefix.isEmpty() ? Optional.of(project) : project(prefix);
    Stream<Scope> inner =
        prefix.isEmpty()
            ? Stream.of(scope)
            : owner.isEmpty() ? section(prefix).stream() : Stream.of();
    Stream<Scope> outer =
        owner.stream().flatMap(found -> found.lineage().stream()).map(found -> found.top);
    return Stream.concat(inner, outer)
        .flatMap(place -> Stream.ofNullable(kind.apply(place).get(simple(name))))
        .findFirst();
  }

  private Optional<Project> project(String name) {
    return name.equalsIgnoreCase("project")
        ? Optional.of(project)
        : Stream.concat(Stream.of(project), project.imports.stream())
            .flatMap(visible -> visible.lineage().stream())
            .filter(visible -> visible.syntax.name().equalsIgnoreCase(name))
            .findFirst();
  }

  private static String prefix(String name) {
    return name.substring(0, Math.max(0, name.lastIndexOf('.')));
  }

  private static String simple(String name) {
    return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
  }
}
