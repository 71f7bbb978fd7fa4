package rendez.cli.findings;

import java.util.Optional;
import java.util.function.Function;
import rendez.extractor.frontend.SourceFacts;
import rendez.extractor.stated.Stated;
import rendez.solver.model.Program;

/**
 * What findings can ask of the sources of a program.
 *
 * @param lines how long they are, as a measure of what it costs to read them again
 * @param extractWith gives the program with one more stated value, placed on its processors
 */
public record Sources(
    SourceFacts facts, int lines, Function<Stated, Optional<Program>> extractWith) {
  /** For a program from a model file. */
  public static final Sources NONE = new Sources(SourceFacts.NONE, 0, value -> Optional.empty());
}
