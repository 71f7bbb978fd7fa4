package rendez.extractor.occam;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rendez.extractor.frontend.Extraction;
import rendez.extractor.frontend.Inputs;
import rendez.extractor.problem.ExtractionException;
import rendez.extractor.source.SourceFile;
import rendez.extractor.source.SourceTree;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Program;
import rendez.solver.model.Rows;
import rendez.solver.model.Step;
import rendez.solver.model.Steps;

/** Source text in, the network as text out. */
final class Networks {
  /** PROCs that most tests use. */
  private static final String PARTS =
      """
      PROC source (CHAN OF INT out)
        WHILE TRUE
          out ! 0
      :
      PROC copy (CHAN OF INT in, out)
        WHILE TRUE
          INT x:
          SEQ
            in ? x
            out ! x
      :
      PROC sink (CHAN OF INT in)
        WHILE TRUE
          INT x:
          in ? x
      :
      """;

  private Networks() {}

  static Extraction extract(String text) throws ExtractionException {
    return OccamExtractor.extract(
        new SourceTree(List.of(new SourceFile("main.occ", PARTS + text)), List.of()),
        Inputs.of(null));
  }

  /**
   * The rows with their counts, then who sends to whom, then the warnings, each in order of text.
   */
  static String of(String text) throws ExtractionException {
    Extraction extraction = extract(text);
    Program program = extraction.program();
    Rows rows = new Rows(program);
    Stream<String> tasks =
        program.actors().stream()
            .map(
                actor ->
                    actor.name()
                        + (actor.instances().count() == 1 ? "" : " x" + actor.instances().count()));
    Stream<String> calls =
        rows.calls().keySet().stream()
            .map(call -> call.caller() + " -> " + call.server() + ": " + call.entry());
    Stream<String> warnings =
        extraction.diagnostics().stream()
            .filter(found -> found.severity() != Diagnostic.Severity.NOTE)
            .map(found -> "! " + found.id());
    return Stream.of(tasks, calls, warnings)
        .flatMap(lines -> lines.distinct().sorted())
        .map(line -> line.replace("main.", "") + "\n")
        .collect(Collectors.joining());
  }

  /** The steps of a kind in the whole program. */
  static <T extends Step> List<T> steps(String text, Class<T> kind) throws ExtractionException {
    List<Step> all = new ArrayList<>();
    Steps.forEach(extract(text).program(), all::add);
    return all.stream().filter(kind::isInstance).map(kind::cast).toList();
  }
}
