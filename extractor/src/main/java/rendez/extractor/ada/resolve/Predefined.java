package rendez.extractor.ada.resolve;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import rendez.extractor.ExtractionProblem;
import rendez.extractor.ada.parse.AdaParser;
import rendez.extractor.ada.semantic.Form;
import rendez.extractor.ada.semantic.Partition;
import rendez.extractor.ada.semantic.Range;
import rendez.extractor.ada.semantic.Term;
import rendez.extractor.ada.semantic.Type;
import rendez.extractor.ada.syntax.CompilationUnit;
import rendez.extractor.ada.syntax.Declaration;
import rendez.extractor.ada.syntax.ParsedFile;
import rendez.extractor.source.SourceFile;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Span;

/**
 * The predefined units that bear on timing or control. Each is a small model written in Ada, under
 * {@code predefined/}; whatever a model does not declare counts as foreign.
 */
final class Predefined {
  /** {@code System.Interrupt_Priority'Last}. */
  static final int INTERRUPT_PRIORITY = 98;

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

  /** Units that share the model of another. */
  private static final Map<String, String> SHARED_MODELS =
      Map.of(
          "calendar", "ada.calendar",
          "ada.containers.indefinite_vectors", "ada.containers.vectors",
          "ada.containers.bounded_vectors", "ada.containers.vectors",
          "ada.containers.indefinite_doubly_linked_lists", "ada.containers.doubly_linked_lists",
          "ada.containers.bounded_doubly_linked_lists", "ada.containers.doubly_linked_lists");

  /** Units that block or schedule tasks, and have no model. */
  private static final Pattern UNMODELLED =
      Pattern.compile(
          "ada\\.(dynamic_priorities|asynchronous_task_control|synchronous_barriers|interrupts"
              + "|real_time\\.timing_events|execution_time\\..*|containers\\..*_queues)"
              + "|gnat\\.(semaphores|bounded_buffers|task_lock|sockets)"
              + "|system\\.multiprocessors\\.dispatching_domains");

  private Predefined() {}

  /** The declaration and body of a predefined unit; empty if it has no model. */
  static List<CompilationUnit> units(String name) {
    if (!isPredefined(name)) {
      return List.of();
    }
    String shared = SHARED_MODELS.get(name);
    String text = read(shared == null ? name : shared);
    if (text == null) {
      return List.of();
    }
    return parse(
        name, shared == null ? text : text.replaceAll("(?i)" + Pattern.quote(shared), name));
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

  static boolean isContainer(Type type) {
    return Partition.isPredefined(type.origin().span())
        && type.origin().span().file().contains("containers");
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
    ParsedFile file = AdaParser.parse(new SourceFile(Partition.PREDEFINED + name, text), Map.of());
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
