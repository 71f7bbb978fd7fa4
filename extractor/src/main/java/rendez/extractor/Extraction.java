package rendez.extractor;

import java.util.List;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Program;

/** A program, with what was wrong, guessed or not understood in its sources. */
public record Extraction(Program program, Coverage coverage, List<Diagnostic> diagnostics) {}
