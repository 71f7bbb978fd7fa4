package rendez.extractor.occam;

import java.util.List;
import java.util.Map;
import rendez.solver.model.Diagnostic;

/** Rewords, for occam, what the shared passes say that a name or annotation should have matched. */
final class OccamWording {
  /** A phrase goes before any that is a part of it. */
  private static final List<Map.Entry<String, String>> PHRASES =
      List.of(
          Map.entry(
              "declaration of an entry, a protected operation or a subprogram",
              "channel from outside"),
          Map.entry("entry, protected operation or subprogram", "channel from outside"),
          Map.entry("entry or protected operation of the program", "channel of the program"),
          Map.entry("entry, protected operation or call", "channel or output"),
          Map.entry("entry call or protected call", "output"),
          Map.entry("entry or protected call", "output, CLAIM or SYNC"),
          Map.entry("array or allocator of tasks or protected objects", "replicated PAR or FORK"),
          Map.entry("subprogram, task, entry or package", "PROC or FUNCTION"),
          Map.entry("subprogram, entry or statement", "PROC, FUNCTION or process"),
          Map.entry("statement or subprogram", "process, PROC or FUNCTION"),
          Map.entry("condition, Boolean object or function", "condition"),
          Map.entry("constant, variable or discriminant", "VAL constant"),
          Map.entry("no task or protected object", "no process"),
          Map.entry("no task,", "no process,"),
          Map.entry("No task runs", "No process runs"),
          Map.entry("Name its tasks", "Name its processes"));

  private OccamWording() {}

  static Diagnostic reword(Diagnostic found) {
    String message = found.message();
    for (Map.Entry<String, String> phrase : PHRASES) {
      message = message.replace(phrase.getKey(), phrase.getValue());
    }
    return new Diagnostic(found.id(), found.severity(), found.span(), message);
  }
}
