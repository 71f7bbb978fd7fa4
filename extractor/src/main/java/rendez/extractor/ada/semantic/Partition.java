package rendez.extractor.ada.semantic;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.Policies;
import rendez.solver.model.Span;

/**
 * The units that make up one program (RM 10.2).
 *
 * @param elaboration what the environment task does before it calls the main subprogram
 * @param main null for a library
 * @param mainSettings the priority and processor of the environment task
 * @param exported what the specifications of its library packages declare
 * @param subprograms all that have been declared; the list grows as bodies are resolved
 * @param operationNames the names of all entries and protected subprograms, in lower case
 */
public record Partition(
    String name,
    Span span,
    List<Action> elaboration,
    @Nullable Subprogram main,
    Map<ConcurrentUnit.Setting, Term> mainSettings,
    List<Entity> exported,
    List<Subprogram> subprograms,
    Set<String> operationNames,
    Policies policies) {
  /** What the file names of the built-in predefined units start with. */
  public static final String PREDEFINED = "(predefined)/";

  public static boolean isPredefined(Span span) {
    return span.file().startsWith(PREDEFINED);
  }
}
