package rendez.extractor.occam;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import rendez.extractor.occam.lower.Texts;
import rendez.extractor.occam.lower.Top;
import rendez.extractor.occam.syntax.Specification;
import rendez.extractor.problem.ExtractionProblem;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Span;

/**
 * Accounts for every output: those that processes reach, and the rest of the top file's.
 *
 * @param reached the outputs that some process gets to
 * @param lost those of them whose receiver was not found
 */
record OutputAudit(Top top, Set<Span> reached, Set<Span> lost) {
  int found() {
    return reached.size() + (int) specifications().flatMap(this::unreached).count();
  }

  int resolved() {
    return (int) reached.stream().filter(output -> !lost.contains(output)).count();
  }

  /** One note for each PROC with outputs that nothing gets to. */
  List<Diagnostic> diagnostics() {
    return specifications()
        .map(specification -> unreached(specification).toList())
        .filter(outputs -> !outputs.isEmpty())
        .map(
            outputs ->
                ExtractionProblem.UNREACHED_CALL.at(
                    outputs.get(0),
                    "No process reaches this output"
                        + (outputs.size() == 1
                            ? "."
                            : ", nor " + (outputs.size() - 1) + " more in the same PROC.")))
        .toList();
  }

  private Stream<Specification> specifications() {
    return top.file().specifications().stream()
        .filter(one -> one.span().file().equals(top.file().name()));
  }

  private Stream<Span> unreached(Specification specification) {
    return Texts.outputs(specification).filter(output -> !reached.contains(output));
  }
}
