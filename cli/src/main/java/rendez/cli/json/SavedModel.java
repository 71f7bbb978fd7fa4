package rendez.cli.json;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rendez.extractor.frontend.Coverage;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Network;
import rendez.solver.model.Program;

/** What a model file holds. */
public sealed interface SavedModel {
  /**
   * A program, with what {@code extract} said of its sources.
   *
   * @param coverage null if the file does not give it
   */
  record OfProgram(Program program, @Nullable Coverage coverage, List<Diagnostic> remarks)
      implements SavedModel {}

  /** A network, with what was assumed in deriving it. */
  record OfNetwork(Network network, List<Diagnostic> remarks) implements SavedModel {}
}
