package rendez.extractor.ada.resolve;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import rendez.extractor.ada.parse.AdaParser;
import rendez.extractor.ada.semantic.Form;
import rendez.extractor.ada.semantic.Partition;
import rendez.extractor.ada.semantic.Range;
import rendez.extractor.ada.semantic.Term;
import rendez.extractor.ada.semantic.Type;
import rendez.extractor.ada.syntax.CompilationUnit;
import rendez.extractor.ada.syntax.Declaration;
import rendez.extractor.ada.syntax.ParsedFile;
import rendez.extractor.problem.ExtractionProblem;
import rendez.extractor.source.SourceFile;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Span;

/**
 * The predefined units that bear on timing or control. Each is a small model written in Ada, under
 * {@code predefined/}; whatever a model does not declare counts as foreign.
 */
final class Predefined {

  private static final Set<String> ROOTS =
      Set.of(
          "ada",
          "system",
          "interfaces",
          "gnat",
          "text_io",
          "calendar",
          "direct_io",
          "sequential_io",
          "io_exceptions",
          "unchecked_conversion",
          "unchecked_deallocation",
          "machine_code");

  private static final Set<String> CONTAINERS = Set.of("Vector", "List", "Map", "Set");

  /** Units that block or schedule tasks, and have no model. */
  private static final Pattern UNMODELLED =
      Pattern.compile(
          "ada\\.(dynamic_priorities|asynchronous_task_control|interrupts|execution_time\\..*)"
              + "|system\\.multiprocessors\\.dispatching_domains");

  private Predefined() {}

  /** The declaration and body of a predefined unit; empty if it has no model. */
  static List<CompilationUnit> units(String name) {
    if (!isPredefined(name)) {
      return List.of();
    }
    ContainerModels.Model shared = ContainerModels.of(name);
    if (shared != null) {
      return parse(
          name, shared.fill(requireNonNull(read(shared.file()))).replace("Unit_Name", name));
    }
    // RM J.1: the name that Ada 83 gave it.
    if (name.equals("calendar")) {
      return parse(name, requireNonNull(read("ada.calendar")).replace("Ada.Calendar", "Calendar"));
    }
    String text = read(name);
    return text == null ? List.of() : parse(name, text);
  }

  static void declareStandard(Namespace standard, Scope scope, Library library) {
    Region region = standard.region();
    region.declare("standard", standard);
    for (String name : List.of("Character", "Wide_Character", "Wide_Wide_Character")) {
      Type type = Type.special("Standard." + name, new Form.Foreign());
      int last = name.equals("Character") ? 0xFF : 0xFFFF;
      Range all = new Range(new Term.Literal(0, type), new Term.Literal(last, type));
      type.define(new Form.Enumeration(List.of(), true), Type.Constraint.of(List.of(all)));
      region.declare(name.toLowerCase(Locale.ROOT), type);
    }
    Declaration text = parse("standard", requireNonNull(read("standard"))).get(0).item();
    new Declarations(library, scope).declareAll(((Declaration.PackageSpec) text).visible());
  }

  /** What the user should know about a unit that a with clause names. */
  static @Nullable Diagnostic caution(String name, String written, boolean found, Span clause) {
    if (found) {
      return null;
    }
    if (UNMODELLED.matcher(name).matches()) {
      return ExtractionProblem.NOT_MODELLED.at(
          clause, written + " has no model: its operations are taken not to block or reschedule.");
    }
    return isPredefined(name)
        ? null
        : ExtractionProblem.MISSING_UNIT.at(
            clause,
            written
                + " is not in the source tree, so its subprograms are taken as short computations. Add its folder to the command line if it has tasks or blocks.");
  }

  /** What the user should know about a call of a procedure that is not in the tree. */
  static @Nullable Diagnostic caution(Term.Foreign call, Span statement) {
    return call.key().equals("abort_task")
        ? ExtractionProblem.NOT_MODELLED.at(
            statement, "Abort_Task has no model: the task is taken to go on.")
        : null;
  }

  /** Whether a type is, or is derived from, a standard vector, list, map or set. */
  static boolean isContainer(Type type) {
    Type parent = type.parent();
    return parent == null
        ? Partition.isPredefined(type.origin().span())
            && CONTAINERS.contains(type.origin().simpleName())
        : isContainer(parent);
  }

  static boolean isControlled(Type type) {
    Type parent = type.parent();
    return parent == null
        ? type.form() instanceof Form.Foreign
            && type.simpleName().toLowerCase(Locale.ROOT).matches("(limited_)?controlled")
        : isControlled(parent);
  }

  static boolean isPredefined(String name) {
    int dot = name.indexOf('.');
    return ROOTS.contains(dot < 0 ? name : name.substring(0, dot));
  }

  private static List<CompilationUnit> parse(String name, String text) {
    ParsedFile file =
        AdaParser.parse(
            new SourceFile(Partition.PREDEFINED + name, text), ContainerModels.symbols(name));
    if (!file.parsed()) {
      throw new IllegalStateException(file.diagnostics().toString());
    }
    return file.units();
  }

  private static @Nullable String read(String name) {
    try (InputStream stream = Predefined.class.getResourceAsStream("predefined/" + name + ".ada")) {
      return stream == null ? null : new String(stream.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
